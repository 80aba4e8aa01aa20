package org.hullsampler.catalog;

import static org.hullsampler.catalog.Parameter.positive;
import static org.hullsampler.catalog.Parameter.real;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.hullsampler.catalog.Distribution.Description;
import org.hullsampler.formula.syntax.Names;
import org.hullsampler.refusal.Refusal;
import org.hullsampler.refusal.Spelling;
import org.hullsampler.target.Bounds;
import org.hullsampler.target.Hint;

/** The entries. In each, {@code p} holds the parameters in the order in which they are listed. */
public final class Catalog {
    private static final Bounds LINE = Bounds.LINE;
    private static final Bounds POSITIVE = new Bounds(0, Double.POSITIVE_INFINITY);
    private static final String REALS = "all x";
    private static final String ALWAYS = "always";
    private static final String NEVER = "never on its whole support";
    private static final String Z = "((x - location)/scale)";
    private static final String WHERE_Z = ", where z = (x - location)/scale";
    private static final Parameter LOCATION = real("location", "loc").orElse(0);
    private static final Parameter SCALE = positive("scale").orElse(1);
    private static final Parameter DF = positive("df", "nu");

    private static final List<Distribution> ENTRIES = List.of(
            new Distribution(
                    "normal norm gaussian gauss",
                    List.of(
                            real("mean", "mu", "loc", "location").orElse(0),
                            positive("sd", "sigma", "scale", "std", "stddev").orElse(1)),
                    about("exp(-(x - mean)^2/(2*sd^2))/(sd*sqrt(2*pi))", REALS, ALWAYS),
                    p -> form("dnorm(x, mean, sd, log = TRUE)", LINE, true, p[0], p[1])),
            new Distribution(
                    "exponential exp expon",
                    List.of(positive("rate", "lambda").orElse(1), SCALE),
                    new Description("rate*exp(-rate*x)", "x >= 0", ALWAYS, "give rate or scale = 1/rate, not both"),
                    p -> form("log(rate) - log(scale) - x*rate/scale", POSITIVE, true, 0, p[1] / p[0])),
            new Distribution(
                    "gamma",
                    List.of(
                            positive("shape", "a", "alpha", "k"),
                            positive("rate").orElse(1),
                            SCALE),
                    new Description(
                            "rate^shape*x^(shape - 1)*exp(-rate*x)/gamma(shape)",
                            "x >= 0",
                            "shape >= 1",
                            "give rate or scale = 1/rate, not both"),
                    p -> form(
                            p[0] > LargeShapes.LARGE
                                    ? LargeShapes.GAMMA
                                    : "(shape - 1)*log(x) - x*rate/scale + shape*(log(rate) - log(scale)) - lgamma(shape)",
                            POSITIVE,
                            p[0] >= 1,
                            (p[0] - 1) * p[2] / p[1],
                            Math.sqrt(p[0]) * p[2] / p[1])),
            new Distribution(
                    "beta",
                    List.of(positive("alpha", "shape1", "a"), positive("beta", "shape2", "b")),
                    about(
                            "x^(alpha - 1)*(1 - x)^(beta - 1)/beta(alpha, beta)",
                            "0 <= x <= 1",
                            "alpha >= 1 and beta >= 1"),
                    p -> form(
                            Math.min(p[0], p[1]) > LargeShapes.LARGE
                                    ? LargeShapes.BETA
                                    : "(alpha - 1)*log(x) + (beta - 1)*log1p(-x) - lbeta(alpha, beta)",
                            new Bounds(0, 1),
                            p[0] >= 1 && p[1] >= 1,
                            p[0] == p[1] ? 0.5 : (p[0] - 1) / (p[0] + p[1] - 2),
                            Math.sqrt(p[0] / (p[0] + p[1] + 1) * p[1]) / (p[0] + p[1]))),
            new Distribution(
                    "chi-square chisq chi2 chisquared",
                    List.of(positive("df", "nu", "k")),
                    about("x^(df/2 - 1)*exp(-x/2)/(2^(df/2)*gamma(df/2))", "x >= 0", "df >= 2"),
                    p -> form(
                            p[0] > LargeShapes.LARGE
                                    ? LargeShapes.CHI_SQUARE
                                    : "(df/2 - 1)*log(x) - x/2 - df/2*log(2) - lgamma(df/2)",
                            POSITIVE,
                            p[0] >= 2,
                            p[0] - 2,
                            Math.sqrt(2 * p[0]))),
            new Distribution(
                    "uniform unif",
                    List.of(
                            real("min", "low", "a").orElse(0),
                            real("max", "high", "b").orElse(1)),
                    new Description("1/(max - min)", "min <= x <= max", ALWAYS, "min < max"),
                    p -> form(
                            "-log(max/2 - min/2) - log(2)",
                            span(p[0], p[0], p[1]),
                            true,
                            p[0] / 2 + p[1] / 2,
                            p[1] / 2 - p[0] / 2)),
            new Distribution(
                    "logistic logis",
                    List.of(LOCATION, SCALE),
                    about("exp(-z)/(scale*(1 + exp(-z))^2)" + WHERE_Z, REALS, ALWAYS),
                    p -> form("dlogis(x, location, scale, log = TRUE)", LINE, true, p[0], 1.5 * p[1])),
            new Distribution(
                    "laplace doubleexponential",
                    List.of(LOCATION, SCALE),
                    about("exp(-abs(z))/(2*scale)" + WHERE_Z, REALS, ALWAYS),
                    p -> form("-abs" + Z + " - log(2) - log(scale)", LINE, true, p[0], p[1])),
            new Distribution(
                    "gumbel gumbelr",
                    List.of(LOCATION, SCALE),
                    about("exp(-z - exp(-z))/scale" + WHERE_Z, REALS, ALWAYS),
                    p -> form("-" + Z + " - exp(-" + Z + ") - log(scale)", LINE, true, p[0], p[1])),
            new Distribution(
                    "cauchy lorentz",
                    List.of(LOCATION, SCALE),
                    about("1/(pi*scale*(1 + z^2))" + WHERE_Z, REALS, NEVER),
                    p -> form("dcauchy(x, location, scale, log = TRUE)", LINE, false, p[0], p[1])),
            new Distribution(
                    "weibull weibullmin",
                    List.of(positive("shape", "c", "k"), SCALE),
                    about("shape/scale*(x/scale)^(shape - 1)*exp(-(x/scale)^shape)", "x >= 0", "shape >= 1"),
                    p -> form(
                            "(shape - 1)*log(x/scale) - (x/scale)^shape + log(shape) - log(scale)",
                            POSITIVE,
                            p[0] >= 1,
                            p[1] * Math.pow(Math.max(0, 1 - 1 / p[0]), 1 / p[0]),
                            p[1] / p[0])),
            new Distribution(
                    "inverse-gamma invgamma",
                    List.of(positive("shape", "a", "alpha"), SCALE),
                    about("scale^shape*x^(-shape - 1)*exp(-scale/x)/gamma(shape)", "x >= 0", NEVER),
                    p -> form(
                            p[0] > LargeShapes.LARGE
                                    ? LargeShapes.INVERSE_GAMMA
                                    : "-(shape + 1)*log(x) - scale/x + shape*log(scale) - lgamma(shape)",
                            POSITIVE,
                            false,
                            p[1] / (p[0] + 1),
                            p[1] / Math.pow(p[0] + 1, 1.5))),
            new Distribution(
                    "pareto",
                    List.of(
                            positive("shape", "b", "alpha"),
                            positive("scale", "xm").orElse(1)),
                    about("shape*scale^shape/x^(shape + 1)", "x >= scale", "never"),
                    p -> form(
                            "-(shape + 1)*log(x/scale) + log(shape) - log(scale)",
                            new Bounds(p[1], Double.POSITIVE_INFINITY),
                            false,
                            p[1],
                            p[1] / p[0])),
            new Distribution(
                    "nakagami",
                    List.of(
                            positive("m", "nu", "shape"),
                            positive("omega", "spread").orElse(1)),
                    about("2*(m/omega)^m*x^(2*m - 1)*exp(-m*x^2/omega)/gamma(m)", "x >= 0", "m >= 0.5"),
                    p -> form(
                            p[0] > LargeShapes.LARGE
                                    ? LargeShapes.NAKAGAMI
                                    : "(2*m - 1)*log(x) - m*(x/sqrt(omega))^2 + log(2) + m*(log(m) - log(omega)) - lgamma(m)",
                            POSITIVE,
                            p[0] >= 0.5,
                            Math.sqrt(Math.max(0, 1 - 0.5 / p[0]) * p[1]),
                            Math.sqrt(p[1] / p[0]) / 2)),
            new Distribution(
                    "rayleigh",
                    List.of(positive("scale", "sigma").orElse(1)),
                    about("x/scale^2*exp(-x^2/(2*scale^2))", "x >= 0", ALWAYS),
                    p -> form("log(x) - (x/scale)^2/2 - 2*log(scale)", POSITIVE, true, p[0], 0.7 * p[0])),
            new Distribution(
                    "triangular triang triangle",
                    List.of(real("min", "left"), real("mode"), real("max", "right")),
                    new Description(
                            "2/(max - min)*min((x - min)/(mode - min), (max - x)/(max - mode))",
                            "min <= x <= max",
                            ALWAYS,
                            "min <= mode <= max and min < max"),
                    p -> form(
                            "log(ifelse(mode == min, (max - x)/(max - min), ifelse(mode == max, (x - min)/(max - min),"
                                    + " min((x - min)/(mode - min), (max - x)/(max - mode))))) - log(max/2 - min/2)",
                            span(p[0], p[1], p[2]),
                            true,
                            p[1],
                            p[2] / 4 - p[0] / 4)),
            new Distribution(
                    "skew-normal skewnorm",
                    List.of(real("shape", "a", "alpha"), LOCATION, SCALE),
                    about("2/scale*dnorm(z)*pnorm(shape*z)" + WHERE_Z, REALS, ALWAYS),
                    p -> form(
                            "dnorm(x, location, scale, log = TRUE) + pnorm(shape*" + Z + ", log.p = TRUE) + log(2)",
                            LINE,
                            true,
                            p[1] + p[2] * 0.7 * p[0] / (1 + Math.abs(p[0])),
                            0.8 * p[2])),
            new Distribution(
                    "generalized-normal gennorm generalisednormal",
                    List.of(positive("shape", "beta"), LOCATION, SCALE),
                    about("shape/(2*scale*gamma(1/shape))*exp(-abs(z)^shape)" + WHERE_Z, REALS, "shape >= 1"),
                    p -> form(
                            "-abs" + Z + "^shape + log(shape/2) - log(scale) - lgamma(1/shape)",
                            LINE,
                            p[0] >= 1,
                            p[1],
                            p[2] * Math.pow(p[0], -1 / p[0]))),
            new Distribution(
                    "student-t t student studentst",
                    List.of(DF, LOCATION, SCALE),
                    about("(1 + z^2/df)^(-(df + 1)/2)/(scale*sqrt(df)*beta(df/2, 1/2))" + WHERE_Z, REALS, NEVER),
                    p -> form("dt(" + Z + ", df, log = TRUE) - log(scale)", LINE, false, p[1], p[2])),
            new Distribution(
                    "lognormal lnorm lognorm",
                    List.of(
                            real("meanlog", "mu").orElse(0),
                            positive("sdlog", "sigma", "s").orElse(1)),
                    about("dnorm(log(x), meanlog, sdlog)/x", "x >= 0", NEVER),
                    p -> form(
                            "dnorm(log(x), meanlog, sdlog, log = TRUE) - log(x)",
                            POSITIVE,
                            false,
                            Math.exp(p[0] - p[1] * p[1]),
                            Math.exp(p[0]) * p[1])),
            new Distribution(
                    "f fisher snedecor",
                    List.of(positive("df1", "dfn", "dfnum", "d1"), positive("df2", "dfd", "dfden", "d2")),
                    about(
                            "(df1/df2)^(df1/2)*x^(df1/2 - 1)*(1 + df1*x/df2)^(-(df1 + df2)/2)/beta(df1/2, df2/2)",
                            "x >= 0",
                            NEVER),
                    p -> form(
                            Math.min(p[0], p[1]) > LargeShapes.LARGE
                                    ? LargeShapes.F
                                    : p[0] <= p[1]
                                            ? "(df1/2 - 1)*log(x) - (df1 + df2)/2*log1p(df1/df2*x) + df1/2*log(df1/df2) - lbeta(df1/2, df2/2)"
                                            : "-(df2/2 + 1)*log(x) - (df1 + df2)/2*log1p(df2/df1/x) + df2/2*log(df2/df1) - lbeta(df1/2, df2/2)",
                            POSITIVE,
                            false,
                            1,
                            Math.sqrt(2 / p[0] + 2 / p[1]))));

