package org.hullsampler.numeric;

import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * A polynomial on [0, 1] as a sum of Chebyshev polynomials, whose last coefficients show how well it fits a smooth
 * function (Trefethen 2013, Approximation Theory and Approximation Practice, chapters 3, 5 and 19). The polynomials of
 * commons-math3 are in the power or Newton basis, which loses digits at this degree and gives no such estimate.
 */
public final class ChebyshevSeries {
    public static final int DEGREE = 16;

    /** cos(pi k / DEGREE) over a whole period. */
    private static final double[] COSINES = IntStream.range(0, 2 * DEGREE)
            .mapToDouble(k -> Math.sin(Math.PI * (DEGREE - 2 * Math.min(k, 2 * DEGREE - k)) / (2 * DEGREE)))
            .toArray();

    private final double[] coefficients;

    private ChebyshevSeries(double[] coefficients) {
        this.coefficients = coefficients;
    }

    /** The Chebyshev points from 0 to 1, for a degree that divides {@link #DEGREE}; the middle for degree 0. */
    public static double[] points(int degree) {
        double[] points = new double[degree + 1];
        Arrays.setAll(points, j -> degree == 0 ? 0.5 : (1 - COSINES[j * (DEGREE / degree)]) / 2);
        return points;
    }

    /** Through the values at distinct nodes, which lie near the {@link #points} of their degree. */
    public static ChebyshevSeries through(double[] nodes, double[] values) {
        int degree = nodes.length - 1;
        if (degree == 0) {
            return new ChebyshevSeries(values.clone());
        }
        double[] atPoints = resampled(nodes, values);
        double[] coefficients = new double[degree + 1];
        for (int k = 0; k <= degree; k++) {
            double sum = 0;
            for (int j = 0; j <= degree; j++) {
                double weight = j == 0 || j == degree ? 0.5 : 1;
                sum += weight * atPoints[j] * COSINES[(k * (degree - j) * (DEGREE / degree)) % COSINES.length];
            }
            coefficients[k] = (k == 0 || k == degree ? 1 : 2) * sum / degree;
        }
        return new ChebyshevSeries(coefficients);
    }

    /** The values at the Chebyshev points themselves, by the barycentric formula. */
    private static double[] resampled(double[] nodes, double[] values) {
        double[] weights = new double[nodes.length];
        for (int j = 0; j < nodes.length; j++) {
            double product = 1;
            for (int k = 0; k < nodes.length; k++) {
                product *= k == j ? 1 : nodes[j] - nodes[k];
            }
            weights[j] = 1 / product;
        }
        double[] resampled = points(nodes.length - 1);
        for (int i = 0; i < nodes.length; i++) {
            double change = 0;
            double sum = 0;
            for (int j = 0; j < nodes.length && resampled[i] != nodes[i]; j++) {
                double term = weights[j] / (resampled[i] - nodes[j]);
                change += term * (values[j] - values[i]);
                sum += term;
            }
            resampled[i] = sum == 0 ? values[i] : values[i] + change / sum;
        }
        return resampled;
    }

    /** By Clenshaw's recurrence. */
    public double at(double s) {
        double y = 2 * s - 1;
        double last = 0;
        double beforeLast = 0;
        for (int k = coefficients.length - 1; k > 0; k--) {
            double next = 2 * y * last + (coefficients[k] - beforeLast);
            beforeLast = last;
            last = next;
        }
        return y * last + (coefficients[0] - beforeLast);
    }

    /** The integral from 0. */
    public ChebyshevSeries integral() {
        double[] integrated = new double[coefficients.length + 1];
        for (int k = coefficients.length; k > 0; k--) {
            integrated[k] = ((k == 1 ? 2 : 1) * coefficient(k - 1) - coefficient(k + 1)) / (4 * k);
            integrated[0] += k % 2 == 0 ? -integrated[k] : integrated[k];
        }
        return new ChebyshevSeries(integrated);
    }

    public ChebyshevSeries derivative() {
        double[] derived = new double[coefficients.length + 1];
        for (int k = coefficients.length - 1; k > 0; k--) {
            derived[k - 1] = derived[k + 1] + 4 * k * coefficients[k];
        }
        derived[0] /= 2;
        return new ChebyshevSeries(Arrays.copyOf(derived, coefficients.length));
    }

    /** This plus a multiple of a series of no higher degree. */
    public ChebyshevSeries plus(double factor, ChebyshevSeries other) {
        double[] sum = coefficients.clone();
        Arrays.setAll(sum, k -> coefficients[k] + factor * other.coefficient(k));
        return new ChebyshevSeries(sum);
    }

    /** The size of the last two coefficients, which estimates the distance from the function; 0 for a constant. */
    public double truncationError() {
        int degree = coefficients.length - 1;
        return degree == 0 ? 0 : Math.abs(coefficients[degree]) + Math.abs(coefficients[degree - 1]);
    }

    private double coefficient(int k) {
        return k < coefficients.length ? coefficients[k] : 0;
    }
}
