package org.hullsampler.reference;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.BinaryOperator;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;

/**
 * The meaning of each function of the formula language, from its textbook definition. A function that is entered here
 * is under all the property tests, and a primitive under {@code PrimitivesTest} as well.
 */
public final class ReferenceFunctions {
    /** The defaults are those of the last parameters. The body takes the arguments in the parameters' order. */
    public record Entry(String name, List<String> parameters, List<Double> defaults, Body body) {
        public int required() {
            return parameters.size() - defaults.size();
        }

        /** Matches arguments to parameters as R does. Those left over are passed on, for min and max. */
        public Real call(List<Real> unlabelled, Map<String, Real> labelled, int bits) {
            if (!parameters.containsAll(labelled.keySet())) {
                throw new IllegalArgumentException("The reference's " + name + " lacks one of " + labelled.keySet());
            }
            Deque<Real> rest = new ArrayDeque<>(unlabelled);
            List<Real> arguments = new ArrayList<>();
            for (int i = 0; i < parameters.size(); i++) {
                Real given = labelled.containsKey(parameters.get(i)) ? labelled.get(parameters.get(i)) : rest.poll();
                arguments.add((given != null ? given : Real.of(defaults.get(i - required()))).withBits(bits));
            }
            arguments.addAll(rest);
            return body.apply(arguments, bits);
        }
    }

    public interface Body {
        Real apply(List<Real> arguments, int bits);
    }

    private static final Map<String, Entry> ENTRIES = new TreeMap<>();

