package org.hullsampler.engine;

import java.util.List;
import org.hullsampler.cdf.Accuracy;
import org.hullsampler.cdf.Cdf;
import org.hullsampler.refusal.Meter;
import org.hullsampler.refusal.Refusal;
import org.hullsampler.target.Bounds;

/**
 * The points at which a target's CDF is wanted, or the probabilities at which its quantiles are.
 *
 * @param lowerTail false if probabilities count from above
 */
@SuppressWarnings("ArrayRecordComponent") // The array is never changed, and queries are never compared.
public record CdfQuery(CdfQuery.Function function, double[] arguments, boolean lowerTail) {
    /** With the request's name for the arguments, and the answer's for the values. */
    public enum Function {
        CDF("points", "probabilities"),
        QUANTILE("probabilities", "quantiles");

        public final String argumentName;
        public final String valueName;

        Function(String argumentName, String valueName) {
            this.argumentName = argumentName;
            this.valueName = valueName;
        }
    }

    /** Values are computed this many at a time between two looks at the deadline. */
    private static final int AT_ONCE = 1024;

    private static final long STEPS_PER_VALUE = 20;

    void requireValid() {
        for (int i = 0; i < arguments.length; i++) {
            double argument = arguments[i];
            if (function == Function.QUANTILE ? !(argument >= 0 && argument <= 1) : Double.isNaN(argument)) {
                throw Refusal.invalid(
                        function.argumentName,
                        "In " + function.argumentName + ", row " + (i + 1) + " is "
                                + (Double.isNaN(argument)
                                        ? "missing."
                                        : argument + ". A probability lies from 0 to 1; 2.5% is 0.025."));
            }
        }
    }

    long answerBytes() {
        return (long) Double.BYTES * arguments.length;
    }

    double[] answers(Cdf cdf, Meter meter) {
        meter.reserve(answerBytes());
        double[] values = new double[arguments.length];
        for (int from = 0; from < values.length; from += AT_ONCE) {
            int to = Math.min(values.length, from + AT_ONCE);
            for (int i = from; i < to; i++) {
                values[i] = function == Function.QUANTILE
                        ? cdf.quantile(arguments[i], lowerTail)
                        : cdf.probability(arguments[i], lowerTail);
            }
            meter.spend(STEPS_PER_VALUE * (to - from));
        }
        return values;
    }

    /** Names the first row in a tail so thin that its answer may be off by orders of magnitude. */
    List<String> farTailWarnings(Cdf cdf, double[] answers) {
        if (cdf.isInClosedForm()) {
            return List.of();
        }
        Bounds support = cdf.support();
        for (int i = 0; i < arguments.length; i++) {
            boolean isFar = function == Function.QUANTILE
                    ? arguments[i] > 0 && arguments[i] < Accuracy.LEAST_TAIL
                    : answers[i] < Accuracy.LEAST_TAIL
                            && support.lower() < arguments[i]
                            && arguments[i] < support.upper();
            if (isFar) {
                return List.of(
                        "In " + function.argumentName + ", row " + (i + 1)
                                + " is the first to lie in a tail of under 1e-12. There a probability is good to 1e-10, but may be off by orders of magnitude. To resolve such a tail, give it as the bounds.");
            }
        }
        return List.of();
    }
}
