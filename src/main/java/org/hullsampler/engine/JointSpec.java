package org.hullsampler.engine;

import java.util.List;
import org.hullsampler.formula.compile.Parameters;
import org.hullsampler.gibbs.VariableSpec;

/** A joint density as a caller describes it: a formula, values for its parameters, and the variables that are drawn. */
public record JointSpec(Model.Formula formula, Parameters parameters, List<VariableSpec> variables) {}
