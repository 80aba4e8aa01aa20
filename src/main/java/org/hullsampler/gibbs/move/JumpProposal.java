package org.hullsampler.gibbs.move;

import java.util.Arrays;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.apache.commons.rng.UniformRandomProvider;
import org.hullsampler.numeric.LogScale;
import org.jspecify.annotations.Nullable;

/**
 * A histogram with cells of equal mass, made of the exact draws that burn-in saw. As an independence proposal (Tierney
 * 1994, section 2.3.3) it carries a chain between modes for one evaluation.
 */
final class JumpProposal {
    private static final int CELLS = 32;

    private final double[] draws;
    private final double[] edges;

    /** Of an earlier proposal's draws and some more. */
    JumpProposal(@Nullable JumpProposal earlier, DoubleStream more) {
        draws = DoubleStream.concat(
                        earlier == null ? DoubleStream.empty() : Arrays.stream(earlier.draws),
                        more.filter(Double::isFinite))
                .sorted()
                .toArray();
        edges = IntStream.rangeClosed(0, draws.length == 0 ? -1 : CELLS)
                .mapToDouble(k -> draws[k * (draws.length - 1) / CELLS])
                .distinct()
                .toArray();
    }

    /** Log zero outside the cells. */
    double logDensity(double u) {
        int found = Arrays.binarySearch(edges, u);
        int cell = found >= 0 ? found : -found - 2;
        return cell < 0 || cell >= edges.length - 1 ? LogScale.ZERO : -Math.log(edges[cell + 1] - edges[cell]);
    }

    /** For a proposal that has a cell. */
    double draw(UniformRandomProvider random) {
        int cell = random.nextInt(edges.length - 1);
        return edges[cell] + (edges[cell + 1] - edges[cell]) * random.nextDouble();
    }
}