    private static final Map<String, Distribution> BY_NAME = new HashMap<>();

    static {
        for (Distribution entry : ENTRIES) {
            BY_NAME.put(entry.name(), entry);
            entry.names().forEach(name -> BY_NAME.put(Names.loose(name), entry));
        }
        // With SciPy's names for the shape, these two are SciPy's double laws and not R's densities.
        BY_NAME.put("dgamma", named("gamma", "name").withoutSynonym("a"));
        BY_NAME.put("dweibull", named("weibull", "name").withoutSynonym("c"));
    }

    private Catalog() {}

    public static List<Distribution> all() {
        return ENTRIES;
    }

    /** Also by R's names with their d or r in front, as in rnorm. {@code field} is where the name stands in the request. */
    public static Distribution named(String name, String field) {
        Distribution entry = BY_NAME.get(name);
        if (entry == null) {
            String loose = Names.loose(name);
            entry = BY_NAME.getOrDefault(loose, loose.matches("[dr].+") ? BY_NAME.get(loose.substring(1)) : null);
        }
        if (entry == null) {
            throw Refusal.invalid(
                    field,
                    "The distribution " + Refusal.quote(name) + " is unknown."
                            + Spelling.hint(
                                    name,
                                    ENTRIES.stream().map(Distribution::name).toList())
                            + " Any other density can be sent as a formula.");
        }
        return entry;
    }

    private static Description about(String density, String support, String logConcave) {
        return new Description(density, support, logConcave, "");
    }

    private static Form form(String logDensity, Bounds support, boolean logConcave, double mode, double scale) {
        return new Form(logDensity, support, new Hint(logConcave, mode, scale));
    }

    private static Bounds span(double min, double mode, double max) {
        if (!(min < max)) {
            throw Refusal.invalid("max", "The parameter min (" + min + ") must be below max (" + max + ").");
        }
        if (mode < min || mode > max) {
            throw Refusal.invalid("mode", "The parameter mode (" + mode + ") must lie between min and max.");
        }
        return new Bounds(min, max);
    }
}
