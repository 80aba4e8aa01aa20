package org.hullsampler.gibbs.move;

/**
 * Slice sampling by stepping out and shrinkage (Neal 2003, doi:10.1214/aos/1056562461, figures 3 and 5). It is valid
 * for any density, and for any width that does not depend on the current point.
 */
final class SliceSampler {
    private static final int MOST_STEPS = 64;

    private final ChainState chain;

    SliceSampler(ChainState chain) {
        this.chain = chain;
    }

    /** {@code height} is the log density at the current point. */
    double next(LogDensity density, double current, double height, double width) {
        double level = height - chain.exponential.sample();
        double left = current - width * chain.random.nextDouble();
        double right = left + width;
        int leftSteps = chain.random.nextInt(MOST_STEPS);
        for (int step = 0; step < leftSteps && density.at(left) > level; step++) {
            left -= width;
        }
        for (int step = leftSteps + 1; step < MOST_STEPS && density.at(right) > level; step++) {
            right += width;
        }
        // The current point is in the slice but for rounding, so the interval may shrink to nothing.
        while (right - left > width * 0x1p-200) {
            double proposal = left + (right - left) * chain.random.nextDouble();
            if (proposal == current || density.at(proposal) > level) {
                return proposal;
            }
            if (proposal < current) {
                left = proposal;
            } else {
                right = proposal;
            }
            if (Math.nextUp(left) >= right) {
                break;
            }
        }
        return current;
    }
}
