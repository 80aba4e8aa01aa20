package org.hullsampler.hull.envelope;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import org.apache.commons.rng.UniformRandomProvider;
import org.hullsampler.numeric.Line;
import org.hullsampler.numeric.LogScale;
import org.hullsampler.target.Node;
import org.hullsampler.target.Target;
import org.hullsampler.target.Thresholds;
import org.jspecify.annotations.Nullable;

/** An envelope and a squeeze over a target's support, as a chain of pieces that is refined in place. */
public abstract class Hull {
    /** The logs of the areas under the squeeze and under the envelope. */
    public record Areas(double squeeze, double envelope) {
        public double ratio() {
            return Math.exp(squeeze - envelope);
        }
    }

    private static final int PIECES_RESERVED_AT_ONCE = 512;
    private static final int BYTES_PER_PIECE = 280;
    private static final int STEPS_PER_PIECE = 20;
    /** A term this far below the largest adds nothing to a sum of doubles. */
    private static final double NEGLIGIBLE = -50;

    protected final Target target;
    private @Nullable Piece first;
    private @Nullable GuideTable guideTable;
    private int size;
    private int reserved = PIECES_RESERVED_AT_ONCE;

    protected Hull(Target target) {
        this.target = target;
    }

    /** Adapts to a proposal in the piece. Returns the new pieces, which are none if nothing changed. */
    public abstract List<Piece> adapt(Piece piece, Node proposal);

    /** Refines the piece at a point that the hull chooses. Returns false if the piece cannot be refined. */
    public abstract boolean split(Piece piece);

    public abstract int nodeCount();

    public abstract double[] nodes();

    public final Target target() {
        return target;
    }

    public final Piece first() {
        return Objects.requireNonNull(first);
    }

    public final List<Piece> pieces() {
        List<Piece> pieces = new ArrayList<>(size);
        for (Piece piece = first; piece != null; piece = piece.next) {
            pieces.add(piece);
        }
        return pieces;
    }

    public final Piece pick(UniformRandomProvider random) {
        GuideTable current = guideTable;
        if (current == null) {
            target.meter().spend(size);
            guideTable = current = new GuideTable(first(), size);
        }
        return current.pick(random);
    }

    public final Piece find(double x) {
        return first().successorAt(x);
    }

    /** The log density at a node that rounding has blurred. Only for a hull whose bounds are proved. */
    public final double resolve(Node node, Thresholds levels) {
        Piece piece = find(node.x());
        double r = piece.coordinate(node.x());
        double top = piece.envelopeAt(r);
        if (top == LogScale.ZERO) {
            return top;
        }
        return Double.isFinite(top)
                ? top + piece.logRatio(target, r, node, levels.plus(-top))
                : target.resolve(node.x(), levels);
    }

    /**
     * Replaces the pieces from {@code from} to {@code to} by {@code fresh}. Both are null for a hull's first pieces.
     */
    protected final void replace(@Nullable Piece from, @Nullable Piece to, List<Piece> fresh) {
        Piece before = from == null ? null : from.previous;
        Piece after = to == null ? null : to.next;
        for (Piece old = from; old != null && old != after; old = old.next) {
            old.replacement = fresh.get(0);
            size--;
            if (guideTable != null) {
                guideTable.retire(old);
            }
        }
        for (Piece piece : fresh) {
            link(before, piece);
            before = piece;
        }
        if (after != null) {
            link(before, after);
        }
        size += fresh.size();
        guideTable = guideTable != null && guideTable.add(fresh) ? guideTable : null;
        target.meter().spend((long) STEPS_PER_PIECE * fresh.size());
        for (; size > reserved; reserved += PIECES_RESERVED_AT_ONCE) {
            target.meter().reserve((long) PIECES_RESERVED_AT_ONCE * BYTES_PER_PIECE);
        }
    }

    private void link(@Nullable Piece before, Piece piece) {
        piece.previous = before;
        if (before == null) {
            first = piece;
        } else {
            before.next = piece;
        }
    }

