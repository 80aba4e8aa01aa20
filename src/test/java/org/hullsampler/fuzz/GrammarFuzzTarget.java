package org.hullsampler.fuzz;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.charset.StandardCharsets;
import java.util.Map;
import java.util.TreeMap;
import org.hullsampler.formula.compile.FormulaCompiler;
import org.hullsampler.formula.compile.Parameters;
import org.hullsampler.formula.compile.Source;
import org.hullsampler.formula.eval.Evaluator;
import org.hullsampler.formula.syntax.FreeNames;
import org.hullsampler.refusal.Code;
import org.hullsampler.refusal.Meter;
import org.hullsampler.refusal.Refusal;

/**
 * Jazzer's entry point for the grammar and the compiler alone, which take far more inputs a second than whole requests.
 */
public final class GrammarFuzzTarget {
    private static final FormulaCompiler COMPILER = new FormulaCompiler(10_000, 200);
    private static final Map<String, double[]> VALUES = Map.of(
            "y", new double[] {2, -1, 4}, "g", new double[] {3, 1}, "n", new double[] {2}, "0", new double[] {6});

    private GrammarFuzzTarget() {}

    /** Compiles the text with those parameters that it names, and evaluates it once. False if it is refused. */
    static boolean compiles(String text) {
        try {
            Map<String, double[]> named = new TreeMap<>(VALUES);
            named.keySet()
                    .retainAll(FreeNames.of(COMPILER.parse(text, VALUES::containsKey))
                            .names());
            Parameters parameters = Parameters.of(named);
            Evaluator.of(COMPILER.compile(Source.of(text, false, parameters)), parameters, new Meter())
                    .evaluate(0.7);
            return true;
        } catch (Refusal refusal) {
            if (refusal.code() == Code.INVALID_EXPRESSION) {
                assertThat(refusal.position()).as(text).isBetween(0, text.length());
            }
            return false;
        }
    }

    public static void fuzzerTestOneInput(byte[] input) {
        compiles(new String(input, StandardCharsets.UTF_8));
    }
}