    static {
        unary("exp", Elementary::exp);
        unary("expm1", Elementary::expm1);
        unary("log", Elementary::log);
        unary("log1p", Elementary::log1p);
        unary("sqrt", Real::sqrt);
        unary("abs", Real::abs);
        unary("floor", ReferenceFunctions::floor);
        unary("sign", u -> Real.of(u.signum()));
        folding("min", (u, v) -> u.compare(v) <= 0 ? u : v);
        folding("max", (u, v) -> u.compare(v) >= 0 ? u : v);
        written("ln(x)", "log(x)");
        written("log2(x)", "log(x)/log(2)");
        written("log10(x)", "log(x)/log(10)");
        written("pow(x, y)", "x^y");
        written("ceil(x)", "floor(x) + (x > floor(x))");
        written("pi()", "pi");
        written("e()", "e");
        written("_logToBase(x, base)", "log(x)/log(base)");
        written("trunc(x)", "sign(x)*floor(abs(x))");
        written(
                "round(x, digits=0)",
                "z = x*10^digits; k = floor(z); (k + (z - k > 0.5 || (z - k == 0.5 && k/2 != floor(k/2))))/10^digits");
        written("mod(x, y)", "ifelse(abs(y) == Inf, 1/0, _given(y != 0, y*(x/y - floor(x/y))))");
        written("heaviside(x, atZero=0.5)", "(x > 0) + (x == 0)*atZero");
        written("exp2(x)", "exp(x*log(2))");
        written("square(x)", "x*x");
        written("softplus(x)", "max(x, 0) + log1p(exp(-abs(x)))");
        written("clip(x, min, max)", "ifelse(x > max || min > max, max, ifelse(x < min, min, x))");
        written("cbrt(x)", "sign(x)*exp(log(abs(x))/3)");
        written("hypot(x, y)", "sqrt(x*x + y*y)");
        written("logaddexp(x, y)", "ifelse(x == y, x + log(2), max(x, y) + log1p(exp(-abs(x - y))))");
        written("logit(p)", "log(p/(1 - p))");
        written("xlogy(x, y)", "ifelse(x == 0, 0, x*log(y))");
        written("xlog1py(x, y)", "ifelse(x == 0, 0, x*log1p(y))");
        written("atan2(y, x)", "ifelse(x == 0, sign(y)*pi/2, atan(y/x) + ifelse(x > 0, 0, ifelse(y < 0, -pi, pi)))");
        written("sec(x)", "1/cos(x)");
        written("csc(x)", "1/sin(x)");
        written("cot(x)", "cos(x)/sin(x)");
        written("sech(x)", "2/(exp(x) + exp(-x))");
        written("csch(x)", "2/(expm1(x) - expm1(-x))");
        written("coth(x)", "1 + 2/expm1(2*x)");

        unary("sin", Elementary::sin);
        unary("cos", Elementary::cos);
        written("tan(x)", "sin(x)/cos(x)");
        unary("asin", Elementary::asin);
        unary("acos", Elementary::acos);
        unary("atan", Elementary::atan);
        unary("sinh", Elementary::sinh);
        unary("cosh", Elementary::cosh);
        unary("tanh", Elementary::tanh);

        unary("erf", Special::erf);
        unary("erfc", Special::erfc);
        unary("gamma", Special::gamma);
        unary("lgamma", Special::logGamma);
        written(
                "lbeta(a, b)",
                "_given(a >= 0 && b >= 0, ifelse(min(a, b) == 0, Inf, ifelse(max(a, b) == Inf, -Inf, lgamma(a) + lgamma(b) - lgamma(a + b))))");
        written("beta(a, b)", "exp(lbeta(a, b))");

        density("dnorm(x, mean=0, sd=1)", "sd > 0", "TRUE", "-((x - mean)/sd)^2/2 - log(sd*sqrt(2*pi))");
        density("dexp(x, rate=1)", "rate >= 0", "x >= 0", "log(rate) - rate*x");
        density(
                "dgamma(x, shape, rate=1, scale=1)",
                "shape >= 0 && rate/scale >= 0",
                "x >= 0 && shape*rate/scale > 0",
                "(shape - 1)*log(x*rate/scale) - x*rate/scale + log(rate/scale) - lgamma(shape)");
        density(
                "dbeta(x, shape1, shape2)",
                "shape1 >= 0 && shape2 >= 0",
                "0 <= x <= 1",
                "(shape1 - 1)*log(x) + (shape2 - 1)*log1p(-x) - lbeta(shape1, shape2)");
        density(
                "dchisq(x, df, ncp=0)",
                "df >= 0 && ncp >= 0",
                "x >= 0",
                "ifelse(ncp == 0, (df/2 - 1)*log(x) - x/2 - df/2*log(2) - lgamma(df/2),"
                        + " log(besselI(sqrt(ncp*x), df/2 - 1)/2) + (df/4 - 0.5)*log(x/ncp) - (x + ncp)/2)");
        density("dunif(x, min=0, max=1)", "max > min", "min <= x <= max", "-log(max - min)");
        density(
                "dlogis(x, location=0, scale=1)",
                "scale > 0",
                "TRUE",
                "-abs(x - location)/scale - 2*log1p(exp(-abs(x - location)/scale)) - log(scale)");
        density(
                "dweibull(x, shape, scale=1)",
                "shape > 0 && scale > 0",
                "x >= 0",
                "log(shape/scale) + (shape - 1)*log(x/scale) - (x/scale)^shape");
        density(
                "dt(x, df)",
                "df > 0",
                "TRUE",
                "ifelse(df == Inf, dnorm(x, log = TRUE), lgamma((df + 1)/2) - lgamma(df/2) - log(df*pi)/2 - (df + 1)/2*log1p(x^2/df))");
        density("dcauchy(x, location=0, scale=1)", "scale > 0", "TRUE", "log(scale/pi/(scale^2 + (x - location)^2))");
        density(
                "dlnorm(x, meanlog=0, sdlog=1)",
                "sdlog > 0",
                "x > 0",
                "dnorm(log(x), meanlog, sdlog, log = TRUE) - log(x)");
        cdf("pnorm(q, mean=0, sd=1)", "sd >= 0", "_logPhi((q - mean)/sd)", "_logPhi((mean - q)/sd)");
        cdf(
                "plogis(q, location=0, scale=1)",
                "scale >= 0",
                "-log1p(exp((location - q)/scale))",
                "-log1p(exp((q - location)/scale))");

        written("asinh(x)", "sign(x)*log1p(abs(x) + x^2/(1 + sqrt(1 + x^2)))");
        written("acosh(x)", "_given(x >= 1, log(x + sqrt(x^2 - 1)))");
        written("atanh(x)", "_given(abs(x) <= 1, log1p(2*x/(1 - x))/2)");
        unary("digamma", u -> Special.polygamma(0, u));
        unary("trigamma", u -> Special.polygamma(1, u));

        written(
                "besselI(x, nu, expon.scaled=0)",
                "ifelse(nu > -1, exp(_logScaledBesselI(x, nu) + ifelse(expon.scaled, 0, x)), ifelse(nu == floor(nu), besselI(x, -nu, expon.scaled),"
                        + " ifelse(nu < -6, 1/0, 2*(nu + 1)/x*besselI(x, nu + 1, expon.scaled) + besselI(x, nu + 2, expon.scaled))))");
        written("besselK(x, nu, expon.scaled=0)", "exp(_logScaledBesselK(x, abs(nu)) - ifelse(expon.scaled, 0, x))");
        written("besseli(nu, x, scale=0)", "ifelse(x < 0, (-1)^nu*besselI(-x, nu, scale), besselI(x, nu, scale))");
        written("besselk(nu, x, scale=0)", "besselK(x, nu, scale)");
        written("ive(nu, x)", "besseli(nu, x)*exp(-abs(x))");
        written("kve(nu, x)", "besselk(nu, x)*exp(x)");
        for (int order = 0; order <= 1; order++) {
            written("i" + order + "(x)", "besseli(" + order + ", x)");
            written("k" + order + "(x)", "besselk(" + order + ", x)");
            written("i" + order + "e(x)", "ive(" + order + ", x)");
            written("k" + order + "e(x)", "kve(" + order + ", x)");
        }

        cdf("pexp(q, rate=1)", "rate >= 0", "log(-expm1(-rate*max(q, 0)))", "-rate*max(q, 0)");
        cdf(
                "pgamma(q, shape, rate=1, scale=1)",
                "shape >= 0 && rate >= 0 && scale > 0",
                "_logLowerGamma(max(q, 0)*rate/scale, shape)",
                "_logUpperGamma(max(q, 0)*rate/scale, shape)");
        cdf("pchisq(q, df)", "df >= 0", "_logLowerGamma(max(q, 0)/2, df/2)", "_logUpperGamma(max(q, 0)/2, df/2)");
        cdf(
                "pbeta(q, shape1, shape2)",
                "shape1 >= 0 && shape2 >= 0",
                "ifelse(0 < q < 1, _logBetaCdf(log(q/(1 - q)), shape1, shape2), log(q > 0))",
                "ifelse(0 < q < 1, _logBetaCdf(log((1 - q)/q), shape2, shape1), log(q < 1))");
        cdf("pt(q, df)", "df > 0", "_logStudentCdf(q, df)", "_logStudentCdf(-q, df)");
        cdf(
                "pweibull(q, shape, scale=1)",
                "shape > 0 && scale > 0",
                "log(-expm1(-(max(q, 0)/scale)^shape))",
                "-(max(q, 0)/scale)^shape");
        cdf(
                "plnorm(q, meanlog=0, sdlog=1)",
                "sdlog >= 0",
                "ifelse(q > 0, _logPhi((log(q) - meanlog)/sdlog), -Inf)",
                "ifelse(q > 0, _logPhi((meanlog - log(q))/sdlog), 0)");
        cdf(
                "pcauchy(q, location=0, scale=1)",
                "scale > 0",
                "log(0.5 + atan((q - location)/scale)/pi)",
                "log(0.5 - atan((q - location)/scale)/pi)");
        cdf(
                "punif(q, min=0, max=1)",
                "min <= max",
                "ifelse(min < q < max, log((q - min)/(max - min)), log(q >= max))",
                "ifelse(min < q < max, log((max - q)/(max - min)), log(q < max))");

        written("factorial(x)", "gamma(x + 1)");
        written("lfactorial(x)", "lgamma(x + 1)");
        define("choose(n, k)", (u, bits) -> Special.choose(u.get(0), u.get(1)));
        written("lchoose(n, k)", "log(abs(choose(n, k)))");
        written("comb(n, k)", "ifelse(0 <= k <= n, choose(n, k), 0)");
        String isCount = "x >= 0 && x == floor(x)";
        density("dpois(x, lambda)", "lambda >= 0", isCount, "ifelse(lambda == Inf, 1/0, _logPoisson(x, lambda))");
        density("dgeom(x, prob)", "0 <= prob <= 1", isCount, "log(prob*(1 - prob)^x)");
        density(
                "dbinom(x, size, prob)",
                "size >= 0 && size == floor(size) && 0 <= prob <= 1",
                isCount + " && x <= size",
                "lchoose(size, x) + x*log(prob) + (size - x)*log1p(-prob)");
        density(
                "dnbinom(x, size, prob)",
                "size >= 0 && 0 <= prob <= 1",
                isCount,
                "lchoose(x + size - 1, x) + size*log(prob) + x*log1p(-prob)");
        density(
                "dhyper(x, m, n, k)",
                "min(m, n, k) >= 0 && m == floor(m) && n == floor(n) && k == floor(k) && k <= m + n",
                isCount,
                "log(comb(m, x)*comb(n, k - x)/comb(m + n, k))");

        density(
                "_dnbinomByMean(x, size, mu)",
                "size >= 0 && mu >= 0",
                isCount,
                "ifelse(size == Inf, _logPoisson(x, mu), dnbinom(x, size, size/(size + mu), TRUE))");

        // The service's internal primitives, which no user's formula can call.
        written("_expm1(x)", "expm1(x)");
        written("_sinh(x)", "sinh(x)");
        written("_cosh(x)", "cosh(x)");
        written("_coshm1(x)", "2*sinh(x/2)^2");
        written("_asinh(x)", "asinh(x)");
        unary("_logPhi", Special::logNormalCdf);
        define("_logScaledBesselI(x, nu)", (u, bits) -> Hypergeometric.logScaledBesselI(u.get(0), u.get(1)));
        define("_logScaledBesselK(x, nu)", (u, bits) -> Hypergeometric.logScaledBesselK(u.get(0), u.get(1)));
        define("_logLowerGamma(x, a)", (u, bits) -> Hypergeometric.logGammaTail(u.get(0), u.get(1), true));
        define("_logUpperGamma(x, a)", (u, bits) -> Hypergeometric.logGammaTail(u.get(0), u.get(1), false));
        define("_logBetaCdf(z, a, b)", (u, bits) -> Hypergeometric.logBetaCdf(u.get(0), u.get(1), u.get(2)));
        written(
                "_logStudentCdf(t, df)",
                "_given(df >= 0, ifelse(df == Inf, _logPhi(t), _logBetaCdf(2*asinh(t/sqrt(df)), df/2, df/2)))");
        written("_logPoisson(k, mean)", "_given(k >= 0 && mean >= 0, k*log(mean) - mean - lgamma(k + 1))");
        written(
                "_logNegativeBinomial(k, size, mean)",
                "_given(k >= 0 && size >= 0 && mean >= 0, lgamma(k + size) - lgamma(size) - lgamma(k + 1) - size*log1p(mean/size) - k*log1p(size/mean))");
        written("_given(condition, x)", "ifelse(condition, x, sqrt(-1))");
    }

