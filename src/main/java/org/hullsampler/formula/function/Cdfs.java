package org.hullsampler.formula.function;

import java.util.List;

/** R's CDFs, with R's argument order, names and defaults. Each is written as the log of whichever tail is asked for. */
final class Cdfs {
    /** The log of a tail, left of the support and right of it. */
    private static final String BELOW = "ifelse(lower.tail, -Inf, 0)";

    private static final String ABOVE = "ifelse(lower.tail, 0, -Inf)";

    static final List<Definition> DEFINITIONS = List.of(
            Definition.of("_logLowerGamma(x, shape)", GammaTails.LOG_LOWER_GAMMA),
            Definition.of("_logUpperGamma(x, shape)", GammaTails.LOG_UPPER_GAMMA),
            Definition.of("_logBetaCdf(logOdds, a, b)", BetaTails.LOG_BETA_CDF),
            Definition.of("_logStudentCdf(t, df)", BetaTails.LOG_STUDENT_CDF),
            cdf(
                    "pexp(q, rate=1",
                    "_given(rate >= 0, ifelse(q < 0, " + BELOW
                            + ", ifelse(lower.tail, log(1 - exp(-rate*q)), -rate*q)))"),
            cdf(
                    "pgamma(q, shape, rate=1, scale=1",
                    "_given(shape >= 0 && rate >= 0 && scale > 0, ifelse(q < 0, " + BELOW
                            + ", ifelse(lower.tail, _logLowerGamma(q*rate/scale, shape), _logUpperGamma(q*rate/scale, shape))))"),
            cdf("pchisq(q, df, ncp=0", "pgamma(q, df/2, 0.5, lower.tail = lower.tail, log.p = 1)"),
            cdf(
                    "pbeta(q, shape1, shape2, ncp=0",
                    "_given(shape1 >= 0 && shape2 >= 0, ifelse(q < 0, " + BELOW + ", ifelse(q > 1, " + ABOVE
                            + ", ifelse(lower.tail, _logBetaCdf(log(q) - log(1 - q), shape1, shape2),"
                            + " _logBetaCdf(log(1 - q) - log(q), shape2, shape1)))))"),
            cdf("pt(q, df, ncp=0", "_given(df > 0, _logStudentCdf(ifelse(lower.tail, q, -q), df))"),
            cdf(
                    "pweibull(q, shape, scale=1",
                    "_given(shape > 0 && scale > 0, ifelse(q < 0, " + BELOW
                            + ", ifelse(lower.tail, log(1 - exp(-(q/scale)^shape)), -(q/scale)^shape)))"),
            cdf(
                    "plnorm(q, meanlog=0, sdlog=1",
                    "_given(sdlog >= 0, ifelse(q <= 0, " + BELOW + ", pnorm(log(q), meanlog, sdlog, lower.tail, 1)))"),
            cdf(
                    "pcauchy(q, location=0, scale=1",
                    "_given(scale > 0, pt((q - location)/scale, 1, lower.tail = lower.tail, log.p = 1))"),
            cdf(
                    "punif(q, min=0, max=1",
                    "_given(min <= max, ifelse(q >= max, " + ABOVE + ", ifelse(q < min, " + BELOW
                            + ", log(ifelse(lower.tail, q - min, max - q)/(max - min)))))"));

    private Cdfs() {}

    private static Definition cdf(String signatureUpToFlags, String logTail) {
        return Definition.ofLog(signatureUpToFlags + ", lower.tail=1, log.p=0)", "log.p", logTail);
    }
}
