package org.hullsampler.formula.compile;

import org.apache.commons.numbers.gamma.LogBeta;
import org.hullsampler.numeric.LogGammaFunction;
import org.hullsampler.numeric.LogScale;

/** The value and the slope of each operation at a point. NaN means undefined. */
public final class PointRules {
    private PointRules() {}

    public static double value(Op op, double a, double b, double c) {
        return switch (op) {
            case ADD -> a + b;
            case SUBTRACT -> a - b;
            case MULTIPLY -> times(a, b);
            case DIVIDE -> a / b;
            case NEGATE -> -a;
            case SQUARE -> a * a;
            case POWER -> Double.isNaN(a) ? a : b == 0.5 ? Math.sqrt(a) : Math.pow(a, b);
            case ABS -> Math.abs(a);
            case MIN -> Math.min(a, b);
            case FLOOR -> Math.floor(a);
            case LOG_ABS -> Math.log(Math.abs(a));
            case LOG1P_ABS -> a >= -1 ? LogScale.log1p(a) : Math.log(-1 - a);
            case LOG_SUM -> c > 0 ? LogScale.add(a, b) : c < 0 ? LogScale.difference(a, b) : c;
            case LOG_BETA -> a > 0 && b > 0 ? LogBeta.value(a, b) : Double.NaN;
            case SIGN -> a >= 0 ? 1 : a < 0 ? -1 : a;
            case POWER_SIGN -> a > 0 || (a < 0 && b % 2 == 0) ? 1 : Math.abs(b % 2) == 1 ? a : Double.NaN;
            case GAMMA_SIGN -> LogGammaFunction.sign(a);
            case REAL_LOG -> b > 0 || (b < 0 && a == LogScale.ZERO) ? a : Double.NaN;
            case LESS -> truth(a < b, a, b);
            case LESS_OR_EQUAL -> truth(a <= b, a, b);
            case EQUAL -> truth(a == b, a, b);
            case IF -> Double.isNaN(a) ? a : a != 0 ? b : c;
            case EXP -> Math.exp(a);
            default -> op.function().value(a);
        };
    }

    /** At a kink, one of the two one-sided slopes or a slope between them. */
    public static double slope(Step step, double value, double[] values, double[] slopes) {
        double a = values[step.a()];
        double b = values[step.b()];
        double da = slopes[step.a()];
        double db = slopes[step.b()];
        return switch (step.op()) {
            case ADD -> da + db;
            case SUBTRACT -> da - db;
            case MULTIPLY -> times(da, b) + times(a, db);
            case DIVIDE -> (da - times(value, db)) / b;
            case NEGATE -> -da;
            case SQUARE -> 2 * times(a, da);
            case POWER -> times(times(b, a == 0 ? Math.pow(a, b - 1) : value / a), da);
            case ABS -> Math.signum(a) * da;
            case MIN -> a <= b ? da : db;
            case LOG_ABS -> da == 0 ? 0 : da / a;
            case LOG1P_ABS -> da == 0 ? 0 : da / (1 + a);
            case LOG_SUM -> logSumSlope(a - b, values[step.c()], da, db);
            case REAL_LOG -> da;
            case EXP -> times(value, da);
            case IF -> a != 0 ? db : slopes[step.c()];
            case FLOOR, LOG_BETA, SIGN, POWER_SIGN, GAMMA_SIGN, LESS, LESS_OR_EQUAL, EQUAL -> 0;
            default -> times(step.op().function().slope(a, value), da);
        };
    }

    private static double logSumSlope(double excess, double sign, double da, double db) {
        double gap = Math.abs(excess);
        double smallerShare = sign > 0 ? 1 / (1 + Math.exp(gap)) : -1 / Math.expm1(gap);
        double larger = excess >= 0 ? da : db;
        double smaller = excess >= 0 ? db : da;
        return smallerShare == 0 ? larger : larger + times(smallerShare, smaller - larger);
    }

    /** Zero times infinity is zero, so that x^0 and 0*log(x) hold at x = 0. */
    static double times(double a, double b) {
        double product = a * b;
        return Double.isNaN(product) && !Double.isNaN(a) && !Double.isNaN(b) ? 0 : product;
    }

    private static double truth(boolean holds, double a, double b) {
        return holds ? 1 : Double.isNaN(a) || Double.isNaN(b) ? Double.NaN : 0;
    }
}
