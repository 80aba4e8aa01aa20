package org.hullsampler.formula.enclosure;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.PriorityQueue;
import java.util.Queue;
import org.hullsampler.numeric.Defined;
import org.hullsampler.numeric.Interval;
import org.hullsampler.numeric.Jet;

/**
 * A sum's rows in groups, each enclosed by one run of the term on the ranges of its inputs. The group that leaves the
 * most in doubt is halved first, until the groups cost little beside the width of x itself. This is the error control
 * of tree codes for kernel sums (Gray and Moore 2003, doi:10.1137/1.9781611972733.19).
 */
final class GroupCover {
    /** {@code term} is already weighted. {@code rowDoubt} is that of one row in or near the group. */
    private record Part(RowGroup group, Jet term, double doubt, double rowDoubt) {}

    /** Up to this many times the width that single rows would give, more cuts of x cost less than a pass over them. */
    private static final double FAIRLY_FINE = 8;

    /** A group is fine enough if its enclosure is no more than this many times as wide as that of one of its rows. */
    private static final double FINE_ENOUGH = 1.5;

    /** Groups that are left coarse may add this share to the doubt. */
    private static final double NEGLIGIBLE = 0.02;

    private final Registers<Jet> registers;
    private final int sum;
    private final boolean bounded;
    private final Queue<Part> coarse =
            new PriorityQueue<>(Comparator.comparingDouble(Part::doubt).reversed());
    private final List<Part> fine = new ArrayList<>();
    private double fineDoubt;
    private boolean hasUnboundedRow;

    /** {@code registers} hold all that is free of the rows, over {@code x}. */
    GroupCover(Registers<Jet> registers, int sum, RowGroup all, Interval x, int mostGroups) {
        this.registers = registers;
        this.sum = sum;
        bounded = x.isBounded();
        add(all, 0);
        while (!isSettled() && coarse.size() + fine.size() < mostGroups) {
            refine(coarse.remove());
        }

        fine.addAll(coarse);
    }

    /** False if the single rows would give a much narrower enclosure. */
    boolean isFairlyFine() {
        return hasUnboundedRow
                || fine.stream().mapToDouble(Part::doubt).sum()
                        <= FAIRLY_FINE
                                * fine.stream()
                                        .mapToDouble(part -> Math.min(part.doubt, part.group.weight() * part.rowDoubt))
                                        .sum();
    }

    Jet total() {
        return registers.total(fine.size(), index -> fine.get(index).term);
    }

    List<RowGroup> groups() {
        return fine.stream().map(Part::group).toList();
    }

    private boolean isSettled() {
        return coarse.isEmpty()
                || (coarse.element().doubt * coarse.size() <= NEGLIGIBLE * fineDoubt
                        && coarse.element().doubt < Double.POSITIVE_INFINITY);
    }

    private void add(RowGroup group, double rowDoubt) {
        Jet term = registers.termOfGroup(sum, group);
        Part part = new Part(
                group,
                registers.weighted(group.weight(), term),
                group.weight() * doubt(term),
                group.size() == 1 ? doubt(term) : rowDoubt);
        if (group.size() == 1 || part.doubt == 0) {
            keep(part);
        } else {
            coarse.add(part);
        }
    }

    private void keep(Part part) {
        fine.add(part);
        hasUnboundedRow |= part.doubt == Double.POSITIVE_INFINITY;
        // One row without a bound must not make all the others look negligible: they may be what makes the sum zero.
        fineDoubt += part.doubt < Double.POSITIVE_INFINITY ? part.doubt : 0;
    }

    private void refine(Part part) {
        RowGroup group = part.group;
        double ofOneRow = doubt(registers.termOfRow(sum, group.table(), group.anyRow()));
        hasUnboundedRow |= ofOneRow == Double.POSITIVE_INFINITY;
        if (part.doubt <= FINE_ENOUGH * group.weight() * ofOneRow
                && !(bounded && ofOneRow == Double.POSITIVE_INFINITY)) {
            keep(new Part(group, part.term, part.doubt, ofOneRow));
        } else {
            group.halves(() -> mostTellingInput(group)).forEach(half -> add(half, ofOneRow));
        }
    }

    /** The input whose range accounts for most of the doubt; among equals, they take turns as the groups shrink. */
    private int mostTellingInput(RowGroup group) {
        int inputs = group.ranges().size();
        int best = 0;
        double least = Double.NaN;
        for (int turn = 0; turn < inputs && inputs > 1; turn++) {
            int k = (turn + Integer.numberOfLeadingZeros(group.size())) % inputs;
            if (!group.ranges().get(k).isPoint()) {
                List<Interval> ranges = new ArrayList<>(group.ranges());
                ranges.set(k, Interval.of(group.table().values[k][group.anyRow()]));
                double left = doubt(registers.termOfRanges(sum, ranges));
                if (!(left >= least)) {
                    best = k;
                    least = left;
                }
            }
        }
        return best;
    }

    private static double doubt(Jet term) {
        return term.defined() == Defined.NOWHERE
                ? 0
                : term.defined() == Defined.PERHAPS
                        ? Double.POSITIVE_INFINITY
                        : term.value().width();
    }
}
