package org.hullsampler.formula.enclosure;

import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.hullsampler.formula.eval.Evaluator;
import org.hullsampler.formula.eval.RowTable;
import org.hullsampler.numeric.Defined;
import org.hullsampler.numeric.Doubles;
import org.hullsampler.numeric.Interval;
import org.hullsampler.numeric.Jet;
import org.jspecify.annotations.Nullable;

/**
 * Encloses a sum over many rows without running intervals through each. Groups of rows bound it roughly, and bound its
 * curvature well; on a narrow range, the sum's point values at the two ends then give a {@link Secant}, which also
 * serves the ranges inside it. Where neither will do, the caller takes the rows one by one.
 */
final class LongSum {
    /** With fewer distinct rows, groups save nothing. */
    private static final int FEWEST_ROWS = 200;

    /** Finding and enclosing a group costs about as much as the point values of so many rows. */
    private static final int ROWS_FOR_A_GROUP = 128;

    private static final int FEWEST_GROUPS = 64;
    private static final int MOST_GROUPS = 400;

    private static final int MOST_GROUPS_IN_A_SERIES = 24;

    /** Across fewer doubles than this, a secant's slope is mostly rounding. */
    private static final double FEWEST_DOUBLES = 0x1p16;

    private static final long BYTES_PER_ROW = 4;
    private static final long BYTES_PER_SECANT = 400;
    private static final int SECANTS_RESERVED_AT_ONCE = 256;

    private final Evaluator evaluator;
    private final int sum;
    private final RowGroup all;
    private final Map<Double, Optional<Interval>> points = new HashMap<>();

    /** By their middles. */
    private final NavigableMap<Double, Secant> secants = new TreeMap<>();

    private LongSum(Evaluator evaluator, int sum, RowGroup all) {
        this.evaluator = evaluator;
        this.sum = sum;
        this.all = all;
    }

    /** Null for a sum whose rows are better taken one by one. */
    static @Nullable LongSum of(Evaluator evaluator, int sum) {
        RowTable table = evaluator.tableOf(sum);
        if (table == null || table.count < FEWEST_ROWS) {
            return null;
        }
        evaluator.meter.reserve(BYTES_PER_ROW * table.count);
        RowGroup all = RowGroup.of(table);
        return all == null ? null : new LongSum(evaluator, sum, all);
    }

    static boolean isWideEnough(Interval x) {
        return Doubles.between(x.lo(), x.hi()) >= FEWEST_DOUBLES;
    }

    /** The jets over x and at a point of it; or null. {@code registers} hold all that is free of the rows, over x. */
    CentredArithmetic.@Nullable Pair enclose(Registers<Jet> registers, Interval x, double point) {
        Secant known = narrowestCovering(x);
        if (known != null && known.isSharpOn(x)) {
            return new CentredArithmetic.Pair(known.over(x), known.at(point));
        }
        Secant inherited =
                known != null && known.lendsCurvatureTo(x) ? secantOver(x, known.curvature(), known.reach()) : null;
        if (inherited != null) {
            return new CentredArithmetic.Pair(inherited.over(x), inherited.at(point));
        }
        GroupCover cover = new GroupCover(registers, sum, all, x, mostGroups());
        Jet rough = cover.total();
        Secant secant = isWorthASecant(x, rough) ? secantOver(x, rough.curvature(), x.width()) : null;
        if (secant != null) {
            return new CentredArithmetic.Pair(
                    secant.over(x).meet(rough), secant.at(point).meet(rough));
        }
        // Where the sum is smooth, cutting the range leads to secants.
        boolean willDo = cover.isFairlyFine()
                || !x.isBounded()
                || (rough.curvature().isBounded() && !isWorthASecant(x, rough))
                || rough.defined() == Defined.NOWHERE
                || rough.value().isLogZero();
        return willDo ? new CentredArithmetic.Pair(rough, rough) : null;
    }

    Jet roughlyOver(Registers<Jet> registers, Interval x) {
        return new GroupCover(registers, sum, all, x, mostGroups()).total();
    }

    private int mostGroups() {
        return Math.max(FEWEST_GROUPS, Math.min(MOST_GROUPS, all.size() / ROWS_FOR_A_GROUP));
    }

    /** Groups for a series that starts on x. */
    List<RowGroup> groupsOver(Registers<Jet> registers, Interval x) {
        return new GroupCover(registers, sum, all, x, MOST_GROUPS_IN_A_SERIES).groups();
    }

    /** Whether the sum is smooth on x, and a secant would be narrower than the groups' own bound. */
    private static boolean isWorthASecant(Interval x, Jet rough) {
        return rough.defined() == Defined.EVERYWHERE
                && rough.curvature().isBounded()
                && rough.curvature().magnitude() * x.width() * x.width()
                        < 4 * rough.value().width();
    }

    /** Null if the sum's value at an end is not its limit there. */
    private @Nullable Secant secantOver(Interval x, Interval curvature, double reach) {
        Interval atFrom = valueAt(x.lo());
        Interval atTo = atFrom != null ? valueAt(x.hi()) : null;
        if (atFrom == null || atTo == null) {
            return null;
        }
        if (secants.size() % SECANTS_RESERVED_AT_ONCE == 0) {
            evaluator.meter.reserve(SECANTS_RESERVED_AT_ONCE * BYTES_PER_SECANT);
        }
        Secant secant = new Secant(x.lo(), x.hi(), atFrom, atTo, curvature, reach);
        secants.put(x.middle(), secant);
        return secant;
    }

    private @Nullable Interval valueAt(double x) {
        return points.computeIfAbsent(x + 0.0, unseen -> {
                    evaluator.evaluate(x);
                    return Optional.ofNullable(evaluator.regularRange(sum));
                })
                .orElse(null);
    }

    /** Ranges are cut in two, so a secant that covers one has its middle at or next to an end of it. */
    private @Nullable Secant narrowestCovering(Interval x) {
        return Stream.of(
                        secants.floorEntry(x.lo()),
                        secants.floorEntry(x.middle()),
                        secants.ceilingEntry(x.middle()),
                        secants.ceilingEntry(x.hi()))
                .filter(Objects::nonNull)
                .map(Map.Entry::getValue)
                .filter(secant -> secant.covers(x))
                .min(Comparator.comparingDouble(Secant::width))
                .orElse(null);
    }
}
