package org.hullsampler.gibbs.graph;

import org.hullsampler.numeric.Interval;

/**
 * A scalar or a vector that is drawn. A continuous one stays strictly inside its bounds; a discrete one takes the
 * integers within them, ends included.
 *
 * @param id its place among the model's variables
 * @param offset the place of its first element in a chain's state
 */
public record ModelVariable(
        String name, int id, int offset, int length, boolean isVector, double lower, double upper, boolean discrete) {
    /** Past this size not every integer is a double. */
    public static final double LARGEST_INTEGER = 0x1p53;

    /** As users write it, for an element counted from 0. */
    public String label(int element) {
        return isVector ? name + "[" + (element + 1) + "]" : name;
    }

    public boolean allows(double value) {
        return discrete
                ? lower <= value && value <= upper && value == Math.rint(value) && Math.abs(value) < LARGEST_INTEGER
                : lower < value && value < upper;
    }

    public boolean isEmpty() {
        return discrete ? lower > upper : !(Math.nextUp(lower) < upper);
    }

    public boolean isUnbounded() {
        return lower == Double.NEGATIVE_INFINITY && upper == Double.POSITIVE_INFINITY;
    }

    /** The same variable within these bounds as well as its own. */
    public ModelVariable within(double least, double most) {
        double from = Math.max(lower, discrete ? Math.ceil(least) : least);
        double to = Math.min(upper, discrete ? Math.floor(most) : most);
        return new ModelVariable(name, id, offset, length, isVector, from + 0.0, to + 0.0, discrete);
    }

    Interval range() {
        return discrete
                ? new Interval(lower, upper)
                : new Interval(
                        Double.isFinite(lower) ? Math.nextUp(lower) : lower,
                        Double.isFinite(upper) ? Math.nextDown(upper) : upper);
    }
}
