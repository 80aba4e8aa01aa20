package org.hullsampler.numeric.special;

import org.hullsampler.numeric.Defined;
import org.hullsampler.numeric.Interval;
import org.hullsampler.numeric.Jet;

/** Enclosures of a function of up to three arguments, and of its partial derivatives, over one box of arguments. */
public interface Partials {
    Interval value();

    Interval first(int argument);

    /** For i at most j. */
    Interval second(int i, int j);

    /** The chain rule. It asks for no derivative in an argument that is constant. */
    default Jet of(Jet... arguments) {
        Interval slope = Interval.ZERO;
        Interval curvature = Interval.ZERO;
        for (int j = 0; j < arguments.length; j++) {
            Jet argument = arguments[j];
            if (argument.isConstant()) {
                continue;
            }
            Interval first = first(j);
            slope = slope.plus(first.times(argument.slope()));
            curvature = curvature
                    .plus(first.times(argument.curvature()))
                    .plus(second(j, j).times(argument.slope().square()));
            for (int i = 0; i < j; i++) {
                if (!arguments[i].isConstant()) {
                    curvature = curvature.plus(second(i, j)
                            .times(arguments[i].slope().times(argument.slope()))
                            .times(2));
                }
            }
        }
        return new Jet(value(), slope, curvature, Defined.EVERYWHERE);
    }
}
