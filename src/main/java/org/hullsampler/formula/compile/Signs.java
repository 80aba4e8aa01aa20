package org.hullsampler.formula.compile;

import java.util.Arrays;
import org.hullsampler.numeric.Interval;
import org.hullsampler.numeric.Jet;
import org.jspecify.annotations.Nullable;

/** The bounds and the constants of a formula, each widened to the class of numbers that behave like it. */
public final class Signs {
    /** Stand-ins for any positive and any negative number; 0, 1, -1 and the infinities stand for themselves. */
    private static final double POSITIVE = 2;

    private static final Interval ANY_POSITIVE = new Interval(Double.MIN_VALUE, Double.MAX_VALUE);

    private final double[] classes;

    public Signs(Program program, double[] values, double lower, double upper) {
        int count = program.inputs.length;
        classes = new double[count + 2];
        for (int i = 0; i < count; i++) {
            double value = values[program.inputs[i]];
            boolean itself = program.isExact(program.inputs[i]) || Math.abs(value) == 1 || !Double.isFinite(value);
            classes[i] = itself ? value : POSITIVE * Math.signum(value);
        }
        classes[count] = lower >= 0 ? 0 : Double.NEGATIVE_INFINITY;
        classes[count + 1] = upper <= 0 ? 0 : upper <= 1 ? 1 : Double.POSITIVE_INFINITY;
    }

    public Interval bounds() {
        return new Interval(classes[classes.length - 2], classes[classes.length - 1]);
    }

    /** The class of the i-th input of the program. */
    public Jet input(Program program, int i) {
        if (program.isExact(program.inputs[i]) || Math.abs(classes[i]) != POSITIVE) {
            return Jet.constant(classes[i]);
        }
        return Jet.constant(classes[i] > 0 ? ANY_POSITIVE : ANY_POSITIVE.negate());
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Signs signs && Arrays.equals(classes, signs.classes);
    }

    @Override
    public int hashCode() {
        return Arrays.hashCode(classes);
    }
}
