package org.hullsampler.hull.table;

import java.util.ArrayList;
import java.util.List;
import org.hullsampler.hull.proof.IntegerHull;
import org.hullsampler.hull.proof.IntegerRun;
import org.hullsampler.target.Target;

/**
 * Draws from a mass function under its frozen hull. An alias table picks a listed integer, which is a draw; or the part
 * of a run under its floor, whose integers are accepted untested; or the part between its floor and its ceiling, where
 * the mass function decides. Immutable, and shared by threads.
 */
public final class IntegerTable {
    /**
     * A point under the envelope. The heights are logs without the target's offset.
     *
     * @param logHeight for a point that is not {@code tested}, the height that it lies below
     */
    public record Proposal(double k, double logHeight, boolean tested, boolean accepted) {}

    private static final int BYTES_PER_ENTRY = AliasTable.BYTES_PER_WEIGHT + 3 * Double.BYTES;
    private static final int STEPS_PER_ENTRY = 10;

    private final double[] listed;
    private final double[] logMasses;
    private final List<IntegerRun.Bounded> runs = new ArrayList<>();

    /** The listed integers, and then two entries for each run. */
    private final AliasTable entries;

    public IntegerTable(IntegerHull hull) {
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
        entries = new AliasTable(weights);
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
            for (int i = from; i < to; ) {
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

        public Proposal propose() {
            int entry = entries.pick(random.nextLong());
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
