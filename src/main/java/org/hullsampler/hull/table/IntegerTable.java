package org.hullsampler.hull.table;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.apache.commons.numbers.core.Sum;
import org.hullsampler.hull.proof.IntegerHull;
import org.hullsampler.hull.proof.IntegerRun;
import org.hullsampler.target.Target;

/**
 * Draws from a mass function under its frozen hull. An alias table picks a listed integer, which is a draw; or the part
 * of a run under its floor, whose integers are accepted untested; or the part between its floor and its ceiling, where
 * the mass function decides. For many draws, slots of equal probability come first, most of which simply hold a listed
 * integer (Marsaglia, Tsang and Wang 2004, doi:10.18637/jss.v011.i03); the alias table has what they leave over.
 * Immutable, and shared by threads.
 */
public final class IntegerTable {
    /**
     * A point under the envelope. The heights are logs without the target's offset.
     *
     * @param logHeight for a point that is not {@code tested}, the height that it lies below
     */
    public record Proposal(double k, double logHeight, boolean tested, boolean accepted) {}

    private static final int BYTES_PER_ENTRY = AliasTable.BYTES_PER_WEIGHT + 3 * Double.BYTES;
    private static final int BYTES_PER_SLOT = Integer.BYTES + 2 * Double.BYTES;
    private static final int STEPS_PER_ENTRY = 10;

    /** An integer leaves half a slot over on average, so this many keep the draws that miss a slot to a few percent. */
    private static final int SLOTS_PER_INTEGER = 16;

    private static final int FEWEST_SLOTS = 1024;
    private static final int MOST_SLOTS = 16_384;
    private static final int DRAWS_PER_SLOT = 32;

    /** With fewer of the slots filled, trying them first costs more than it saves. */
    private static final double LEAST_FILLED = 0.8;

    private final int slots;

    /** The entry and the integer of each filled slot. A slot is a box of no width. */
    private final int[] slotEntries;

    private final double[] slotValues;
    private final double[] noWidths;
    private final double[] listed;
    private final double[] logMasses;
    private final List<IntegerRun.Bounded> runs = new ArrayList<>();

    /** The listed integers, and then two entries for each run. */
    private final AliasTable entries;

    public IntegerTable(IntegerHull hull, long draws) {
        int count = 0;
        for (IntegerRun run : hull.runs()) {
            if (run instanceof IntegerRun.Bounded bounded) {
                runs.add(bounded);
            } else {
                count += (int) run.count();
            }
        }
        double[] weights = new double[count + 2 * runs.size()];
        hull.target().meter().reserve((long) BYTES_PER_ENTRY * weights.length);
        hull.target().meter().spend((long) STEPS_PER_ENTRY * weights.length);
        listed = new double[count];
        logMasses = new double[count];
        double logUnit = hull.areas().envelope();
        int entry = 0;
        for (IntegerRun run : hull.runs()) {
            for (int i = 0; run instanceof IntegerRun.Listed list && i < list.count(); i++, entry++) {
                listed[entry] = (double) (list.first() + i);
                logMasses[entry] = list.logMasses()[i];
                weights[entry] = Math.exp(logMasses[entry] - logUnit);
            }
        }
        for (IntegerRun.Bounded run : runs) {
            weights[entry++] = Math.exp(run.logSqueeze() - logUnit);
            weights[entry++] = Math.exp(run.logEnvelope() - logUnit) * capShare(run);
        }
        slots = Integer.highestOneBit((int) Math.min(
                draws / DRAWS_PER_SLOT + 1,
                Math.max(FEWEST_SLOTS, Math.min(MOST_SLOTS, (long) SLOTS_PER_INTEGER * count))));
        slotEntries = takeSlots(weights, count, slots);
        hull.target().meter().reserve((long) BYTES_PER_SLOT * slotEntries.length);
        slotValues =
                Arrays.stream(slotEntries).mapToDouble(each -> listed[each]).toArray();
        noWidths = new double[slotValues.length];
        entries = new AliasTable(weights);
    }

    /** Gives whole slots to the first {@code count} weights, and leaves the rest of each weight, in units of a slot. */
    private static int[] takeSlots(double[] weights, int count, int slots) {
        double perSlot = Sum.of(weights).getAsDouble() / slots;
        Arrays.setAll(weights, i -> weights[i] / perSlot);
        int filled = 0;
        for (int i = 0; i < count; i++) {
            filled += (int) weights[i];
        }
        // One slot at least stays empty, so that the alias table has some weight.
        int[] taken = new int[filled < LEAST_FILLED * slots ? 0 : Math.min(filled, slots - 1)];
        for (int slot = 0, i = 0; slot < taken.length; slot++) {
            while (weights[i] < 1) {
                i++;
            }
            weights[i]--;
            taken[slot] = i;
        }
        return taken;
    }

    private static double capShare(IntegerRun.Bounded run) {
        return -Math.expm1(run.logFloor() - run.logCeiling());
    }

    /** Draws for one thread, whose own target decides the tests. */
    public final class Drawer {
        private final Xoshiro256 random;
        private final Target target;

        public Drawer(Xoshiro256 random, Target target) {
            this.random = random;
            this.target = target;
        }

        /** Gives the draws that calls of {@link #propose} would. Returns the number of rejections. */
        public long fill(double[] draws, int from, int to) {
            long rejections = 0;
            for (int i = from; (i = fillFromSlots(draws, i, to)) < to; ) {
                int entry = entries.pick(random.nextLong());
                if (entry < listed.length) {
                    draws[i++] = listed[entry];
                    continue;
                }
                Proposal proposal = inRun(entry - listed.length);
                if (proposal.accepted) {
                    draws[i++] = proposal.k;
                } else {
                    rejections++;
                }
            }
            return rejections;
        }

        private int fillFromSlots(double[] draws, int from, int to) {
            return slotValues.length == 0
                    ? from
                    : random.drawFromBoxes(slotValues, noWidths, slots - 1, draws, from, to);
        }

        public Proposal propose() {
            int slot = slotEntries.length == 0 ? 0 : (int) random.nextLong() & (slots - 1);
            int entry = slot < slotEntries.length ? slotEntries[slot] : entries.pick(random.nextLong());
            return entry < listed.length
                    ? new Proposal(listed[entry], logMasses[entry], false, true)
                    : inRun(entry - listed.length);
        }

        private Proposal inRun(int entry) {
            IntegerRun.Bounded run = runs.get(entry / 2);
            long k = run.first() + random.nextLong(run.count());
            if (entry % 2 == 0) {
                return new Proposal((double) k, run.logFloor(), false, true);
            }
            double logHeight = run.logCeiling() + Math.log1p(-random.nextDouble() * capShare(run));
            return new Proposal((double) k, logHeight, true, run.isUnderMass(target, k, logHeight));
        }
    }
}
