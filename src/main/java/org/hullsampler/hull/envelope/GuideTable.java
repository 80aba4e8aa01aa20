package org.hullsampler.hull.envelope;

import java.util.Arrays;
import java.util.List;
import org.apache.commons.rng.UniformRandomProvider;
import org.hullsampler.numeric.LogScale;

/**
 * Picks a piece with probability proportional to its area, in constant time, by the indexed search of Chen and Asau
 * (1974), AIIE Transactions 6(2); see Devroye (1986), Non-Uniform Random Variate Generation, III.2.4.
 *
 * <p>A replaced piece stays in the table, and picking it restarts the pick; its replacements are appended. So the table
 * is rebuilt only now and then. The samplers of commons-math3 and Commons RNG cannot be updated.
 */
final class GuideTable {
    /** The share of the table that replaced pieces may hold before it is rebuilt. */
    private static final double MOST_WASTE = 0.1;
    /** Up to this many pieces, a scan is faster than building the guide. */
    private static final int LINEAR_SCAN = 8;

    private final Piece[] pieces;
    private final double[] cumulative;
    private final int[] guide;
    private final double logUnit;
    private final int guided;
    private final double guideScale;
    private int count;
    private double total;
    private double waste;

    GuideTable(Piece first, int size) {
        pieces = new Piece[size + size / 4];
        cumulative = new double[pieces.length];
        double largest = LogScale.ZERO;
        for (Piece piece = first; piece != null; piece = piece.next) {
            largest = Math.max(largest, piece.logArea);
        }
        logUnit = largest;
        for (Piece piece = first; piece != null; piece = piece.next) {
            append(piece);
        }
        guided = count;
        guide = new int[count <= LINEAR_SCAN ? 1 : 4 * count];
        guideScale = guide.length / total;
        for (int slot = 1, i = 0; slot < guide.length; slot++) {
            while (i < count - 1 && cumulative[i] * guideScale < slot) {
                i++;
            }
            guide[slot] = i;
        }
    }

    Piece pick(UniformRandomProvider random) {
        while (true) {
            double level = random.nextDouble() * total;
            int slot = (int) (level * guideScale);
            int i = slot < guide.length ? guide[slot] : amongAppended(level);
            while (i < count - 1 && cumulative[i] <= level) {
                i++;
            }
            if (pieces[i].replacement == null) {
                return pieces[i];
            }
        }
    }

    private int amongAppended(double level) {
        int place = Arrays.binarySearch(cumulative, guided - 1, count, level);
        return Math.min(count - 1, place >= 0 ? place : -place - 1);
    }

    void retire(Piece piece) {
        waste += Math.exp(piece.logArea - logUnit);
    }

    /** Appends the pieces. Returns false if the table is full or wasteful, and must be rebuilt. */
    boolean add(List<Piece> fresh) {
        if (count + fresh.size() > pieces.length) {
            return false;
        }
        fresh.forEach(this::append);
        return waste <= MOST_WASTE * total && total < Double.POSITIVE_INFINITY;
    }

    private void append(Piece piece) {
        double weight = Math.exp(piece.logArea - logUnit);
        if (weight > 0) {
            total += weight;
            pieces[count] = piece;
            cumulative[count++] = total;
        }
    }
}
