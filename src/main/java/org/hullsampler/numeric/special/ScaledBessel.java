package org.hullsampler.numeric.special;

import org.apache.commons.math3.special.Gamma;
import org.hullsampler.numeric.Interval;
import org.hullsampler.numeric.LogGammaFunction;
import org.hullsampler.numeric.LogScale;

/**
 * A modified Bessel function at one point: the logarithm of e^-x I(x) or e^x K(x), and its derivative in log x. No
 * Commons library has these functions.
 */
public record ScaledBessel(double log, double elasticity) {
    /** From this size of hypot(order, x) on, Debye's series reaches a double's precision. */
    private static final double DEBYE_FROM = 40;

    private static final int DEBYE_TERMS = 16;
    /** U(k, p) / p^k as polynomials in p^2. */
    private static final double[][] DEBYE = debyePolynomials();

    /** Below this, K is its leading terms in x. */
    private static final double NEAR_ZERO = 1e-20;

    private static final double NEGLIGIBLE = 0x1p-60;

    /** For x not negative, and an order above -1. */
    public static ScaledBessel firstKind(double x, double order) {
        if (x == 0 || Double.isInfinite(order)) {
            return new ScaledBessel(order == 0 ? 0 : order * LogScale.ZERO, order);
        }
        return Math.max(x, order) >= DEBYE_FROM ? debye(x, Math.abs(order), 1) : powerSeries(x, order);
    }

    /** For x not negative. */
    public static ScaledBessel secondKind(double x, double order) {
        double nu = Math.abs(order);
        if (x == 0 || Double.isInfinite(nu)) {
            return new ScaledBessel(Double.POSITIVE_INFINITY, -nu);
        }
        return Math.max(x, nu) >= DEBYE_FROM
                ? debye(x, nu, -1)
                : x < NEAR_ZERO ? leadingTerms(x, nu) : trapezoid(x, nu);
    }

    /** A bound on the error of either logarithm. */
    public static double error(double x, double order, double log) {
        double size = Math.max(x, Math.abs(order));
        if (x == 0 || Double.isInfinite(size)) {
            return 0;
        }
        return Margin.ofLog(log, size < DEBYE_FROM ? size : Math.log(size));
    }

    Interval logEnclosure(double x, double order) {
        return Margin.around(log, error(x, order, log));
    }

    Interval elasticityEnclosure(double x, double order) {
        double size = Math.max(x, Math.abs(order));
        return x == 0
                ? Interval.of(elasticity)
                : Margin.around(elasticity, Margin.ofLog(elasticity, size < DEBYE_FROM ? size : 0));
    }

    /** 10.25.2, whose terms are all positive. */
    private static ScaledBessel powerSeries(double x, double order) {
        double term = 1;
        double sum = 1;
        double moment = 0;
        for (int k = 1; term > NEGLIGIBLE * sum; k++) {
            term *= x / 2 / k * (x / 2 / (order + k));
            sum += term;
            moment += 2 * k * term;
        }
        double leading = order * SaddlePoint.logRatio(x, 2) - LogGammaFunction.value(order + 1);
        return new ScaledBessel(leading + (Math.log(sum) - x), order + (moment / sum - x));
    }

    /**
     * 10.41.3 for kind 1 and 10.41.4 for kind -1, in powers of 1/hypot(order, x), so that they hold down to order 0.
     */
    private static ScaledBessel debye(double x, double nu, int kind) {
        if (Double.isInfinite(x)) {
            return new ScaledBessel(LogScale.ZERO, -0.5);
        }
        double halfRadius = Math.hypot(nu / 2, x / 2);
        double p = nu / 2 / halfRadius;
        double q = x / 2 / halfRadius;
        double sum = 0;
        double moment = 0;
        for (int k = DEBYE_TERMS - 1; k >= 0; k--) {
            double term = 0;
            double weighted = 0;
            for (int j = k; j >= 0; j--) {
                term = term * p * p + DEBYE[k][j];
                weighted = weighted * p * p + (k + 2 * j) * DEBYE[k][j];
            }
            sum = sum * kind / 2 / halfRadius + term;
            moment = moment * kind / 2 / halfRadius + weighted;
        }
        double radiusLessX = nu * (p / (1 + q));
        double asinh =
                nu < x ? LogScale.log1p(nu / x * (1 + p / (1 + q))) : SaddlePoint.logRatio(nu, x) + Math.log(1 + 1 / p);
        double logFactor = (Math.log(halfRadius) + Math.log(4) + kind * Math.log(Math.PI)) / 2;
        return new ScaledBessel(
                kind * (radiusLessX - nu * asinh) - logFactor + Math.log(sum),
                kind * radiusLessX - q * q * (0.5 + moment / sum));
    }

    /** 10.41.9. */
    private static double[][] debyePolynomials() {
        double[][] polynomials = new double[DEBYE_TERMS][];
        polynomials[0] = new double[] {1};
        for (int k = 1; k < DEBYE_TERMS; k++) {
            polynomials[k] = new double[k + 1];
            for (int j = 0; j < k; j++) {
                int power = k - 1 + 2 * j;
                polynomials[k][j] += polynomials[k - 1][j] * (power / 2.0 + 1 / (8.0 * (power + 1)));
                polynomials[k][j + 1] -= polynomials[k - 1][j] * (power / 2.0 + 5 / (8.0 * (power + 3)));
            }
        }
        return polynomials;
    }

    /** 10.27.4 with the first term of each series, written so that they do not cancel at a small order. */
    private static ScaledBessel leadingTerms(double x, double nu) {
        double logOfInverse = SaddlePoint.logRatio(2, x);
        if (nu >= 0.5) {
            return new ScaledBessel(LogGammaFunction.value(nu) + nu * logOfInverse - LogScale.LOG_2, -nu);
        }
        if (nu < NEAR_ZERO) {
            return new ScaledBessel(Math.log(logOfInverse - Gamma.GAMMA), -1 / (logOfInverse - Gamma.GAMMA));
        }
        double above = Gamma.logGamma1p(nu);
        double below = Gamma.logGamma1p(-nu);
        double angle = nu * logOfInverse + (above - below) / 2;
        return new ScaledBessel((above + below) / 2 + Math.log(Math.sinh(angle) / nu), -nu / Math.tanh(angle));
    }

    /**
     * The integral of exp(nu t - x cosh t) over all t (10.32.9), outward from its peak. The trapezoidal rule converges
     * geometrically on it (Trefethen and Weideman 2014, "The exponentially convergent trapezoidal rule").
     */
    private static ScaledBessel trapezoid(double x, double nu) {
        double radius = Math.sqrt(nu * nu + x * x);
        double radiusLessNu = x * x / (radius + nu);
        double radiusLessX = nu * nu / (radius + x);
        double step = 0.6 / Math.sqrt(radius + 8);
        double sum = 1;
        double moment = 0;
        for (int side = -1; side <= 1; side += 2) {
            double weight = 1;
            for (int k = 1; weight > NEGLIGIBLE; k++) {
                double offset = side * k * step;
                double growth = Math.exp(offset);
                double rise = growth - 1;
                double ofCosh = radiusLessNu * (rise * rise / (2 * growth)) + nu * rise;
                weight = Math.exp(nu * offset - ofCosh);
                sum += weight;
                moment += weight * ofCosh;
            }
        }
        double atPeak = nu * LogScale.log1p((nu + radiusLessX) / x) - radiusLessX;
        return new ScaledBessel(atPeak + Math.log(sum * step / 2), -radiusLessX - moment / sum);
    }
}