    private ReferenceFunctions() {}

    public static Entry named(String name) {
        Entry entry = ENTRIES.get(name);
        if (entry == null) {
            throw new IllegalArgumentException("Add " + name + " to ReferenceFunctions.");
        }
        return entry;
    }

    /** All but ifelse and sum, which {@link Reference} knows. */
    public static List<Entry> all() {
        return List.copyOf(ENTRIES.values());
    }

    /** From a signature such as {@code dexp(x, rate=1)}. */
    private static void define(String signature, Body body) {
        List<String[]> words = Stream.of(signature.split("[(), ]+"))
                .map(word -> word.split("=", -1))
                .toList();
        String name = words.get(0)[0];
        List<String> parameters = words.stream().skip(1).map(word -> word[0]).toList();
        List<Double> defaults = words.stream()
                .filter(word -> word.length > 1)
                .map(word -> Double.valueOf(word[1]))
                .toList();
        ENTRIES.put(name, new Entry(name, parameters, defaults, body));
    }

    private static void unary(String name, UnaryOperator<Real> function) {
        define(name + "(x)", (arguments, bits) -> function.apply(arguments.get(0)));
    }

    private static void folding(String name, BinaryOperator<Real> function) {
        define(
                name + "(a, b)",
                (arguments, bits) -> arguments.stream().reduce(function).orElseThrow());
    }

