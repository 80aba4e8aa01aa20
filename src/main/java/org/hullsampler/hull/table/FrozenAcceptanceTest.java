package org.hullsampler.hull.table;

import org.hullsampler.hull.envelope.Piece;
import org.hullsampler.target.Target;

/** The rejection test under a hull that no longer changes. For one thread. */
public final class FrozenAcceptanceTest implements BoxTable.AcceptanceTest {
    private static final int STEPS_PER_POINT = 10;

    private final Target target;
    private long rejections;

    public FrozenAcceptanceTest(Target target) {
        this.target = target;
    }

    @Override
    public boolean accepts(Piece piece, Piece origin, double r, double x, double logHeight) {
        target.meter().spend(STEPS_PER_POINT);
        double logUniform = logHeight - piece.envelopeAt(r);
        if (logUniform > 0) {
            return false; // The point is in a cap but above the envelope, so it does not count as a proposal.
        }
        boolean under = Double.isFinite(x)
                && (logHeight <= piece.squeezeAt(r)
                        || logUniform <= piece.logRatio(target, r, target.at(x), logUniform));
        rejections += under ? 0 : 1;
        return under;
    }

    public long rejections() {
        return rejections;
    }
}