    public final Areas areas() {
        return new Areas(logSum(Piece::logSqueezeArea), logSum(Piece::logArea));
    }

    private double logSum(ToDoubleFunction<Piece> logTerm) {
        double largest = LogScale.ZERO;
        for (Piece piece = first; piece != null; piece = piece.next) {
            largest = Math.max(largest, logTerm.applyAsDouble(piece));
        }
        if (!Double.isFinite(largest)) {
            return largest;
        }
        double sum = 0;
        for (Piece piece = first; piece != null; piece = piece.next) {
            sum += scaled(logTerm.applyAsDouble(piece), largest);
        }
        return largest + Math.log(sum);
    }

    private static double scaled(double log, double logUnit) {
        return log - logUnit < NEGLIGIBLE ? 0 : Math.exp(log - logUnit);
    }

    /**
     * Splits, round by round, the pieces with more than the mean gap between envelope and squeeze, until the squeeze
     * holds the given share of the envelope's area. False if a limit comes first.
     */
    public final boolean tighten(double ratio, int maxNodes, long stepLimit) {
        while (true) {
            Areas areas = areas();
            target.meter().spend(4L * size);
            if (areas.envelope == LogScale.ZERO || areas.ratio() >= ratio) {
                return true;
            }
            List<Piece> loosest = loosest(areas.envelope, 1 - ratio);
            if (loosest.isEmpty()) {
                return false;
            }
            for (Piece piece : loosest) {
                if (nodeCount() >= maxNodes || target.meter().steps() > stepLimit) {
                    return false;
                }
                piece.indivisible = piece.replacement == null && !split(piece);
            }
        }
    }

    private List<Piece> loosest(double logTotal, double allowedGap) {
        List<Piece> pieces = pieces();
        if (logTotal == Double.POSITIVE_INFINITY) {
            pieces.removeIf(piece -> piece.logArea < logTotal);
            return pieces.stream().anyMatch(piece -> piece.indivisible) ? List.of() : pieces;
        }
        double[] gaps = new double[pieces.size()];
        double sum = 0;
        for (int i = 0; i < gaps.length; i++) {
            Piece piece = pieces.get(i);
            gaps[i] =
                    piece.indivisible ? 0 : scaled(piece.logArea, logTotal) - scaled(piece.logSqueezeArea(), logTotal);
            sum += gaps[i];
        }
        List<Piece> loosest = new ArrayList<>();
        for (int i = 0; i < gaps.length && sum > allowedGap / 100; i++) {
            if (gaps[i] * gaps.length >= 0.99 * sum) {
                loosest.add(pieces.get(i));
            }
        }
        return loosest;
    }

    /** A point under the envelope, by its piece and its coordinate there. */
    public record Place(Piece piece, double r) {
        public double x() {
            return piece.position(r);
        }
    }

    /** The envelope's quantiles at the middles of {@code count} equal shares. */
    public final List<Place> quantiles(int count) {
        List<Place> places = new ArrayList<>(count);
        double logTotal = logSum(Piece::logArea);
        double below = 0;
        for (Piece piece = first; piece != null; piece = piece.next) {
            double share = scaled(piece.logArea, logTotal);
            // Slightly off the middle, so that no point is a round number at which the formula may jump.
            for (double level;
                    places.size() < count && (level = (places.size() + 0.500123) / count) < below + share; ) {
                places.add(new Place(piece, piece.quantile((level - below) / share)));
            }
            below += share;
        }
        return places;
    }

    /** The pieces of the envelope, with the target's offset put back, and without those where it is zero. */
    public final List<PieceView> envelope(List<Piece> pieces) {
        return views(pieces, piece -> piece.envelope);
    }

    public final List<PieceView> squeeze(List<Piece> pieces) {
        return views(pieces, piece -> piece.squeeze);
    }

    private List<PieceView> views(List<Piece> pieces, Function<Piece, Line> line) {
        return pieces.stream()
                .filter(piece -> line.apply(piece).isFinite())
                .map(piece -> piece.view(line.apply(piece), target.offset()))
                .toList();
    }
}
