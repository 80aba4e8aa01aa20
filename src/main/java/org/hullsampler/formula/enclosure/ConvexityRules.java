package org.hullsampler.formula.enclosure;

import java.util.Arrays;
import org.hullsampler.formula.compile.Program;
import org.hullsampler.formula.compile.Signs;
import org.hullsampler.formula.eval.Constants;
import org.hullsampler.formula.eval.Evaluator;
import org.hullsampler.formula.eval.RowTable;
import org.hullsampler.numeric.Defined;
import org.hullsampler.numeric.Interval;
import org.hullsampler.numeric.Jet;

/**
 * The rules of convexity (a sum of concave terms, a concave function of a linear one, and so on), tried with nothing
 * known of the bounds and the parameters but their signs, and of the data but its range.
 */
final class ConvexityRules {
    private ConvexityRules() {}

    static boolean proveConcave(Evaluator evaluator, double lower, double upper) {
        Program program = evaluator.program;
        for (int input : program.inputs) {
            if (!Constants.isAccurate(evaluator.values[input], evaluator.errors[input])) {
                return false;
            }
        }
        Signs signs = new Signs(program, evaluator.values, lower, upper);
        return program.sums.length > 0
                ? isConcave(evaluator, signs)
                : program.isConcave(signs, same -> isConcave(evaluator, same));
    }

    private static boolean isConcave(Evaluator evaluator, Signs signs) {
        Program program = evaluator.program;
        Registers<Jet> jets = new Registers<>(new JetArithmetic(signs.bounds()), evaluator);
        for (int i = 0; i < program.inputs.length; i++) {
            jets.set(program.inputs[i], signs.input(program, i));
        }
        jets.execute(program.varying, sum -> {
            setRanges(evaluator, sum, jets);
            return jets.weighted(evaluator.rowCount(program.rowsOf(sum)), jets.term(sum));
        });
        Jet log = jets.get(program.logAbs);
        Jet sign = jets.get(program.sign);
        return log.defined().and(sign.defined()) == Defined.EVERYWHERE
                && sign.value().lo() > 0
                && log.curvature().hi() <= 0;
    }

    private static void setRanges(Evaluator evaluator, int sum, Registers<Jet> jets) {
        Program.Rows rows = evaluator.program.rowsOf(sum);
        RowTable table = evaluator.tableOf(sum);
        double[] least = new double[rows.inputs.length];
        double[] most = new double[rows.inputs.length];
        Arrays.fill(least, Double.POSITIVE_INFINITY);
        Arrays.fill(most, Double.NEGATIVE_INFINITY);
        for (int row = 0, count = table == null ? evaluator.rowCount(rows) : table.count; row < count; row++) {
            if (table == null) {
                evaluator.loadRow(rows, row);
            }
            for (int k = 0; k < least.length; k++) {
                double value = table == null ? evaluator.values[rows.inputs[k]] : table.values[k][row];
                double error = table == null ? evaluator.errors[rows.inputs[k]] : table.error(k, row);
                double margin = Constants.isAccurate(value, error)
                        ? 0
                        : error < Double.POSITIVE_INFINITY ? 2 * error : Double.NaN;
                least[k] = Math.min(least[k], value - margin);
                most[k] = Math.max(most[k], value + margin);
            }
        }
        for (int k = 0; k < least.length; k++) {
            jets.set(
                    rows.inputs[k],
                    least[k] <= most[k] ? Jet.constant(new Interval(least[k], most[k])) : JetArithmetic.UNKNOWN);
        }
    }
}
