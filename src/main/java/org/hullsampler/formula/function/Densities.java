package org.hullsampler.formula.function;

import java.util.List;

/**
 * R's densities and CDFs, with R's argument order, names and defaults. A parameter out of range makes one undefined.
 */
final class Densities {
    static final List<Definition> DEFINITIONS = List.of(
            density("dnorm(x, mean=0, sd=1, log=0)", "-((x - mean)/sd)^2/2 - (log(sd) + log(2*pi)/2)"),
            density("dexp(x, rate=1, log=0)", "ifelse(x < 0, -Inf, -rate*x) + log(rate)"),
            density(
                    "dgamma(x, shape, rate=1, scale=1, log=0)",
                    "_given(shape >= 0, ifelse(x < 0, -Inf, (shape - 1)*log(x) - x*(rate/scale)) + (shape*log(rate/scale) - lgamma(shape)))"),
            density(
                    "dbeta(x, shape1, shape2, ncp=0, log=0)",
                    "ifelse(x < 0 || x > 1, -Inf, (shape1 - 1)*log(x) + (shape2 - 1)*log1p(-x)) - lbeta(shape1, shape2)"),
            density(
                    "dchisq(x, df, ncp=0, log=0)",
                    "ifelse(ncp == 0, dgamma(x, df/2, 0.5, log = TRUE), _given(df >= 0 && ncp > 0, ifelse(x < 0, -Inf,"
                            + " log(_iveOneLower(df/2, sqrt(ncp)*sqrt(x))) + (df/4 - 0.5)*(log(x) - log(ncp)) - (sqrt(x) - sqrt(ncp))^2/2 - log(2))))"),
            density(
                    "dunif(x, min=0, max=1, log=0)",
                    "_given(min < max, ifelse(x < min || x > max, -Inf, -log(max - min)))"),
            density("dlogis(x, location=0, scale=1, log=0)", "-2*log(2*cosh((x - location)/scale/2)) - log(scale)"),
            density(
                    "dweibull(x, shape, scale=1, log=0)",
                    "_given(shape > 0 && scale > 0, ifelse(x < 0, -Inf, (shape - 1)*log(x/scale) - (x/scale)^shape) + (log(shape) - log(scale)))"),
            density(
                    "dt(x, df, ncp=0, log=0)",
                    "ifelse(df == Inf, -x^2/2, -(df + 1)/2*log1p(x^2/df)) - ifelse(df == Inf, log(2*pi)/2, lbeta(df/2, 0.5) + log(df)/2)"),
            density("dcauchy(x, location=0, scale=1, log=0)", "-log1p(((x - location)/scale)^2) - log(pi*scale)"),
            density(
                    "dlnorm(x, meanlog=0, sdlog=1, log=0)",
                    "_given(sdlog > 0, ifelse(x <= 0, -Inf, dnorm(log(x), meanlog, sdlog, log = TRUE) - log(x)))"),
            Definition.ofLog(
                            "plogis(q, location=0, scale=1, lower.tail=1, log.p=0)",
                            "log.p",
                            "_given(scale >= 0, -log(1 + exp(ifelse(lower.tail, -1, 1)*((q - location)/scale))))")
                    .or("expit", "sigmoid", "inv_logit", "invlogit", "ilogit"));

    private Densities() {}

    private static Definition density(String signature, String logDensity) {
        return Definition.ofLog(signature, "log", logDensity);
    }
}
