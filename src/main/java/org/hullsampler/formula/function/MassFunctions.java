package org.hullsampler.formula.function;

import java.util.List;

/**
 * R's mass functions, with R's argument order and names. Each has a plain form, whose terms the compiler can rewrite
 * and prove concave, and one over {@link LogMasses} for counts so large that those terms cancel. The two mean the same.
 */
final class MassFunctions {
    static final List<Definition> DEFINITIONS = List.of(
            Definition.of("_isCount(x)", Definition.Builtin.IS_COUNT),
            Definition.of("_isCountUpTo(x, most)", "_isCount(x) && 0 <= x <= most"),
            Definition.of(
                    "_logBinomial(x, size, prob)",
                    "_logPoisson(x, size*prob) + _logPoisson(size - x, size*(1 - prob)) - _logPoisson(size, size)"),
            Definition.of(
                    "_logNegativeChoose(x, size)",
                    "ifelse(_isCountUpTo(x, Inf), ifelse(x == 0, 0, -log(x + size) - lbeta(size, x + 1)), -Inf)"),
            // With all its mass at 0, the count is compared: no bound on a smooth function sees a lone point.
            Definition.of(
                    "_logNbinom(x, size, mean)",
                    "ifelse(_constantOr(size == 0 || mean == 0, 0), log(x == 0), _logNegativeBinomial(x, size, mean))"),
            mass(
                    "dpois(x, lambda, log=0)",
                    "TRUE",
                    "_isSmall(x)",
                    "max(x, 0)*log(lambda) - lambda + ifelse(_isCountUpTo(x, Inf), -lgamma(x + 1), -Inf)",
                    "_given(lambda >= 0, ifelse(_isCountUpTo(x, Inf), _logPoisson(x, lambda), -Inf))"),
            mass(
                    "dbinom(x, size, prob, log=0)",
                    "_isCountUpTo(size, Inf)",
                    "_isSmall(x)",
                    "max(x, 0)*log(prob) + max(size - x, 0)*log(1 - prob) + ifelse(_isCountUpTo(x, size), _lchoose(size, x), -Inf)",
                    "_given(prob >= 0 && 1 - prob >= 0, ifelse(_isCountUpTo(x, size), _logBinomial(x, size, prob), -Inf))"),
            Definition.ofLog(
                    "dnbinom(x, size, prob=NA, mu=NA, log=0)",
                    "log",
                    "ifelse(_missing(mu), _nbinomByProb(x, size, prob, TRUE), _nbinomByMean(x, size, mu, TRUE))"),
            mass(
                    "_nbinomByMean(x, size, mu, log)",
                    "size >= 0",
                    "_isSmall(x) && _isSmall(size)",
                    "ifelse(0 < size < Inf, _logNegativeChoose(x, size) + max(x, 0)*log(mu/size) - (max(x, 0) + size)*log1p(mu/size), dpois(x, ifelse(size > 0, mu, 0*sqrt(mu)), TRUE))",
                    "_given(mu >= 0, ifelse(_isCountUpTo(x, Inf), _logNbinom(x, size, mu), -Inf))"),
            mass(
                    "_nbinomByProb(x, size, prob, log)",
                    "size >= 0",
                    "_isSmall(x)",
                    "size*log(prob) + max(x, 0)*log(1 - prob) + _logNegativeChoose(x, size)",
                    "_given(prob >= 0 && 1 - prob >= 0, ifelse(_isCountUpTo(x, Inf), _logNbinom(x, size, size*(1 - prob)/prob), -Inf))"),
            mass(
                    "dhyper(x, m, n, k, log=0)",
                    "_isCountUpTo(m, Inf) && _isCountUpTo(n, Inf) && _isCountUpTo(k, m + n)",
                    "_isSmall(x) && _isSmall(k)",
                    "ifelse(_isCountUpTo(x, m) && 0 <= k - x <= n, _lchoose(m, x) + _lchoose(n, k - x) - _lchoose(m + n, k), -Inf)",
                    "ifelse(_isCountUpTo(x, m) && 0 <= k - x <= n, _logBinomial(x, m, k/max(m + n, 1)) + _logBinomial(k - x, n, k/max(m + n, 1))"
                            + " - _logBinomial(k, m + n, k/max(m + n, 1)), -Inf)"),
            Definition.ofLog(
                    "dgeom(x, prob, log=0)",
                    "log",
                    "log(prob) + max(x, 0)*log(1 - prob) + ifelse(_isCountUpTo(x, Inf), 0, -Inf)"));

    private MassFunctions() {}

    private static Definition mass(
            String signature, String valid, String isSmall, String plain, String forLargeCounts) {
        return Definition.ofLog(
                signature, "log", "_given(%s, ifelse(%s, %s, %s))".formatted(valid, isSmall, plain, forLargeCounts));
    }
}
