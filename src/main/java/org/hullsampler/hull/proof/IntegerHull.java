package org.hullsampler.hull.proof;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import org.hullsampler.hull.envelope.Hull;
import org.hullsampler.numeric.Interval;
import org.hullsampler.numeric.LogScale;
import org.hullsampler.refusal.Code;
import org.hullsampler.target.Bounds;
import org.hullsampler.target.Target;

/**
 * A proved envelope and squeeze for a mass function of any shape, as runs of integers. A loose run is cut in two and a
 * short one is listed, so the work does not grow with the width of the support. Level bounds over runs are the table
 * method of Ahrens (1995), Computing 54(2); here they are proved, so no mode need be known.
 */
public final class IntegerHull {
    private static final double LARGEST = 0x1p53;
    private static final double FIRST_RATIO = 0.4;
    /** The lowest acceptance rate that is served. */
    private static final double WORST_RATIO = 0.01;

    private static final int MOST_RUNS = 60_000;
    private static final double BRACKET_ROUNDING = 1e-12;
    private static final int PROBES = 512;
    private static final double GOLDEN_SHARE = (Math.sqrt(5) - 1) / 2;
    private static final int STEPS_PER_RUN_AND_ROUND = 10;

    /** An integer is listed if it is likely to be drawn this often, which repays its one evaluation. */
    private static final double DRAWS_TO_LIST = 8;

    /** An alias table of more integers would not stay in the processor's cache. */
    private static final int MOST_LISTED_FOR_SPEED = 1 << 15;

    /** Bounds this close tell well enough which integers are worth listing. */
    private static final double RATIO_TO_LIST = 0.8;

    /** The gap of k level runs falls as 1/k, so n draws are cheapest at a gap of about sqrt(this/n). */
    private static final double RUN_COST = 200;

    private final Target target;
    private final IntegerRunProver prover;
    private final Bounds support;
    private List<IntegerRun> runs;
    /** The largest mass that a probe has found: a lower bound on the sum where no run has a squeeze. */
    private double logLargestProbe = LogScale.ZERO;

    /** A hull that can be drawn from, or a refusal. */
    public IntegerHull(Target target) {
        this.target = target;
        prover = new IntegerRunProver(target);
        Bounds whole = new Bounds(
                Math.ceil(target.support().lower()) + 0.0,
                Math.floor(target.support().upper()));
        if (whole.lower() > whole.upper()) {
            throw Code.NO_MASS.because("No integer lies within the bounds " + target.support() + ".");
        }
        if (whole.lower() > LARGEST || whole.upper() < -LARGEST) {
            throw IntegerTail.beyond("lies");
        }
        IntegerTail below = new IntegerTail(target, new Bounds(whole.lower(), -LARGEST));
        IntegerTail above = new IntegerTail(target, new Bounds(LARGEST, whole.upper()));
        long first = (long) Math.max(-LARGEST, whole.lower());
        long last = (long) Math.min(LARGEST, whole.upper());
        runs = prover.prove(first, last, new IntegerRun.Bounded(first, last, LogScale.ZERO, Double.POSITIVE_INFINITY));
        double logMass = setUp();
        below.requireNegligible(logMass);
        above.requireNegligible(logMass);
        if (runs.isEmpty()) {
            throw Code.NO_MASS.because(
                    "The mass function is zero or undefined at every integer in " + target.support() + ".");
        }
        support = new Bounds(below.isEmpty() ? end(true) : whole.lower(), above.isEmpty() ? end(false) : whole.upper());
        target.narrowTo(support);
        checkNoise();
    }

    /** Checks rounding in the heaviest run, since it is about the same all over the mass. */
    private void checkNoise() {
        IntegerRun heaviest = Collections.max(
                runs, Comparator.comparingDouble(IntegerRun::logSqueeze).thenComparingDouble(IntegerRun::logEnvelope));
        long k = heaviest.first() + heaviest.count() / 3;
        double error = heaviest instanceof IntegerRun.Listed listed
                ? listed.error()
                : target.at((double) k).error();
        PrecisionCheck.reportNoise(target, Double.isFinite(error) ? error : 0, (double) k);
    }

    /**
     * Returns about the log of the sum. A mass function such as one of even numbers only has no squeeze on long runs.
     */
    private double setUp() {
        long lastStep = StepLimit.WHOLE_HULL.from(target);
        if (tighten(FIRST_RATIO, StepLimit.FIRST_HULL.from(target))) {
            return areas().squeeze();
        }
        double rate = probedRate();
        if (rate < 10 * WORST_RATIO) {
            rate = tighten(FIRST_RATIO, lastStep) ? FIRST_RATIO : Math.max(probedRate(), areas().ratio());
        }
        if (!(rate >= WORST_RATIO)) {
            IntegerRun worst = Collections.max(runs, Comparator.comparingDouble(IntegerRun::logEnvelope));
            throw Code.UNRESOLVABLE.because(
                    "No usable envelope was found within the work limit. The integers at fault are those from "
                            + worst.first() + " to " + worst.last()
                            + ", where the mass function may be mostly zero, or its terms overflow or cancel. Give bounds that hold only the integers that are meant, or rewrite the formula.");
        }
        return areas().envelope() + Math.log(rate);
    }

