package org.hullsampler.gibbs.move;

import org.hullsampler.numeric.LogScale;

/**
 * One exact draw from a log-concave density, by adaptive rejection sampling without derivatives (Gilks 1992,
 * "Derivative- free adaptive rejection sampling for Gibbs sampling", Bayesian Statistics 4). Beyond its two nodes a
 * secant lies above the log density, and between them below it. Unlike the hulls that serve many draws, it allocates
 * nothing.
 */
final class SecantSampler {
    private static final int MOST_NODES = 64;

    /** By concavity, the mass beyond a point this far under the best is less than the least double. */
    private static final double NEGLIGIBLE = 2500;

    /** An end node must be this far under its neighbour to give a tail worth drawing from. */
    private static final double LEAST_FALL = 0.1;

    /** A new node keeps this share of a gap from the old ones, or its secants would be mostly rounding. */
    private static final double LEAST_SHARE = 0.05;

    /** Enough to cross the range of doubles by doubling, and to come back by halving. */
    private static final int MOST_EVALUATIONS = 10_000;

    private final ChainState chain;
    private final LogDensity density;
    private final double[] nodes = new double[MOST_NODES];
    private final double[] heights = new double[MOST_NODES];
    private final double[] slopes = new double[MOST_NODES];

    // The envelope's pieces: each falls from its top end at a rate that is not negative, over a signed length.
    private final double[] tops = new double[2 * MOST_NODES];
    private final double[] topHeights = new double[2 * MOST_NODES];
    private final double[] rates = new double[2 * MOST_NODES];
    private final double[] lengths = new double[2 * MOST_NODES];
    private final double[] declines = new double[2 * MOST_NODES];
    private final double[] cumulative = new double[2 * MOST_NODES];

    private int count;
    private int pieces;
    private int evaluations;
    private double best;
    private double rounding;
    private double step;
    private double lower;
    private double upper;
    private boolean lowerIsOpen;
    private boolean upperIsOpen;

    SecantSampler(ChainState chain, LogDensity density) {
        this.chain = chain;
        this.density = density;
    }

    /**
     * The start, whose height must be finite, and the width only place the first nodes. NaN if doubles are too coarse
     * for the density.
     */
    double draw(Axis axis, double start, double height, double width) {
        lower = Math.min(axis.least(), start);
        upper = Math.max(axis.most(), start);
        lowerIsOpen = axis.isOpenBelow();
        upperIsOpen = axis.isOpenAbove();
        nodes[0] = start;
        heights[0] = height;
        best = height;
        rounding = 0;
        count = 1;
        evaluations = 0;
        step = width;
        while (bracket()) {
            buildEnvelope();
            int piece = pick();
            double distance = rates[piece] * Math.abs(lengths[piece]) < 0x1p-40
                    ? chain.random.nextDouble() * Math.abs(lengths[piece])
                    : -LogScale.log1p(chain.random.nextDouble() * declines[piece]) / rates[piece];
            double x = Math.max(lower, Math.min(upper, tops[piece] + Math.copySign(distance, lengths[piece])));
            double level = topHeights[piece] - rates[piece] * distance - chain.exponential.sample();
            int gap = gapOf(x);
            if (gap > 0 && gap < count && level <= heights[gap - 1] + slopes[gap - 1] * (x - nodes[gap - 1])) {
                return x;
            }
            double found = evaluate(x);
            if (level <= found) {
                return x;
            }
            refine(gap, x, found);
        }
        return Double.NaN;
    }

    private double evaluate(double x) {
        evaluations++;
        double height = density.at(x);
        rounding = height > best - NEGLIGIBLE - density.rounding() ? density.rounding() : rounding;
        return height;
    }

    private boolean isNegligible(double height) {
        return height < best - NEGLIGIBLE - 2 * rounding;
    }

    /** Adds nodes until there are three, and each end has a tail that falls or is short. */
    private boolean bracket() {
        while (evaluations < MOST_EVALUATIONS) {
            // The side with more room comes first, so that a lone node between two cuts bisects them.
            int side = upperIsOpen || (!lowerIsOpen && upper - nodes[count - 1] >= nodes[0] - lower) ? 1 : -1;
            if (!extend(side) && !extend(-side)) {
                double middle = nodes[0] / 2 + nodes[count - 1] / 2;
                if (count >= 3 || middle == nodes[0] || middle == nodes[count - 1]) {
                    return count >= 3;
                }
                add(middle, evaluate(middle));
            }
        }
        return false;
    }

    /**
     * Tries a point past the end node of that side, with a step that doubles while the density does not fall. False if
     * none is needed.
     */
    private boolean extend(int side) {
        int end = side > 0 ? count - 1 : 0;
        double limit = side > 0 ? upper : lower;
        boolean isOpen = side > 0 ? upperIsOpen : lowerIsOpen;
        double room = Math.abs(limit - nodes[end]);
        if (count > 1
                && (falls(heights[end - side], heights[end]) || (!isOpen && room <= nodes[count - 1] - nodes[0]))) {
            return false;
        }
        if (isOpen && room == 0 && evaluations > 1) {
            throw new ImproperConditional(side);
        }
        step = Math.max(step, 4 * Math.ulp(nodes[end]));
        double x = isOpen && step >= room / 2 ? limit : nodes[end] + side * Math.min(step, room / 2);
        if (x == nodes[end] || (x == limit && !isOpen)) {
            return false;
        }
        double height = evaluate(x);
        step *= falls(heights[end], height) ? 1 : 2;
        add(x, height);
        return true;
    }

