package org.hullsampler.formula.function;

import java.util.List;

/**
 * R's CDFs, with R's argument order, names and defaults. The cases at the ends of a support stand inside the
 * primitive's argument, so that the compiler sees the primitive in 1 - F and takes the other tail.
 */
final class Cdfs {
    static final List<Definition> DEFINITIONS = List.of(
            Definition.of("_logLowerGamma(x, shape)", GammaTails.LOG_LOWER_GAMMA),
            Definition.of("_logUpperGamma(x, shape)", GammaTails.LOG_UPPER_GAMMA),
            Definition.of("_logBetaCdf(logOdds, a, b)", BetaTails.LOG_BETA_CDF),
            Definition.of("_logStudentCdf(t, df)", BetaTails.LOG_STUDENT_CDF),
            Definition.of("_logOdds(p)", "ifelse(p < 0, -Inf, ifelse(1 - p < 0, Inf, log(p) - log(1 - p)))"),
            cdf("pexp(q, rate=1", "rate >= 0", "1 - exp(-rate*max(q, 0))", "exp(-rate*max(q, 0))"),
            cdf(
                    "pgamma(q, shape, rate=1, scale=1",
                    "rate >= 0 && scale > 0",
                    "exp(_logLowerGamma(max(q, 0)*rate/scale, shape))",
                    "exp(_logUpperGamma(max(q, 0)*rate/scale, shape))"),
            cdf("pchisq(q, df, ncp=0", "TRUE", "pgamma(q, df/2, 0.5)", "pgamma(q, df/2, 0.5, lower.tail = FALSE)"),
            cdf(
                    "pbeta(q, shape1, shape2, ncp=0",
                    "TRUE",
                    "exp(_logBetaCdf(_logOdds(q), shape1, shape2))",
                    "exp(_logBetaCdf(-_logOdds(q), shape2, shape1))"),
            cdf("pt(q, df, ncp=0", "df > 0", "exp(_logStudentCdf(q, df))", "exp(_logStudentCdf(-q, df))"),
            cdf(
                    "pweibull(q, shape, scale=1",
                    "shape > 0 && scale > 0",
                    "1 - exp(-ifelse(q < 0, 0, (q/scale)^shape))",
                    "exp(-ifelse(q < 0, 0, (q/scale)^shape))"),
            cdf(
                    "plnorm(q, meanlog=0, sdlog=1",
                    "TRUE",
                    "pnorm(ifelse(q < 0, -Inf, log(q)), meanlog, sdlog)",
                    "pnorm(ifelse(q < 0, -Inf, log(q)), meanlog, sdlog, FALSE)"),
            cdf(
                    "pcauchy(q, location=0, scale=1",
                    "scale > 0",
                    "pt((q - location)/scale, 1)",
                    "pt((location - q)/scale, 1)"),
            cdf(
                    "punif(q, min=0, max=1",
                    "min <= max",
                    "ifelse(q >= max, 1, ifelse(q < min, 0, (q - min)/(max - min)))",
                    "ifelse(q >= max, 0, ifelse(q < min, 1, (max - q)/(max - min)))"));

    private Cdfs() {}

    private static Definition cdf(String signatureUpToFlags, String valid, String lower, String upper) {
        return Definition.of(
                signatureUpToFlags + ", lower.tail=1, log.p=0)",
                "tail = _given(%s, ifelse(lower.tail, %s, %s)); ifelse(log.p, log(tail), tail)"
                        .formatted(valid, lower, upper));
    }
}
