package org.hullsampler.hull.proof;

import java.util.List;
import java.util.stream.IntStream;
import org.hullsampler.refusal.Code;
import org.hullsampler.target.Node;
import org.hullsampler.target.Target;
import org.hullsampler.target.Thresholds;

/** Consecutive integers, with what is known of a mass function on them. Logs leave out the target's offset. */
public sealed interface IntegerRun {
    long first();

    long last();

    /** The log of an upper bound on the run's total mass. */
    double logEnvelope();

    /** The log of a lower bound on it. */
    double logSqueeze();

    /** The run as parts with level bounds. */
    List<Bounded> levels();

    default long count() {
        return last() - first() + 1;
    }

    /** Integers whose masses are all evaluated. {@code error} bounds the relative error of their sum. */
    @SuppressWarnings("ArrayRecordComponent") // The array is never changed, and runs are never compared.
    record Listed(long first, double[] logMasses, double logEnvelope, double error) implements IntegerRun {
        @Override
        public long last() {
            return first + logMasses.length - 1;
        }

        @Override
        public double logSqueeze() {
            return logEnvelope;
        }

        @Override
        public List<Bounded> levels() {
            return IntStream.range(0, logMasses.length)
                    .mapToObj(i -> new Bounded(first + i, first + i, logMasses[i], logMasses[i]))
                    .toList();
        }
    }

    /** Integers whose log masses are all proved to lie between a floor and a ceiling. */
    record Bounded(long first, long last, double logFloor, double logCeiling) implements IntegerRun {
        private static final double ROUNDING = 1e-9;

        /** The rejection test at one of the run's integers, which also checks the run's bounds there. */
        public boolean isUnderMass(Target target, long k, double logHeight) {
            Node node = target.at((double) k);
            double slack = node.error() + ROUNDING * (1 + Math.abs(logCeiling));
            if (node.logDensity() - slack > logCeiling || node.logDensity() + slack < logFloor) {
                throw Code.UNRESOLVABLE.because("The mass function cannot be bounded reliably: at " + k
                        + " it lies outside the bounds found for the integers from " + first + " to " + last + ".");
            }
            Thresholds level = Thresholds.at(logHeight, target.tolerance());
            return logHeight <= (level.areSettledBy(node) ? node.logDensity() : target.resolve((double) k, level));
        }

        @Override
        public double logEnvelope() {
            return logCeiling + Math.log((double) count());
        }

        @Override
        public double logSqueeze() {
            return logFloor + Math.log((double) count());
        }

        @Override
        public List<Bounded> levels() {
            return List.of(this);
        }
    }
}
