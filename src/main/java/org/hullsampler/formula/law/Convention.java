package org.hullsampler.formula.law;

import java.util.List;

/**
 * One set of parameters for a law.
 *
 * @param origin the library whose parameters these are; empty for the catalog's own
 */
public record Convention(String origin, List<Parameter> parameters, List<Rule> rules, Form form) {
    /** A condition beyond the parameters' domains, and the parameter that is blamed if it fails. */
    public record Rule(String parameter, String condition) {}

    public List<String> names() {
        return parameters.stream().map(Parameter::name).toList();
    }
}
