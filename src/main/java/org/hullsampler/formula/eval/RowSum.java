package org.hullsampler.formula.eval;

import org.apache.commons.numbers.core.Sum;
import org.hullsampler.formula.compile.PointArithmetic;

/**
 * Adds the terms of a sum, with a bound on its error. Compensated, so it adds about one rounding (Ogita, Rump and Oishi
 * 2005).
 */
final class RowSum {
    private final Sum value = Sum.create();
    private final Sum slope = Sum.create();
    private double inherited;
    private double sizes;
    private long count;
    private boolean whole = true;
    private boolean finite = true;

    void add(double addend, double addendSlope, double error) {
        value.add(addend);
        slope.add(addendSlope);
        inherited += error;
        sizes += Math.abs(addend);
        count++;
        whole = whole && addend == Math.rint(addend);
        finite &= Double.isFinite(addend);
    }

    /** A row that occurs {@code weight} times. */
    void add(double weight, double addend, double addendSlope, double error) {
        double product = weight * addend;
        boolean exact = weight == 1
                || (addend == Math.rint(addend) && (Math.abs(product) < 0x1p53 || Double.isInfinite(addend)));
        add(product, weight * addendSlope, weight * error + (exact || Double.isNaN(addend) ? 0 : Math.ulp(product)));
    }

    void storeIn(PointArithmetic registers, int register) {
        double total = value.getAsDouble();
        double roundings = count * PointArithmetic.ONE_ROUNDING;
        double error = inherited * (1 + roundings)
                + PointArithmetic.ONE_ROUNDING * Math.abs(total)
                + roundings * roundings * sizes;
        boolean exact = finite ? inherited == 0 && whole && sizes < 0x1p53 : inherited < Double.POSITIVE_INFINITY;
        registers.set(
                register,
                total,
                slope.getAsDouble(),
                exact ? 0 : error < Double.POSITIVE_INFINITY ? error : Double.POSITIVE_INFINITY);
    }
}
