package org.hullsampler.hull;

import java.util.Arrays;
import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.sampling.distribution.DiscreteSampler;
import org.apache.commons.rng.sampling.distribution.GuideTableDiscreteSampler;
import org.apache.commons.rng.sampling.distribution.SharedStateDiscreteSampler;
import org.hullsampler.target.Target;

/**
 * Rejection sampling from a frozen hull at the cost of one random word a draw. The word's low bits pick one of equal
 * slots. Most slots are a box under the squeeze, where the other 52 bits give x and nothing needs testing. The other
 * slots share, by area, what the boxes leave of the envelope and a slack that starts the draw again.
 * Immutable, and shared by threads.
 */
public final class BoxTable {
    public static final int MOST_SLOTS = 1 << 12;

    private final Hull hull;
    private final BoxLayout layout;
    private final int mask;
    private final int boxCount;
    /** For each box, its left edge and its width over 2^52. */
    private final double[] edges;

    private final SharedStateDiscreteSampler rest;

    /** {@code slots} is a power of two. The hull must not change afterwards. */
    public BoxTable(Hull hull, int slots) {
        this.hull = hull;
        mask = slots - 1;
        double logBoxArea = hull.areas().envelope() - Math.log(slots / (1 + Math.min(0.25, 16.0 / slots)));
        BoxLayout tried;
        double[] weights;
        double slack;
        do {
            tried = new BoxLayout(hull, logBoxArea);
            weights = tried.restWeights();
            slack = slots - tried.boxes.size() - Arrays.stream(weights).sum();
            logBoxArea += Math.log1p((4 - 1.5 * slack) / slots);
            hull.target.meter().spend(20L * weights.length);
        } while (slack <= 0);
        layout = tried;
        boxCount = tried.boxes.size();
        edges = new double[2 * slots];
        for (int i = 0; i < boxCount; i++) {
            BoxLayout.Box box = tried.boxes.get(i);
            edges[2 * i] = box.left();
            edges[2 * i + 1] = (box.right() - box.left()) * 0x1p-52;
        }
        weights = Arrays.copyOf(weights, weights.length + 1);
        weights[weights.length - 1] = slack;
        rest = GuideTableDiscreteSampler.of(() -> 0, weights);
    }

    /** The share of the slots that need no more than the one word. */
    public double boxShare() {
        return boxCount / (mask + 1.0);
    }

    public double[] boxEdges() {
        return layout.boxes.stream().mapToDouble(BoxLayout.Box::left).toArray();
    }

    /** Draws for one thread, with its own generator and its own fork of the target. */
    public final class Drawer {
        private final UniformRandomProvider random;
        private final Target target;
        private final DiscreteSampler restPicker;
        private long rejections;

        public Drawer(UniformRandomProvider random, Target target) {
            this.random = random;
            this.target = target;
            this.restPicker = rest.withUniformRandomProvider(random);
        }

        public long rejections() {
            return rejections;
        }

        public void fill(double[] draws, int from, int to) {
            UniformRandomProvider words = random;
            double[] table = edges;
            int slots = mask;
            int boxes = boxCount;
            for (int i = from; i < to; i++) {
                long word = words.nextLong();
                int slot = (int) word & slots;
                draws[i] = slot < boxes
                        ? table[2 * slot] + table[2 * slot + 1] * (double) (word >>> 12)
                        : outsideTheBoxes();
            }
        }

        private double outsideTheBoxes() {
            while (true) {
                target.meter().spend(10);
                int part = restPicker.sample();
                if (part < boxCount + layout.bare.size()) {
                    double x = part < boxCount
                            ? tryCap(layout.boxes.get(part))
                            : tryBare(layout.bare.get(part - boxCount));
                    if (!Double.isNaN(x)) {
                        return x;
                    }
                    rejections++;
                }
                long word = random.nextLong();
                int slot = (int) word & mask;
                if (slot < boxCount) {
                    return edges[2 * slot] + edges[2 * slot + 1] * (double) (word >>> 12);
                }
            }
        }

        private double tryCap(BoxLayout.Box box) {
            double x = box.left() + (box.right() - box.left()) * random.nextDouble();
            double logHeight = box.logHeight() + Math.log(1 + box.capOverBox() * random.nextDouble());
            Piece piece = hull.find(x, box.piece());
            return test(piece, piece.coordinate(x), x, logHeight);
        }

        private double tryBare(Piece piece) {
            double r = piece.invert(random.nextDouble());
            return test(piece, r, piece.position(r), piece.envelopeAt(r) + Math.log(1 - random.nextDouble()));
        }

        /** x if the point is under the density, and otherwise NaN. */
        private double test(Piece piece, double r, double x, double logHeight) {
            double depth = logHeight - piece.envelopeAt(r);
            boolean under = Double.isFinite(x)
                    && (logHeight <= piece.squeezeAt(r)
                            || (depth <= 0 && depth <= piece.logRatio(target, r, target.at(x))));
            return under ? x : Double.NaN;
        }
    }
}
