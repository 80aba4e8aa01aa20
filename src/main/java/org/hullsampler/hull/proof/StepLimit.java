package org.hullsampler.hull.proof;

import org.hullsampler.target.Target;

/**
 * How much work each stage of set-up may do, in steps of the meter; 1e8 steps take about a second. A costly formula,
 * such as a sum over much data, gets at least a fixed number of enclosures instead.
 */
public enum StepLimit {
    /** Enough for a usable hull on any ordinary density. Past it, probes decide whether a loose one will do. */
    FIRST_HULL(10_000_000, 200),
    /** An envelope that is still infinite after the first try seldom becomes finite, so it is given up early. */
    FINITE_ENVELOPE(50_000_000, 400),
    /** All of a proved hull's set-up: a hopeless density is refused in seconds, well before the deadline. */
    WHOLE_HULL(120_000_000, 400),
    /** Finding an end of a mass function's support. Bisection over all the integers takes about 60 proofs. */
    INTEGER_SUPPORT(2_000_000, 150),
    /** Tightening to tell how much mass lies on one double. The share is needed only to about a percent. */
    SINGLE_DOUBLES(20_000_000, 200),
    /** The search for a ceiling. It decides between a refusal and draws, so it gets about as much as a whole hull. */
    SUPREMUM(100_000_000, 400),
    /** Tightening before many draws. It only saves time, so it must stay small beside the draws themselves. */
    BEFORE_MANY_DRAWS(50_000_000, 200),
    /** Finding the mass of a log-concave target that the quick search missed. Tangents need it only roughly. */
    FALLBACK_NODES(10_000_000, 100),
    /** Placing probes of log-concavity. Their result is reported as checked, never as proved. */
    CONCAVITY_PROBES(5_000_000, 100),
    /** Estimating the acceptance rate of plain rejection, for which one digit is enough. */
    ACCEPTANCE_RATE(5_000_000, 50),
    /** Placing the first nodes of ARMS, which is valid with any nodes and is often run for a single step. */
    ARMS_NODES(2_000_000, 20);

    private final long steps;
    private final long leastEnclosures;

    StepLimit(long steps, long leastEnclosures) {
        this.steps = steps;
        this.leastEnclosures = leastEnclosures;
    }

    /** The reading of the target's meter at which a stage that starts now must stop. */
    public long from(Target target) {
        return target.stepLimit(steps, leastEnclosures);
    }
}