    /** Estimates the acceptance rate, at points that no period of the integers is likely to share. */
    private double probedRate() {
        double logTotal = areas().envelope();
        double accepted = 0;
        double below = 0;
        int probe = 0;
        for (IntegerRun run : Double.isFinite(logTotal) ? runs : List.<IntegerRun>of()) {
            below += Math.exp(run.logEnvelope() - logTotal);
            for (; probe < PROBES && (probe + 0.5) / PROBES < below; probe++) {
                if (run instanceof IntegerRun.Bounded bounded) {
                    double logMass = prover.at(run.first() + (long) (probe * GOLDEN_SHARE % 1 * run.count()))
                            .logDensity();
                    logLargestProbe = Math.max(logLargestProbe, logMass);
                    accepted += Math.exp(logMass - bounded.logCeiling());
                } else {
                    accepted++;
                }
            }
        }
        return accepted / PROBES;
    }

    /** The outermost integer with mass, or a bound on it if the work limit comes first. */
    private double end(boolean lower) {
        long stepLimit = StepLimit.INTEGER_SUPPORT.from(target);
        runs = new ArrayList<>(runs);
        while (true) {
            int index = lower ? 0 : runs.size() - 1;
            IntegerRun run = runs.get(index);
            long k = lower ? run.first() : run.last();
            if (run instanceof IntegerRun.Listed listed) {
                while (listed.logMasses()[(int) (k - run.first())] == LogScale.ZERO) {
                    k += lower ? 1 : -1;
                }
                return (double) k;
            }
            if (run.logSqueeze() > LogScale.ZERO
                    || prover.at(k).logDensity() > LogScale.ZERO
                    || target.meter().steps() > stepLimit) {
                return (double) k;
            }
            runs.remove(index);
            runs.addAll(index, prover.split((IntegerRun.Bounded) run));
        }
    }

    /** Makes the hull as tight as so many draws are worth. */
    public void tightenFor(long draws, int mostRuns) {
        long stepLimit = StepLimit.BEFORE_MANY_DRAWS.from(target);
        double ratio = 1 - Math.sqrt(RUN_COST / (double) draws);
        tighten(Math.min(RATIO_TO_LIST, ratio), mostRuns, stepLimit);
        double logLeastMass =
                areas().envelope() + Math.log(Math.max(DRAWS_TO_LIST / (double) draws, 1.0 / MOST_LISTED_FOR_SPEED));
        runs = runs.stream()
                .map(run -> run instanceof IntegerRun.Bounded bounded
                                && bounded.logCeiling() >= logLeastMass
                                && target.meter().steps() <= stepLimit
                        ? prover.list(run.first(), run.last())
                        : run)
                .filter(run -> run.logEnvelope() > LogScale.ZERO)
                .toList();
        tighten(ratio, mostRuns, stepLimit);
    }

    public boolean tighten(double ratio, long stepLimit) {
        return tighten(ratio, MOST_RUNS, stepLimit);
    }

    /**
     * Splits, round by round, the runs with more than the mean gap between envelope and squeeze, until the squeeze
     * holds the given share of the envelope. False if a limit comes first.
     */
    private boolean tighten(double ratio, int mostRuns, long stepLimit) {
        for (Hull.Areas areas = areas(); !runs.isEmpty() && !(areas.ratio() >= ratio); areas = areas()) {
            if (runs.size() >= Math.min(mostRuns, MOST_RUNS) || target.meter().steps() > stepLimit) {
                return false;
            }
            double meanGap = (1 - areas.ratio()) / runs.size();
            List<IntegerRun> refined = new ArrayList<>();
            for (IntegerRun run : runs) {
                boolean loose = areas.envelope() == Double.POSITIVE_INFINITY
                        ? run.logEnvelope() == Double.POSITIVE_INFINITY
                        : Math.exp(run.logEnvelope() - areas.envelope()) - Math.exp(run.logSqueeze() - areas.envelope())
                                >= 0.5 * meanGap;
                if (loose
                        && run instanceof IntegerRun.Bounded bounded
                        && target.meter().steps() <= stepLimit) {
                    refined.addAll(prover.split(bounded));
                } else {
                    refined.add(run);
                }
            }
            runs = refined;
            target.meter().spend((long) STEPS_PER_RUN_AND_ROUND * runs.size());
        }
        return true;
    }

    /** The logs of bounds on the sum of the mass function, less the target's offset. */
    public Hull.Areas areas() {
        double squeeze = LogScale.ZERO;
        double envelope = LogScale.ZERO;
        for (IntegerRun run : runs) {
            squeeze = LogScale.add(squeeze, run.logSqueeze());
            envelope = LogScale.add(envelope, run.logEnvelope());
        }
        return new Hull.Areas(Math.max(squeeze, logLargestProbe), envelope);
    }

    /** Brackets the log of the sum of the mass function as given. */
    public Interval logTotal() {
        Hull.Areas areas = areas();
        double slack =
                BRACKET_ROUNDING * (1 + Math.abs(areas.envelope()) + Math.abs(target.offset())) + target.offsetError();
        for (IntegerRun run : runs) {
            slack += run instanceof IntegerRun.Listed listed
                    ? listed.error() * Math.exp(run.logEnvelope() - areas.squeeze())
                    : 0;
        }
        return new Interval(
                Math.min(areas.squeeze(), areas.envelope()) + target.offset() - slack,
                areas.envelope() + target.offset() + slack);
    }

    /** In ascending order. The integers between them have no mass. */
    public List<IntegerRun> runs() {
        return Collections.unmodifiableList(runs);
    }

    public Bounds support() {
        return support;
    }

    public Target target() {
        return target;
    }

    public IntegerRunProver prover() {
        return prover;
    }
}
