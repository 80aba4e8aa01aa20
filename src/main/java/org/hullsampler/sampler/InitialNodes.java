package org.hullsampler.sampler;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.hullsampler.hull.envelope.Hull;
import org.hullsampler.hull.envelope.TangentHull;
import org.hullsampler.hull.proof.IntervalHull;
import org.hullsampler.hull.proof.PrecisionCheck;
import org.hullsampler.hull.proof.StepLimit;
import org.hullsampler.refusal.Code;
import org.hullsampler.target.MassSearch;
import org.hullsampler.target.Node;
import org.hullsampler.target.Target;

/** The nodes that a hull of tangents starts from. */
final class InitialNodes {

    private static final int FALLBACK_NODES = 5;
    private static final double LEAST_USEFUL_RATIO = 0.01;
    /** By how much, on the log scale, a fixed envelope's area may exceed that of a good one. */
    private static final double BEARABLE = 7;

    /** The same for an envelope that adapts, since each new node removes much of the excess. */
    private static final double CURABLE = 1e6;

    private static final int ROOM_TO_ADAPT = 100;

    private InitialNodes() {}

    /** A hull from the user's points or count of points, or else from a search. */
    static TangentHull hull(Target target, Plan plan, NodeRule rule) {
        double[] points = plan.options().get(Option.INITIAL_POINTS);
        double modeGuess = plan.options().get(Option.MODE_GUESS, Double.NaN);
        if (points != null) {
            return throughPoints(
                    target, points, modeGuess, rule.everAdds() && plan.maxNodes() >= points.length + ROOM_TO_ADAPT);
        }
        TangentHull found = new TangentHull(target, found(target, modeGuess, plan.maxNodes()));
        Integer count = plan.options().get(Option.INITIAL_POINT_COUNT);
        if (count == null) {
            return found;
        }
        found.tighten(0.95, 100, Long.MAX_VALUE);
        TangentHull spread = new TangentHull(target, atQuantiles(found, count));
        return spread.areas().envelope() < Double.POSITIVE_INFINITY
                ? spread
                : throughPoints(target, spread.nodes(), modeGuess, true);
    }

    /** Nodes around the mass. Where the quick search fails, a proved hull finds the mass or says what is wrong. */
    static List<Node> found(Target target, double modeGuess, int maxNodes) {
        List<Node> nodes = new MassSearch(target).find(modeGuess);
        nodes = hasVagueSlope(nodes) ? List.of() : nodes;
        if (nodes.isEmpty() || !PrecisionCheck.isAmple(nodes)) {
            Hull proved = IntervalHull.of(target, Integer.MAX_VALUE);
            if (nodes.isEmpty()) {
                proved.tighten(0.9, 2000, StepLimit.FALLBACK_NODES.from(target));
                nodes = atQuantiles(proved, FALLBACK_NODES);
            }
            if (!(new TangentHull(target, nodes).areas().envelope()
                    < proved.areas().envelope() + BEARABLE)) {
                throw Code.UNRESOLVABLE.because("No tangents were found that bound the density on " + target.support()
                        + ". Shift or rescale x.");
            }
        } else if (isNoisy(nodes)) {
            PrecisionCheck.checkNoiseAmong(target, nodes);
        }
        return nodes.size() > maxNodes ? List.of(nodes.get(0), nodes.get(nodes.size() - 1)) : nodes;
    }

    /** Whether a slope is so much in doubt that its tangent is of no use across the mass. */
    private static boolean hasVagueSlope(List<Node> nodes) {
        for (Node node : nodes) {
            if (node.slopeError()
                            * (nodes.get(nodes.size() - 1).x() - nodes.get(0).x())
                    > TangentHull.TOO_NOISY) {
                return true;
            }
        }
        return false;
    }

    private static boolean isNoisy(List<Node> nodes) {
        for (Node node : nodes) {
            if (node.error() > Target.TOLERANCE / 4) {
                return true;
            }
        }
        return false;
    }

    private static List<Node> atQuantiles(Hull hull, int count) {
        List<Node> nodes =
                withTangents(hull.target(), hull.quantiles(count).stream().mapToDouble(Hull.Place::x));
        if (nodes.isEmpty()) {
            throw Code.UNRESOLVABLE.because(
                    "The slope of the log density is past the largest double where its mass is. Rescale x.");
        }
        return nodes;
    }

    private static List<Node> withTangents(Target target, DoubleStream points) {
        return target.atEach(points)
                .map(target::withTangent)
                .filter(Node::hasTangent)
                .toList();
    }

    private static TangentHull throughPoints(Target target, double[] points, double modeGuess, boolean adapts) {
        List<Node> nodes = withTangents(target, Arrays.stream(points));
        if (nodes.size() < Arrays.stream(points).map(x -> x + 0.0).distinct().count()) {
            target.warn("Initial points where the density is zero or has no finite slope were left out.");
        }
        TangentHull given = nodes.isEmpty() ? null : new TangentHull(target, nodes);
        // The search also checks that doubles can hold the law.
        boolean sound = given != null
                && given.areas().ratio() >= LEAST_USEFUL_RATIO
                && PrecisionCheck.isAmple(nodes)
                && !isNoisy(nodes);
        if (given != null && sound) {
            return given;
        }
        List<Node> found = found(target, modeGuess, Integer.MAX_VALUE);
        double excess = given == null
                ? Double.POSITIVE_INFINITY
                : given.areas().envelope()
                        - new TangentHull(target, found).areas().envelope();
        if (given != null && excess <= (adapts ? CURABLE : BEARABLE)) {
            return given;
        }
        target.warn("The initial points give the envelope "
                + (excess < Double.POSITIVE_INFINITY ? "too large an area to draw from" : "no finite area")
                + ", so they were extended by " + found.stream().map(Node::x).toList() + ".");
        Map<Double, Node> all = new TreeMap<>();
        Stream.concat(nodes.stream().filter(node -> node.error() <= TangentHull.TOO_NOISY), found.stream())
                .forEach(node -> all.put(node.x() + 0.0, node));
        return new TangentHull(target, List.copyOf(all.values()));
    }
}
