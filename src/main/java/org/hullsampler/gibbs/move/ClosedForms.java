package org.hullsampler.gibbs.move;

import org.apache.commons.rng.sampling.distribution.AhrensDieterMarsagliaTsangGammaSampler;
import org.apache.commons.rng.sampling.distribution.ChengBetaSampler;
import org.hullsampler.gibbs.graph.ModelVariable;
import org.hullsampler.gibbs.model.Conditional;
import org.hullsampler.gibbs.model.ConditionalDensity;

/**
 * Exact draws from a conditional whose law can be read off its coefficients. Bounds that cut the law are met by
 * rejection. The chance of giving up does not depend on the current value, so another valid move may follow.
 */
final class ClosedForms {
    private static final int MOST_TRIES = 4;

    private ClosedForms() {}

    /**
     * Whether every proper conditional of that form is a law of the family. Bounds can make others proper, which may have
     * a mode at each end, as exp(x^2) does.
     */
    static boolean alwaysApplies(Conditional.Family family, ModelVariable variable) {
        return switch (family) {
            case NORMAL -> Double.isInfinite(variable.lower()) || Double.isInfinite(variable.upper());
            case GAMMA -> variable.lower() == 0 && Double.isInfinite(variable.upper());
            case BETA -> variable.lower() == 0 && variable.upper() == 1;
            case OTHER -> false;
        };
    }

    /** Whether the selected member's coefficients give a law of the family. */
    static boolean applies(Conditional.Family family, ConditionalDensity density) {
        return switch (family) {
            case NORMAL -> density.quadratic() < 0;
            case GAMMA -> (density.ofLog() + 1) / density.power() > 0 && density.ofPower() < 0;
            case BETA -> density.ofLog() > -1 && density.ofLogOneMinus() > -1;
            case OTHER -> false;
        };
    }

    /** For the selected member; NaN if the coefficients give no such law, or too little of it is within the bounds. */
    static double draw(
            Conditional.Family family, ConditionalDensity density, double lower, double upper, ChainState chain) {
        for (int tries = 0; tries < MOST_TRIES; tries++) {
            double x = switch (family) {
                case NORMAL -> normal(density, lower, upper, chain);
                case GAMMA -> gamma(density, lower, upper, chain);
                case BETA -> beta(density, lower, upper, chain);
                case OTHER -> Double.NaN;
            };
            if (Double.isNaN(x) || (lower < x && x < upper)) {
                return x;
            }
        }
        return Double.NaN;
    }

    private static double normal(ConditionalDensity density, double lower, double upper, ChainState chain) {
        double precision = -2 * density.quadratic();
        if (precision > 0) {
            return density.origin() + (density.linear() / precision + chain.normal.sample() / Math.sqrt(precision));
        }
        refuseIf(lower == Double.NEGATIVE_INFINITY && (precision < 0 || (precision == 0 && density.linear() <= 0)), -1);
        refuseIf(upper == Double.POSITIVE_INFINITY && (precision < 0 || (precision == 0 && density.linear() >= 0)), 1);
        return Double.NaN;
    }

    /** The density is x^(k - 1) exp(-rate x^p), so x^p has the gamma law of shape k/p. */
    private static double gamma(ConditionalDensity density, double lower, double upper, ChainState chain) {
        double k = density.ofLog() + 1;
        double rate = -density.ofPower();
        double p = density.power();
        if (k / p > 0 && rate > 0 && k < Double.POSITIVE_INFINITY) {
            double power = AhrensDieterMarsagliaTsangGammaSampler.of(chain.random, k / p, 1)
                            .sample()
                    / rate;
            return Math.max(Axis.TINY, Math.min(Axis.HUGE, p == 1 ? power : Math.pow(power, 1 / p)));
        }
        refuseIf(lower == 0 && ((p < 0 && rate != 0) ? rate < 0 : k <= 0), -1);
        refuseIf(upper == Double.POSITIVE_INFINITY && ((p > 0 && rate != 0) ? rate < 0 : k >= 0), 1);
        return Double.NaN;
    }

    private static double beta(ConditionalDensity density, double lower, double upper, ChainState chain) {
        double a = density.ofLog() + 1;
        double b = density.ofLogOneMinus() + 1;
        if (a > 0 && b > 0 && a + b < Double.POSITIVE_INFINITY) {
            return Math.max(
                    Axis.TINY,
                    Math.min(
                            Math.nextDown(1.0),
                            ChengBetaSampler.of(chain.random, a, b).sample()));
        }
        refuseIf(lower == 0 && a <= 0, -1);
        refuseIf(upper == 1 && b <= 0, 1);
        return Double.NaN;
    }

    private static void refuseIf(boolean diverges, int side) {
        if (diverges) {
            throw new ImproperConditional(side);
        }
    }
}
