package org.hullsampler.tabulated;

import java.util.Arrays;
import org.hullsampler.refusal.Code;
import org.hullsampler.refusal.Refusal;
import org.hullsampler.target.Bounds;

/** Scales a column so that its sum cannot overflow. */
final class Scale {
    private Scale() {}

    /** A power of two near the largest element, so that dividing by it is exact. */
    static double unitOf(double[] column) {
        double largest = 0;
        for (double value : column) {
            largest = value > largest ? value : largest;
        }
        if (largest == 0) {
            throw Code.NO_MASS.because("The table is zero in every row.").in("table");
        }
        return Math.scalb(1.0, Math.getExponent(largest));
    }

    static double[] divided(double[] column, double unit) {
        double[] scaled = new double[column.length];
        for (int i = 0; i < scaled.length; i++) {
            scaled[i] = column[i] / unit;
        }
        return scaled;
    }

    /** Refuses the masses that bounds have kept if scaling left all of them subnormal, and so with few digits. */
    static void requireDigits(double[] masses) {
        if (Arrays.stream(masses).noneMatch(mass -> mass >= Double.MIN_NORMAL)) {
            throw Code.UNRESOLVABLE
                    .because("The bounds keep under 1e-307 of the table's mass. Leave out the rows beyond them.")
                    .in("table");
        }
    }

    static Refusal noMass(Bounds bounds) {
        return Code.NO_MASS.because("The table has no mass within the bounds " + bounds + ".");
    }
}