    private boolean falls(double from, double to) {
        return to < from - LEAST_FALL - 2 * rounding;
    }

    /**
     * After a rejection. A proposal that is nearly a node, or has no mass, would teach little, so another point is
     * tried.
     */
    private void refine(int gap, double x, double height) {
        boolean isTail = gap == 0 || gap == count;
        if (isTail && isNegligible(height)) {
            double halfway = nodes[gap == 0 ? 0 : count - 1] / 2 + x / 2;
            add(x, height);
            add(halfway, evaluate(halfway));
            return;
        }
        double left = gap == 0 ? Math.max(lower, 2 * nodes[0] - nodes[1]) : nodes[gap - 1];
        double right = gap == count ? Math.min(upper, 2 * nodes[count - 1] - nodes[count - 2]) : nodes[gap];
        double margin = LEAST_SHARE * (right - left);
        if ((gap == 0 || x >= left + margin) && (gap == count || x <= right - margin)) {
            add(x, height);
        } else {
            add(left / 2 + right / 2, evaluate(left / 2 + right / 2));
        }
    }

    /** The number of nodes at or below x. */
    private int gapOf(double x) {
        int gap = 0;
        while (gap < count && nodes[gap] <= x) {
            gap++;
        }
        return gap;
    }

    private void add(double x, double height) {
        int gap = gapOf(x);
        if (isNegligible(height)) {
            if (gap == 0 || gap == count) {
                cut(x, gap == 0);
            }
            return;
        }
        if (gap > 0 && nodes[gap - 1] == x) {
            return;
        }
        for (int i = count++; i > gap; i--) {
            nodes[i] = nodes[i - 1];
            heights[i] = heights[i - 1];
        }
        nodes[gap] = x;
        heights[gap] = height;
        best = Math.max(best, height);
        while (isNegligible(heights[0])) {
            cut(nodes[0], true);
            remove(0);
        }
        while (isNegligible(heights[count - 1])) {
            cut(nodes[--count], false);
        }
        if (count == MOST_NODES) {
            // Any nodes give a valid hull. Those farthest from the newest matter least.
            remove(gap < count / 2 ? count - 2 : 1);
        }
    }

    private void cut(double x, boolean below) {
        if (below) {
            lower = x;
            lowerIsOpen = false;
        } else {
            upper = x;
            upperIsOpen = false;
        }
    }

    private void remove(int node) {
        count--;
        System.arraycopy(nodes, node + 1, nodes, node, count - node);
        System.arraycopy(heights, node + 1, heights, node, count - node);
    }

    private void buildEnvelope() {
        int last = count - 1;
        for (int i = 0; i < last; i++) {
            slopes[i] = (heights[i + 1] - heights[i]) / (nodes[i + 1] - nodes[i]);
        }
        pieces = 0;
        addPiece(0, lower, slopes[0]);
        for (int i = 0; i < last; i++) {
            // Between two nodes the envelope is the lower of the secants on either side, which cross at this share.
            double share =
                    i == 0 ? 0 : i == last - 1 ? 1 : (slopes[i] - slopes[i + 1]) / (slopes[i - 1] - slopes[i + 1]);
            double crossing =
                    share >= 1 ? nodes[i + 1] : share > 0 ? nodes[i] + share * (nodes[i + 1] - nodes[i]) : nodes[i];
            if (i > 0) {
                addPiece(i, crossing, slopes[i - 1]);
            }
            if (i < last - 1) {
                addPiece(i + 1, crossing, slopes[i + 1]);
            }
        }
        addPiece(last, upper, slopes[last - 1]);
    }

    /** The line through a node, from there to {@code end}. */
    private void addPiece(int node, double end, double slope) {
        double length = end - nodes[node];
        boolean rises = slope * length > 0;
        tops[pieces] = rises ? end : nodes[node];
        topHeights[pieces] = heights[node] + (rises ? slope * length : 0);
        lengths[pieces] = rises ? -length : length;
        rates[pieces] = Math.abs(slope);
        pieces += length == 0 ? 0 : 1;
    }

    private int pick() {
        double highest = LogScale.ZERO;
        for (int k = 0; k < pieces; k++) {
            highest = Math.max(highest, topHeights[k]);
        }
        double total = 0;
        for (int k = 0; k < pieces; k++) {
            double drop = rates[k] * Math.abs(lengths[k]);
            declines[k] = LogScale.expm1(-drop);
            total += Math.exp(topHeights[k] - highest)
                    * (drop < 0x1p-40 ? Math.abs(lengths[k]) : -declines[k] / rates[k]);
            cumulative[k] = total;
        }
        double share = chain.random.nextDouble() * total;
        int piece = 0;
        while (piece < pieces - 1 && cumulative[piece] <= share) {
            piece++;
        }
        return piece;
    }
}
