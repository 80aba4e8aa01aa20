package org.hullsampler.sampler;

import com.github.benmanes.caffeine.cache.Cache;
import com.github.benmanes.caffeine.cache.Caffeine;
import java.util.List;
import org.hullsampler.hull.envelope.Hull;
import org.hullsampler.hull.envelope.TangentHull;
import org.hullsampler.hull.table.BoxTable;
import org.hullsampler.refusal.Meter;
import org.hullsampler.target.Target;

/**
 * A hull that no longer changes, with its table of boxes and the evaluations that it took beyond the sampler's own.
 *
 * <p>For a few thousand draws, laying the table is most of the work, and clients ask for the same law again and again.
 * So a log-concave target's table is laid under a hull of its own, which no random number has touched, and the latest
 * are kept. A kept one is what would be built anew, so no answer depends on the cache.
 */
record FrozenHull(Hull hull, BoxTable table, long evaluations) {
    private record Key(List<Object> target, long n, int maxNodes) {}

    /** With more draws the table is a small part of the work, and takes more memory. */
    private static final long MOST_DRAWS = 20_000;

    /** About 3 MB in all. */
    private static final int MOST_KEPT = 32;

    private static final Cache<Key, FrozenHull> KEPT =
            Caffeine.newBuilder().executor(Runnable::run).maximumSize(MOST_KEPT).build();

    /** {@code adapted} is the sampler's own hull, which is frozen in place if no other will serve. */
    static FrozenHull of(Hull adapted, long n, int maxNodes) {
        List<Object> identity = adapted instanceof TangentHull && n <= MOST_DRAWS
                ? adapted.target().identity()
                : null;
        if (identity == null) {
            return new FrozenHull(adapted, ProvedHulls.freeze(adapted, n, maxNodes), 0);
        }
        Key key = new Key(identity, n, maxNodes);
        FrozenHull frozen = KEPT.getIfPresent(key);
        if (frozen == null) {
            // A meter of its own, so that the cache keeps no request alive. The work is that of a few dozen
            // evaluations.
            Target target = adapted.target().fork(new Meter());
            Hull hull = ProvedHulls.tangents(target, maxNodes);
            frozen = new FrozenHull(hull, ProvedHulls.freeze(hull, n, maxNodes), target.evaluations());
            KEPT.put(key, frozen);
        }
        return frozen;
    }
}
