package org.hullsampler.hull.table;

import java.util.Arrays;
import org.apache.commons.rng.sampling.distribution.DiscreteSampler;
import org.apache.commons.rng.sampling.distribution.GuideTableDiscreteSampler;
import org.apache.commons.rng.sampling.distribution.SharedStateDiscreteSampler;
import org.hullsampler.hull.envelope.Hull;
import org.hullsampler.hull.envelope.Piece;

/**
 * Draws points uniformly under a hull's envelope, most of them for one random word. The word picks one of many equally
 * likely slots. Most slots are a box under the squeeze, whose points are accepted untested. The other slots are shared,
 * by area, among the caps, the bare parts of pieces, and a remainder that restarts the draw. Immutable, and shared by
 * threads.
 *
 * <p>Boxes of equal area are the idea of the ziggurat (Marsaglia and Tsang 2000, doi:10.18637/jss.v005.i08); upright
 * ones under any density are those of Ahrens (1995), "A one-table method for sampling from continuous and discontinuous
 * distributions", Computing 54.
 */
public final class BoxTable {
    /** Accepts or rejects the points that are not in a box. */
    public interface AcceptanceTest {
        /** The point is at r in the piece, which is the hull's own or a part of {@code origin}. */
        boolean accepts(Piece piece, Piece origin, double r, double x, double logHeight);
    }

    private final BoxLayout layout;
    private final int slots;
    private final double[] lefts;
    /** Each box's width over 2^52. */
    private final double[] steps;

    private final SharedStateDiscreteSampler rest;

    /**
     * {@code slots} is a power of two, up to 4096. No box is laid where squeeze/envelope may be as low as
     * exp({@code leastLogRatio}). Later nodes of a hull of tangents keep the boxes under its squeeze.
     */
    public BoxTable(Hull hull, int slots, double leastLogRatio) {
        // The caps overshoot the envelope by about one box for each unit that its log rises or falls.
        double logBoxArea = hull.areas().envelope() - Math.log(slots / (1 + Math.min(0.25, 12.0 / slots)));
        BoxLayout tried;
        double[] weights;
        double slack;
        do {
            tried = new BoxLayout(hull, logBoxArea, leastLogRatio);
            weights = tried.restWeights();
            slack = slots - tried.boxes.size() - Arrays.stream(weights).sum();
            logBoxArea += Math.log1p((4 - 1.5 * slack) / slots);
            hull.target().meter().spend(20L * weights.length);
        } while (slack <= 0);
        layout = tried;
        this.slots = slots;
        lefts = new double[tried.boxes.size()];
        steps = new double[lefts.length];
        for (int i = 0; i < lefts.length; i++) {
            BoxLayout.Box box = tried.boxes.get(i);
            lefts[i] = box.left();
            steps[i] = (box.right() - box.left()) * 0x1p-52;
        }
        weights = Arrays.copyOf(weights, weights.length + 1);
        weights[weights.length - 1] = slack;
        rest = GuideTableDiscreteSampler.of(() -> 0, weights);
    }

    /** The share of the slots that are boxes. */
    public double boxShare() {
        return (double) lefts.length / slots;
    }

    public double[] boxEdges() {
        return lefts.clone();
    }

    /** Draws for one thread. */
    public final class Drawer {
        private final Xoshiro256 random;
        private final AcceptanceTest test;
        private final DiscreteSampler restPicker;

        public Drawer(Xoshiro256 random, AcceptanceTest test) {
            this.random = random;
            this.test = test;
            this.restPicker = rest.withUniformRandomProvider(random);
        }

        /** Returns how many of the draws came from boxes, and so were not tested. */
        public int fill(double[] draws, int from, int to) {

            int tested = 0;
            for (int i = from; (i = random.drawFromBoxes(lefts, steps, slots - 1, draws, i, to)) < to; ) {
                double x = tryTheRest();
                if (!Double.isNaN(x)) {
                    draws[i++] = x;
                    tested++;
                }
            }
            return to - from - tested;
        }

        /** NaN if the draw must start again. */
        private double tryTheRest() {
            int part = restPicker.sample();
            int bare = part - layout.boxes.size();
            return bare < 0
                    ? tryCap(layout.boxes.get(part))
                    : bare < layout.bare.size() ? tryBare(layout.bare.get(bare)) : Double.NaN;
        }

        private double tryCap(BoxLayout.Box box) {
            double x = box.left() + (box.right() - box.left()) * random.nextDouble();
            double logHeight = box.logHeight() + Math.log(1 + box.capOverBox() * random.nextDouble());
            Piece piece = box.piece().successorAt(x);
            return test.accepts(piece, piece, piece.coordinate(x), x, logHeight) ? x : Double.NaN;
        }

        private double tryBare(BoxLayout.Bare bare) {
            Piece piece = bare.part();
            double r = piece.invert(random.nextDouble());
            double x = piece.position(r);
            return test.accepts(piece, bare.origin(), r, x, piece.envelopeAt(r) + Math.log(1 - random.nextDouble()))
                    ? x
                    : Double.NaN;
        }
    }
}
