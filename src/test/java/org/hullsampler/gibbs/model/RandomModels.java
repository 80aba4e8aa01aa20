package org.hullsampler.gibbs.model;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.SplittableRandom;
import org.hullsampler.engine.JointSpec;
import org.hullsampler.gibbs.graph.ModelVariable;
import org.hullsampler.support.Models;

/** Random joint log densities over one set of variables, made of the shapes that the rewrites look for. */
final class RandomModels {
    private static final String VARIABLES =
            "'a': {}, 's': {'lower': 0}, 'p': {'lower': 0, 'upper': 1}, 'k': {'lower': 1, 'upper': 3, 'discrete': true},"
                    + " 'b': {'length': 3}, 'v': {'length': 3, 'lower': 0}, 'z': {'length': 4, 'lower': 1, 'upper': 3, 'discrete': true}";

    private static final String DATA =
            "'x': [0.5, -1.5, 0, 2], 'y': [0, 3, 1, 2], 'g': [2, 1, 2, 3], 'h': [2, 3, 1, 1], 'w': [0.2, 0.5, 0.3]";

    /** Uses every name. */
    private static final String BASE = "sum(dnorm(b, a, s, log = TRUE) - v*w) - s + sum(x*y*g*h) + log(p) + k + sum(z)";

    /**
     * R is any real, P is positive, U is in (0, 1), C is a condition and T an addend. Each list starts with its leaves.
     */
    private static final Map<Character, List<String>> LEAVES = Map.of(
            'R',
                    List.of(
                            "a",
                            "a",
                            "x",
                            "b[g]",
                            "b[h]",
                            "b[z]",
                            "b[1]",
                            "b[k]",
                            "b[4 - g]",
                            "-2",
                            "s",
                            "k",
                            "z",
                            "y",
                            "mean(b)"),
            'P', List.of("s", "s", "v[g]", "v[z]", "v[2]", "p", "w[z]", "(y + 1)", "3", "k", "sum(v)"),
            'U', List.of("p", "w[g]", "w[k]", "0.3"),
            'C', List.of("x < 1", "y == 0", "z == 2", "k <= y", "a < 1.5", "s > x", "b[g] < b[h] + 2", "g != h"),
            'T', List.of("a", "-s", "b[g]*x"));

    private static final Map<Character, List<String>> RULES = Map.of(
            'R',
                    List.of(
                            "($R + $R)",
                            "($R - $R)",
                            "($R + $R*x)",
                            "$R*$R",
                            "$R/$P",
                            "(-$R)",
                            "log($P)",
                            "ifelse($C, $R, $R)",
                            "abs($R)",
                            "min($R, $R)",
                            "($R)^3",
                            "$P",
                            "sin($R)",
                            "floor($R + 0.123)"),
            'P',
                    List.of(
                            "exp($R/4)",
                            "($P + $P)",
                            "$P*$P",
                            "($P/($P))",
                            "(1/sqrt($P))",
                            "($P)^1.5",
                            "($P)^x",
                            "($P)^(a/3)",
                            "(1 + ($R)^2)",
                            "ifelse($C, $P, $P)",
                            "$U"),
            'U', List.of("plogis($R)", "(1 - $U)", "$U*$U", "pnorm($R/4)", "exp(-$P)", "ifelse($C, $U, $U)"),
            'C', List.of("($C && $C)", "($C || $C)", "(!($C))", "$R < $R + 0.77"),
            'T',
                    List.of(
                            "dnorm($R, $R, $P, log = TRUE)",
                            "dnorm($R, $R, $P, log = TRUE)",
                            "dpois(y, $P, log = TRUE)",
                            "dbinom(y, 3, $U, log = TRUE)",
                            "dbinom(y, 3, plogis(a + $R), log = TRUE)",
                            "dbinom(y, 3, plogis(b[g] - $R), log = TRUE)",
                            "dbinom(k, k + z, $U, log = TRUE)",
                            "dgamma($P, $P, $P, log = TRUE)",
                            "dbeta($U, $P, 2, log = TRUE)",
                            "dcauchy($R, $R, $P, log = TRUE)",
                            "dlnorm($P, $R, $P, log = TRUE)",
                            "dexp($P, $P, log = TRUE)",
                            "log($U*dnorm($R) + $P)",
                            "-$P*($R)^2",
                            "$R",
                            "-$P",
                            "ifelse($C, $T, $T)",
                            "ifelse($C, $T, -Inf)",
                            "($T - ($T)/2)",
                            "$P*($T)",
                            "sqrt($R + 3)",
                            "log($R + 3)"));

    private RandomModels() {}

    static JointSpec next(SplittableRandom random) {
        String term = "sum(" + expanded('T', 1 + random.nextInt(3), random) + ")";
        String[] wrapped = {
            term, term, term, "s*" + term, "-log(1 + " + term + "^2)", "ifelse(a < s + 1, " + term + ", -Inf)"
        };
        return Models.of(BASE + " + " + wrapped[random.nextInt(wrapped.length)], VARIABLES, DATA);
    }

    private static String expanded(char kind, int depth, SplittableRandom random) {
        List<String> choices = Objects.requireNonNull(
                (depth == 0 || (kind != 'T' && random.nextInt(3) == 0) ? LEAVES : RULES).get(kind));
        String[] parts = choices.get(random.nextInt(choices.size())).split("\\$", -1);
        StringBuilder text = new StringBuilder(parts[0]);
        for (int k = 1; k < parts.length; k++) {
            text.append(expanded(parts[k].charAt(0), depth - 1, random)).append(parts[k].substring(1));
        }
        return text.toString();
    }

    static double valueOf(ModelVariable variable, SplittableRandom random) {
        return variable.discrete()
                ? random.nextInt((int) variable.lower(), (int) variable.upper() + 1)
                : random.nextDouble(
                        Math.max(variable.lower(), Math.min(variable.upper() - 1, -2)),
                        Math.min(variable.upper(), Math.max(variable.lower() + 1, 2)));
    }
}
