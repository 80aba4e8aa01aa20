package org.hullsampler.hull.proof;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.hullsampler.hull.envelope.Piece;
import org.hullsampler.numeric.Doubles;
import org.hullsampler.numeric.Interval;
import org.hullsampler.numeric.LogScale;
import org.hullsampler.refusal.Code;
import org.hullsampler.refusal.Refusal;
import org.hullsampler.target.Bounds;
import org.hullsampler.target.Node;
import org.hullsampler.target.Target;
import org.hullsampler.target.Thresholds;

/** Bounds a mass function on runs of integers, by the proofs for its formula on the reals around them. */
public final class IntegerRunProver {
    /** One proof costs about as much as this many evaluations, so a shorter run is listed. */
    private static final int LONGEST_LIST = 32;
    /** A proof may leave out the ends of its interval, so the interval reaches this far beyond the run. */
    private static final double MARGIN = 0x1p-20;

    /** And at least this many doubles, since a pole within a few of an end is taken to lie on it. */
    private static final int MARGIN_ULPS = 8;

    /** More digits cannot shrink an error of so few units in the last place of a log mass, which is a double. */
    private static final int UNAVOIDABLE_ULPS = 256;

    /**
     * A mass that rounding leaves in doubt, and this far under the largest on the log scale, is a zero such as sin(pi).
     */
    private static final double ROUNDED_ZERO = 33;

    private static final int RUNS_RESERVED_AT_ONCE = 256;
    private static final long BYTES_PER_RUN = 100 + Double.BYTES * LONGEST_LIST;

    private final Target target;
    private final PieceProver prover;
    private int splits;

    /** The largest log mass that is known to occur. */
    private double logLargest = LogScale.ZERO;

    IntegerRunProver(Target target) {
        this.target = target;
        prover = new PieceProver(target);
    }

    /** The reals that are proved on for the integers from {@code first} to {@code last}. */
    public static Bounds around(double first, double last) {
        return new Bounds(
                first - Math.max(MARGIN, MARGIN_ULPS * Math.ulp(first)),
                last + Math.max(MARGIN, MARGIN_ULPS * Math.ulp(last)));
    }

    /** The parts of the run, without those that have no mass. */
    public List<IntegerRun> split(IntegerRun.Bounded whole) {
        if (++splits % RUNS_RESERVED_AT_ONCE == 0) {
            target.meter().reserve(RUNS_RESERVED_AT_ONCE * BYTES_PER_RUN);
        }
        long cut = Math.max(whole.first(), Math.min(whole.last() - 1, (long)
                Math.floor(Doubles.cut((double) whole.first(), (double) whole.last()))));
        List<IntegerRun> parts = new ArrayList<>(2);
        parts.addAll(prove(whole.first(), cut, whole));
        parts.addAll(prove(cut + 1, whole.last(), whole));
        return parts;
    }

    /** One run, or none if the integers have no mass. What is proved of the whole holds of them too. */
    List<IntegerRun> prove(long first, long last, IntegerRun.Bounded whole) {
        IntegerRun run = last - first < LONGEST_LIST ? list(first, last) : bound(first, last, whole);
        return run.logEnvelope() == LogScale.ZERO ? List.of() : List.of(run);
    }

    public IntegerRun.Listed list(long first, long last) {
        // All are evaluated before any is resolved, so that a rounded zero is seen to be negligible beside its
        // neighbours.
        Node[] nodes = new Node[(int) (last - first + 1)];
        Arrays.setAll(nodes, i -> evaluated(first + i));
        double[] logMasses = new double[nodes.length];
        double largest = LogScale.ZERO;
        for (int i = 0; i < nodes.length; i++) {
            nodes[i] = resolved(nodes[i]);
            logMasses[i] = nodes[i].logDensity();
            largest = Math.max(largest, logMasses[i]);
        }
        if (largest == LogScale.ZERO) {
            return new IntegerRun.Listed(first, logMasses, largest, 0);
        }
        double sum = 0;
        double error = 0;
        for (Node node : nodes) {
            double share = Math.exp(node.logDensity() - largest);
            sum += share;
            error += share * Math.min(1, node.error());
        }
        return new IntegerRun.Listed(first, logMasses, largest + Math.log(sum), error / sum);
    }

    /** The log mass at k, to within the target's tolerance unless it is negligible or too large for that. */
    public Node at(long k) {
        return resolved(evaluated(k));
    }

    private Node evaluated(long k) {
        Node node = target.at((double) k);
        if (node.logDensity() == Double.POSITIVE_INFINITY && node.error() == 0) {
            throw infiniteAt(node.x());
        }
        logLargest = node.logDensity() - node.error() > logLargest ? node.logDensity() - node.error() : logLargest;
        return node;
    }

    private Node resolved(Node node) {
        if (node.error() <= target.tolerance()) {
            return node;
        }
        double size = Double.isFinite(node.logDensity()) ? Math.ulp(node.logDensity()) : 0;
        Thresholds wanted = new Thresholds(
                Math.max(logLargest - ROUNDED_ZERO, -Double.MAX_VALUE),
                Double.POSITIVE_INFINITY,
                Math.max(target.tolerance(), UNAVOIDABLE_ULPS * size));
        if (wanted.areSettledBy(node)) {
            return node;
        }
        Interval range = target.enclose(node.x(), wanted);
        double logMass = wanted.valueIn(range);
        if (logMass > Double.MAX_VALUE / 4) {
            throw infiniteAt(node.x());
        }
        return new Node(node.x(), logMass, Double.NaN, range.isBounded() ? range.width() / 2 : 0, 0);
    }

    private static Refusal infiniteAt(double k) {
        return Code.NOT_INTEGRABLE.because(
                "The mass function is infinite at " + (long) k + ". Set bounds that leave it out.");
    }

    private IntegerRun bound(long first, long last, IntegerRun.Bounded whole) {
        Bounds reals = around((double) first, (double) last);
        Piece piece = prover.prove(reals.lower(), reals.upper());
        double proved = Math.max(piece.envelopeAt(0), piece.envelopeAt(piece.length()));
        double ceiling = proved < whole.logCeiling() ? proved : whole.logCeiling();
        double floor = piece.squeeze().isFinite()
                ? Math.min(piece.squeezeAt(0), piece.squeezeAt(piece.length()))
                : LogScale.ZERO;
        if (floor == LogScale.ZERO && ceiling > LogScale.ZERO) {
            // The sign is not proved, and evaluating refuses a negative mass.
            evaluated(first);
            evaluated(first + 1);
        }
        return new IntegerRun.Bounded(first, last, Math.min(ceiling, Math.max(whole.logFloor(), floor)), ceiling);
    }
}
