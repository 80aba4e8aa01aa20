package org.hullsampler.sampler;

import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.hullsampler.hull.envelope.Hull;
import org.hullsampler.hull.envelope.SecantHull;
import org.hullsampler.hull.proof.IntervalHull;
import org.hullsampler.hull.proof.SingleDoubles;
import org.hullsampler.hull.proof.StepLimit;
import org.hullsampler.numeric.LogScale;
import org.hullsampler.refusal.Code;
import org.hullsampler.target.Bounds;
import org.hullsampler.target.Concavity;
import org.hullsampler.target.Node;
import org.hullsampler.target.Target;
import org.jspecify.annotations.Nullable;

/**
 * The first proposal of ARMS. It never depends on the chain's start, or one step would not leave the target invariant.
 */
record ArmsStart(SecantHull proposal, @Nullable Hull proved) {
    private static final int DEFAULT_POINTS = 12;
    private static final int GRID_POINTS = 64;

    static ArmsStart of(Target target, Plan plan) {
        double[] given = plan.options().get(Option.INITIAL_POINTS);
        int count = plan.options().get(Option.INITIAL_POINT_COUNT, Math.min(DEFAULT_POINTS, plan.maxNodes()));
        // ARMS needs no proof, but trying for one locates the mass, and refuses a density that is invalid.
        Hull proved = Concavity.isConcaveAtOnce(target)
                ? ProvedHulls.tangents(target, plan.nodeLimit())
                : IntervalHull.attempt(target);
        if (proved == null
                && !Double.isFinite(target.support().upper() - target.support().lower())) {
            throw Code.UNRESOLVABLE.because("No bound was found on the density over " + target.support()
                    + ", so its integral may be infinite. ARMS needs none within finite bounds.");
        }
        if (proved != null) {
            SingleDoubles.requireLightEnds(proved, "ARMS");
        }
        List<Node> nodes = given == null ? List.of() : usable(target, Arrays.stream(given));
        if (!suffice(nodes)) {
            DoubleStream own = proved == null
                    ? grid(target.support(), Math.max(count, Math.min(GRID_POINTS, plan.maxNodes())))
                    : quantiles(proved, count);
            nodes = usable(
                    target, DoubleStream.concat(own, given == null ? DoubleStream.empty() : Arrays.stream(given)));
            if (given != null) {
                target.warn("ARMS needs two initial points, one of them of positive density, so they were extended.");
            }
        }
        if (!suffice(nodes)) {
            throw Code.UNRESOLVABLE.because("No point of positive density was found on " + target.support()
                    + ". Give initialPoints where the mass is.");
        }
        if (proved == null) {
            target.warn(
                    "No bound on the density was found, so it is not known that its integral is finite or that the chain reaches all of its mass.");
        }
        return new ArmsStart(new SecantHull(target, nodes), proved);
    }

    private static DoubleStream quantiles(Hull proved, int count) {
        proved.tighten(0.8, 1000, StepLimit.ARMS_NODES.from(proved.target()));
        return proved.quantiles(count).stream().mapToDouble(Hull.Place::x);
    }

    private static DoubleStream grid(Bounds support, int count) {
        return IntStream.range(0, count)
                .mapToDouble(i -> support.lower() + (i + 0.5) / count * (support.upper() - support.lower()));
    }

    private static List<Node> usable(Target target, DoubleStream points) {
        return target.atEach(points)
                .filter(node -> node.logDensity() == LogScale.ZERO
                        || node.logDensity() + node.error() < Double.POSITIVE_INFINITY)
                .toList();
    }

    private static boolean suffice(List<Node> nodes) {
        return nodes.size() >= 2 && nodes.stream().anyMatch(node -> node.logDensity() > LogScale.ZERO);
    }
}
