package org.hullsampler.sampler;

import java.util.ArrayDeque;
import java.util.Deque;
import org.hullsampler.numeric.Doubles;
import org.hullsampler.numeric.Interval;
import org.hullsampler.numeric.LogScale;
import org.hullsampler.refusal.Code;
import org.hullsampler.target.Enclosure;
import org.hullsampler.target.Target;

/**
 * Proves that a proposal has no gap where the target has mass. The ceiling cannot show this: where the proposal is
 * undefined, so is the ratio of the two, which then counts as zero.
 */
final class ProposalCover {
    /** All the intervals that are passed over for holding less than this share of the mass hold under 1e-15 of it. */
    private static final double LOG_NEGLIGIBLE = Math.log(1e-20);

    private static final int MOST_INTERVALS = 100_000;

    private ProposalCover() {}

    /** {@code logMass} is about the log of the target's integral, without its offset. */
    static void require(Target target, Target proposal, double logMass) {
        Deque<Interval> open = new ArrayDeque<>();
        open.add(new Interval(
                Math.max(-Double.MAX_VALUE, target.support().lower()),
                Math.min(Double.MAX_VALUE, target.support().upper())));
        for (int tried = 0; !open.isEmpty(); tried++) {
            Interval part = open.remove();
            Enclosure proposed = proposal.over(part);
            if ((proposed.isSolid() && proposed.value().lo() > LogScale.ZERO) || isNegligible(target, part, logMass)) {
                continue;
            }
            double cut = Doubles.cut(part.lo(), part.hi());
            if (cut <= part.lo() || cut >= part.hi()) {
                continue; // A zero at a single point has no mass.
            }
            if (proposed.isZero() && target.at(cut).logDensity() > LogScale.ZERO) {
                throw Ceiling.violated(cut, "No ceiling works: the proposal is zero or undefined there.")
                        .in("options.proposal");
            }
            if (tried > MOST_INTERVALS) {
                throw Code.UNRESOLVABLE
                        .because("The proposal could not be proved positive near x = " + cut
                                + ". Add a small constant to it, or choose a simpler one.")
                        .in("options.proposal");
            }
            open.add(new Interval(part.lo(), cut));
            open.add(new Interval(cut, part.hi()));
        }
    }

    private static boolean isNegligible(Target target, Interval part, double logMass) {
        Enclosure density = target.over(part);
        return density.isZero() || density.value().hi() + Math.log(part.hi() - part.lo()) < logMass + LOG_NEGLIGIBLE;
    }
}
