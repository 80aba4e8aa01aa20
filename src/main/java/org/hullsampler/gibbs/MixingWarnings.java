package org.hullsampler.gibbs;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.hullsampler.gibbs.graph.ModelVariable;
import org.hullsampler.report.ChainSummary;

/** Names the variables whose chains have not mixed, by the thresholds of Vehtari and others (2021). */
public final class MixingWarnings {
    private static final double MOST_RHAT = 1.01;
    private static final int LEAST_ESS_PER_CHAIN = 100;

    private MixingWarnings() {}

    /** At most one warning of each kind for a variable, about its worst element. */
    public static List<String> of(List<KeptScalars.Scalar> kept, List<ChainSummary> summaries, ChainPlan plan) {
        int leastEss = LEAST_ESS_PER_CHAIN * plan.chains();
        List<String> warnings = new ArrayList<>();
        Map<ModelVariable, List<Integer>> byVariable = IntStream.range(0, kept.size())
                .boxed()
                .collect(Collectors.groupingBy(k -> kept.get(k).variable(), LinkedHashMap::new, Collectors.toList()));
        byVariable.forEach((variable, scalars) -> {
            List<Integer> apart = scalars.stream()
                    .filter(k -> summaries.get(k).rhat() > MOST_RHAT)
                    .sorted(Comparator.comparingDouble(k -> -summaries.get(k).rhat()))
                    .toList();
            if (!apart.isEmpty()) {
                warnings.add(String.format(
                        Locale.ROOT,
                        "The rhat of %s is %.3f, above %s%s: the chains disagree. Raise burnIn and n, and check that the model is identified.",
                        kept.get(apart.get(0)).label(),
                        summaries.get(apart.get(0)).rhat(),
                        MOST_RHAT,
                        others(apart, variable)));
            }
            List<Integer> few = scalars.stream()
                    .filter(k -> summaries.get(k).ess() < leastEss)
                    .sorted(Comparator.comparingDouble(k -> summaries.get(k).ess()))
                    .toList();
            if (!few.isEmpty()) {
                warnings.add(String.format(
                        Locale.ROOT,
                        "The ess of %s is %d, under %d for each chain%s. Raise n or thin.",
                        kept.get(few.get(0)).label(),
                        (long) summaries.get(few.get(0)).ess(),
                        LEAST_ESS_PER_CHAIN,
                        others(few, variable)));
            }
            // An element of a discrete variable may rightly never move. The sampler warns if none of them does.
            List<Integer> unknown = scalars.stream()
                    .filter(k -> Double.isNaN(summaries.get(k).ess())
                            && !(variable.discrete() && summaries.get(k).sd() == 0))
                    .toList();
            if (!unknown.isEmpty()) {
                warnings.add("The draws of " + kept.get(unknown.get(0)).label()
                        + " are too few or too alike to give an ess" + others(unknown, variable) + ".");
            }
        });
        return warnings;
    }

    private static String others(List<Integer> scalars, ModelVariable variable) {
        return scalars.size() == 1 ? "" : " (" + scalars.size() + " elements of " + variable.name() + " in all)";
    }
}
