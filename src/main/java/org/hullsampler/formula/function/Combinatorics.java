package org.hullsampler.formula.function;

import java.util.List;

/** Factorials and binomial coefficients, which the gamma function extends to all real arguments. */
final class Combinatorics {
    static final List<Definition> DEFINITIONS = List.of(
            Definition.of("factorial(x)", "gamma(x + 1)"),
            Definition.of("lfactorial(x)", "lgamma(x + 1)").or("logfactorial"),
            Definition.of("_lchoose(n, k)", "-log1p(n) - lbeta(k + 1, n - k + 1)"),
            // At a whole k the reflection formula (DLMF 5.5.3) takes the poles out.
            Definition.of(
                            "choose(n, k)",
                            "ifelse(n > -1 && -1 < k < n + 1, exp(_lchoose(n, k)), ifelse(k == floor(k),"
                                    + " ifelse(k < 0 || (n >= 0 && n == floor(n)), 0, (-1)^k*gamma(k - n)/gamma(-n)/gamma(k + 1)),"
                                    + " gamma(n + 1)/gamma(k + 1)/gamma(n - k + 1)))")
                    .or("binom", "binomial", "nchoosek"),
            Definition.of("lchoose(n, k)", "log(abs(choose(n, k)))"),
            Definition.of("comb(n, k)", "ifelse(0 <= k <= n, exp(_lchoose(n, k)), 0)"));

    private Combinatorics() {}
}
