package org.hullsampler.tabulated;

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

    static Refusal noMass(Bounds bounds) {
        return Code.NO_MASS.because("The table has no mass within the bounds " + bounds + ".");
    }
}
