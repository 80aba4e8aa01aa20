package org.hullsampler.cdf;

import java.util.List;
import org.hullsampler.numeric.Interval;
import org.hullsampler.tabulated.LinearTable;
import org.hullsampler.tabulated.Table;
import org.hullsampler.tabulated.ValueTable;
import org.hullsampler.target.Bounds;
import org.hullsampler.target.Target;

/** A law's distribution function and its inverse. Both are monotone, to the last bit. For one thread. */
public sealed interface Cdf permits ContinuousCdf, IntegerCdf, ValueTableCdf {
    /** Refuses what the samplers refuse. The target's counts of evaluations grow. */
    static Cdf of(Target target, Accuracy accuracy) {
        return target.isDiscrete() ? new IntegerCdf(target, accuracy) : new DensityCdf(target, accuracy);
    }

    static Cdf of(Table table) {
        return table instanceof LinearTable segments
                ? new LinearTableCdf(segments)
                : new ValueTableCdf((ValueTable) table);
    }

    /** P(X &lt;= x), or P(X &gt; x) if {@code lowerTail} is false. */
    double probability(double x, boolean lowerTail);

    /**
     * The least x at which {@link #probability} has risen to p, or fallen to it if {@code lowerTail} is false. 0 and 1
     * give the ends of the support.
     */
    double quantile(double p, boolean lowerTail);

    /** The probability that a draw, once it is rounded to a double, is less than x. */
    default double shareOfDrawsBelow(double x) {
        return probability(Math.nextDown(x), true);
    }

    default boolean isOnIntegers() {
        return false;
    }

    /** If not, its relative error has no bound beyond {@link Accuracy#LEAST_TAIL}. */
    default boolean isInClosedForm() {
        return false;
    }

    Bounds support();

    /** The log of the integral or sum that normalizes the law as given. */
    Interval logTotal();

    /** Where the probabilities fall short of the accuracy that was asked for. */
    default List<String> accuracyWarnings() {
        return List.of();
    }
}