    private static void written(String signature, String formula) {
        Reference reference = new Reference(formula);
        String name = signature.substring(0, signature.indexOf('('));
        define(signature, (arguments, bits) -> {
            Map<String, Real> names = new HashMap<>();
            named(name).parameters.forEach(parameter -> names.put(parameter, arguments.get(names.size())));
            return reference.with(names, bits);
        });
    }

    /** With R's {@code log}. */
    private static void density(String signature, String valid, String support, String logDensity) {
        String log = "ifelse(%s, %s, -Inf)".formatted(support, logDensity);
        written(signature.replace(")", ", log=0)"), logIf("log", valid, log));
    }

    /** With R's {@code lower.tail} and {@code log.p}. */
    private static void cdf(String signature, String valid, String logLower, String logUpper) {
        String log = "ifelse(lower.tail, %s, %s)".formatted(logLower, logUpper);
        written(signature.replace(")", ", lower.tail=1, log.p=0)"), logIf("log.p", valid, log));
    }

    private static String logIf(String flag, String valid, String log) {
        return "ifelse(%s, ifelse(%s, %s, exp(%s)), sqrt(-1))".formatted(valid, flag, log, log);
    }

    /** A computed number within rounding of an integer may be one in the decimals as typed, which are not known here. */
    private static Real floor(Real u) {
        double whole = Math.rint(u.toDouble());
        boolean nearWhole =
                whole != 0 && Math.abs(whole) < 1e12 && Math.abs(u.toDouble() - whole) <= 2 * Math.ulp(whole);
        if (nearWhole && u.compare(Real.of(u.toDouble())) != 0) {
            throw NoValue.UNKNOWN;
        }
        return u.floor();
    }
}
