package org.hullsampler.formula.function;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;

/** Functions of other languages that formulas lack. A remedy is given only where it means exactly the same. */
public final class Lacking {
    private static final String ARRAYS = "Give arrays under \"parameters\" or \"data\", and use their names.";
    private static final String R_LAWS =
            "norm|lnorm|exp|gamma|beta|chisq|unif|logis|weibull|t|f|cauchy|pois|binom|nbinom|geom|hyper"
                    + "|multinom|signrank|wilcox|tukey|invgamma|invgauss|laplace|gumbel|pareto|rayleigh|vonmises|truncnorm|mvnorm|sn|gev|bern";

    /** Patterns over lower-case names, and what to say of them. The first that matches holds. */
    private static final List<Map.Entry<Pattern, String>> REMEDIES = List.of(
            remedy("fmod|rem", "Write a - b*trunc(a/b); a %% b has the sign of b instead."),
            remedy("(?:sin|cos|tan)d", "Turn degrees to radians: sin(x*pi/180)."),
            remedy("(?:sin|cos|tan)pi", "Write the factor out: sin(pi*x)."),
            remedy("deg2rad|radians", "Write x*pi/180."),
            remedy("rad2deg|degrees", "Write x*180/pi."),
            remedy("(?:log)?pdf", "Name the law in the function: dnorm(x, mu, sigma) or norm.pdf(x, mu, sigma)."),
            remedy("sqr", "Write x^2 for a square, or sqrt(x) for a root."),
            remedy("exp10", "Write 10^x."),
            remedy("log1m", "Write log1p(-x)."),
            remedy("log_?sum_?exp", "Write log(sum(exp(term))) or logaddexp(a, b); neither overflows here."),
            remedy("clamp", "Write min(max(x, lower), upper)."),
            remedy("erfcx", "Write exp(x^2)*erfc(x)."),
            remedy("gammainc+", "pgamma(x, a) is the regularized lower function; lower.tail = FALSE gives the upper."),
            remedy("betainc", "pbeta(x, a, b) is the regularized function."),
            remedy(
                    "gaus",
                    "ROOT's Gaus(x, m, s) is exp(-((x - m)/s)^2/2), and its gaus(0) is [0]*exp(-((x - [1])/[2])^2/2)."),
            remedy("expo", "ROOT's expo is exp([0] + [1]*x)."),
            remedy("pol\\d", "Write the polynomial out: ROOT's pol2 is [0] + [1]*x + [2]*x^2."),
            remedy("breitwigner", "ROOT's BreitWigner(x, mean, gamma) is dcauchy(x, mean, gamma/2)."),
            remedy("asarray|atleast_1d", "Leave the call out, and keep its argument."),
            remedy("normpdf", "Write dnorm(x, mu, sigma)."),
            remedy("normcdf|phi", "The normal CDF is pnorm(x, mu, sigma), and its density dnorm(x, mu, sigma)."),
            remedy("exppdf", "MATLAB's exppdf(x, mu) is dexp(x, 1/mu)."),
            remedy("gampdf", "MATLAB's gampdf(x, a, b) is dgamma(x, a, scale = b)."),
            remedy("wblpdf", "MATLAB's wblpdf(x, a, b) is dweibull(x, b, a)."),
            remedy("boole|indicator|i|as\\.numeric|float", "A condition in brackets is 1 or 0: (x > 0)."),
            remedy("c|array|rep|list", ARRAYS),
            remedy(
                    "range|arange|linspace|seq_len|seq_along",
                    "seq(from, to) counts in steps of 1, and includes both ends."),
            remedy("dot|crossprod", "Write sum(a*b)."),
            remedy(
                    "sd|std|var",
                    "The variance is sum((y - mean(y))^2) over length(y) - 1 in R and MATLAB, but over length(y) in NumPy."),
            remedy(
                    "[slvm]?apply|map|vectorize|reduce",
                    "sum(term) and prod(term) run over the elements of the arrays in the term."),
            remedy("integrate|integral|quad", "An integral that only normalizes the density can be left out."),
            remedy(
                    "r(?:" + R_LAWS + ")|rand[ni]?|random|sample",
                    "A formula gives the density, and draws no random numbers."),
            remedy(
                    "[dpq](?:" + R_LAWS + ")|(?:log_?)?(?:pdf|pmf|cdf|sf)|ppf|isf|\\w+_?l?(?:pdf|pmf|cdf)"
                            + "|erfc?inv|erfi|dawsn|wofz|voigt|landau|zeta|polygamma|psigamma|lambertw|airy\\w*|ellip\\w+|expi|expn|exp1|expint|sici"
                            + "|hyp\\df\\d|hyperu|bessel[jyh]\\d?|[jy][01nv]e?|struve|owens_t|ndtri|factorial2|a(?:sec|csc|cot)h?|sinhc|logb|log1mexp"
                            + "|norm|median|quantile|cumsum|cumprod|diff|sort|any|all|gcd|lcm|int|real|imag|conj|step|sgn",
                    ""));

    private static final Map<String, String> AMBIGUOUS = Map.of(
            "sinc", "Write sin(x)/x, or sin(pi*x)/(pi*x) for that of NumPy, MATLAB and Julia.",
            "remainder", "Write a %% b for NumPy's, or a - b*round(a/b) for C's.");

    private Lacking() {}

    private static Map.Entry<Pattern, String> remedy(String names, String remedy) {
        return Map.entry(Pattern.compile(names), remedy);
    }

    /** The rest of a sentence that starts with the function's name; empty if no such function is known elsewhere. */
    public static Optional<String> explain(String name) {
        String lower = name.toLowerCase(Locale.ROOT);
        if (AMBIGUOUS.containsKey(lower)) {
            return Optional.of("has two common meanings. " + AMBIGUOUS.get(lower));
        }
        return REMEDIES.stream()
                .filter(entry -> entry.getKey().matcher(lower).matches())
                .findFirst()
                .map(entry -> "is lacking here. "
                        + (entry.getValue().isEmpty() ? "GET /functions lists those there are." : entry.getValue()));
    }
}
