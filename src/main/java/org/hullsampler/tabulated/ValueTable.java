package org.hullsampler.tabulated;

import java.util.Arrays;
import org.hullsampler.numeric.SortedArrays;
import org.hullsampler.target.Bounds;

/** Values with weights, in any order; a value may repeat. */
public final class ValueTable implements Table {
    private static final double LARGEST_WHOLE = 0x1p53;

    private final double[] values;
    private final double[] masses;
    private final double logUnit;

    private ValueTable(double[] values, double[] masses, double logUnit) {
        this.values = values;
        this.masses = masses;
        this.logUnit = logUnit;
    }

    static ValueTable of(double[] values, double[] weights) {
        double unit = Scale.unitOf(weights);
        return new ValueTable(values, Scale.divided(weights, unit), Math.log(unit));
    }

    @Override
    public ValueTable within(Bounds bounds) {
        double[] keptValues = new double[values.length];
        double[] keptMasses = new double[values.length];
        int kept = 0;
        for (int i = 0; i < values.length; i++) {
            if (masses[i] > 0 && bounds.contains(values[i])) {
                keptValues[kept] = values[i] + 0.0;
                keptMasses[kept++] = masses[i];
            }
        }
        if (kept == 0) {
            throw Scale.noMass(bounds);
        }
        Scale.requireDigits(keptMasses);
        return kept == values.length
                ? new ValueTable(keptValues, keptMasses, logUnit)
                : new ValueTable(Arrays.copyOf(keptValues, kept), Arrays.copyOf(keptMasses, kept), logUnit);
    }

    /** The same law with distinct values in ascending order. Drawing does not need it, and so takes linear time. */
    public ValueTable sorted() {
        double[] distinct = values.clone();
        Arrays.sort(distinct);
        int count = 1;
        for (int i = 1; i < distinct.length; i++) {
            if (distinct[i] != distinct[count - 1]) {
                distinct[count++] = distinct[i];
            }
        }
        distinct = Arrays.copyOf(distinct, count);
        double[] merged = new double[count];
        for (int i = 0; i < values.length; i++) {
            merged[SortedArrays.countBelow(distinct, values[i])] += masses[i];
        }
        return new ValueTable(distinct, merged, logUnit);
    }

    /** Shared, so never to be changed. */
    public double[] values() {
        return values;
    }

    @Override
    public boolean isWhole() {
        for (double value : values) {
            if (value != Math.rint(value) || Math.abs(value) > LARGEST_WHOLE) {
                return false;
            }
        }
        return true;
    }

    @Override
    public double[] masses() {
        return masses;
    }

    @Override
    public double logUnit() {
        return logUnit;
    }

    @Override
    public Bounds support() {
        double least = values[0];
        double greatest = least;
        for (double value : values) {
            least = value < least ? value : least;
            greatest = value > greatest ? value : greatest;
        }
        return new Bounds(least, greatest);
    }
}
