package org.hullsampler.catalog;

import static org.hullsampler.formula.law.Templates.mentions;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.hullsampler.formula.compile.FormulaCompiler;
import org.hullsampler.formula.compile.Parameters;
import org.hullsampler.formula.compile.Program;
import org.hullsampler.formula.compile.Source;
import org.hullsampler.formula.law.Form;
import org.hullsampler.formula.law.Templates;
import org.hullsampler.refusal.Code;
import org.hullsampler.target.Bounds;
import org.hullsampler.target.Hint;
import org.jspecify.annotations.Nullable;

/** A form that is ready to take values for its parameters. */
final class CompiledForm {
    private static final FormulaCompiler COMPILER = new FormulaCompiler(20_000, 40);

    /** The ends of the support as doubles, which follow the parameters among the values. */
    private static final List<String> ENDS = List.of("lowerEnd", "upperEnd");

    /** One way to write the density of x. It is compiled when it is first used. */
    static final class Variant {
        private final ParameterFormula when;
        private final Source source;
        private final int[] places;
        private volatile @Nullable Program program;

        private Variant(ParameterFormula when, String density, List<String> names) {
            List<String> used =
                    names.stream().filter(name -> mentions(density, name)).toList();
            this.when = when;
            this.source = new Source(density, false, used, Set.of());
            this.places = used.stream().mapToInt(names::indexOf).toArray();
        }

        Source source() {
            return source;
        }

        Program program() {
            Program compiled = program;
            if (compiled == null) {
                compiled = COMPILER.compile(source);
                program = compiled;
            }
            return compiled;
        }

        private Parameters parameters(double[] values) {
            double[] used = new double[places.length];
            for (int i = 0; i < used.length; i++) {
                used[i] = values[places[i]];
            }
            return Parameters.ofNumbers(source.names(), used);
        }
    }

    private final ParameterFormula lower;
    private final ParameterFormula upper;
    private final ParameterFormula logConcave;
    private final ParameterFormula mode;
    private final ParameterFormula width;
    private final List<Variant> variants;
    private final boolean discrete;

    CompiledForm(Form form, List<String> parameters) {
        lower = new ParameterFormula(form.position(form.support().lower()), parameters);
        upper = new ParameterFormula(form.position(form.support().upper()), parameters);
        discrete = form.support().isDiscrete();
        logConcave = new ParameterFormula(
                Templates.substitute(form.logConcave(), Map.of(Form.ALWAYS, "1", Form.NEVER, "0", Form.UNSTATED, "0")),
                parameters);
        mode = new ParameterFormula(form.position(form.mode()), parameters);
        width = new ParameterFormula(form.timesScale(form.width()), parameters);
        List<String> names = Stream.concat(parameters.stream(), ENDS.stream()).toList();
        variants = Stream.of(form.accurate(), form.special(), List.of(new Form.Case("1", form.density())))
                .flatMap(List::stream)
                .map(each ->
                        new Variant(new ParameterFormula(each.when(), parameters), inX(form, each.density()), names))
                .toList();
    }

    /**
     * Distances are measured from the ends as rounded, so that a pole at an end lies exactly on the support's bound.
     */
    private static String inX(Form form, String density) {
        Map<String, String> meanings = Map.of(
                "z",
                form.standardized("x"),
                Form.FROM_LOWER,
                form.overScale("x - " + ENDS.get(0)),
                Form.TO_UPPER,
                form.position(form.support().upper()).equals("1") ? "1 - x" : form.overScale(ENDS.get(1) + " - x"));
        return form.overScale(Templates.substitute(density, meanings));
    }

    /** {@code name} is the distribution's, for messages. */
    Distribution.Law at(String name, double[] parameters) {
        Bounds support = new Bounds(lower.at(parameters) + 0.0, upper.at(parameters) + 0.0);
        if (!discrete && !(support.lower() < support.upper())) {
            throw Code.UNRESOLVABLE.because("With these parameters the support of " + name + " rounds to " + support
                    + ", so doubles cannot hold this law. Shift or rescale x.");
        }
        double[] values = Arrays.copyOf(parameters, parameters.length + ENDS.size());
        values[parameters.length] = support.lower();
        values[parameters.length + 1] = support.upper();
        int chosen = 0;
        while (!variants.get(chosen).when.holdsAt(parameters)) {
            chosen++;
        }
        Variant variant = variants.get(chosen);
        Hint hint = new Hint(logConcave.holdsAt(parameters), mode.at(parameters), width.at(parameters));
        return new Distribution.Law(name, variant, variant.parameters(values), support, discrete, hint);
    }
}
