package org.hullsampler.formula.compile;

import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.function.BiFunction;
import org.hullsampler.formula.syntax.Parser;
import org.hullsampler.formula.syntax.Token;
import org.hullsampler.refusal.Spelling;

/** Every function of the formula language: one line each, most of them written in the language itself. */
final class Functions {
    private static final int TEMPLATE_NESTING = 20;
    private static final Map<String, Definition> BY_NAME = new TreeMap<>();
    private static final Map<String, String> SYNONYMS = Map.ofEntries(
            Map.entry("arcsin", "asin"),
            Map.entry("arccos", "acos"),
            Map.entry("arctan", "atan"),
            Map.entry("fabs", "abs"),
            Map.entry("absolute", "abs"),
            Map.entry("power", "pow"),
            Map.entry("ceiling", "ceil"),
            Map.entry("minimum", "min"),
            Map.entry("maximum", "max"),
            Map.entry("pmin", "min"),
            Map.entry("pmax", "max"),
            Map.entry("if", "ifelse"),
            Map.entry("where", "ifelse"),
            Map.entry("gammaln", "lgamma"),
            Map.entry("betaln", "lbeta"),
            Map.entry("γ", "gamma"),
            Map.entry("expit", "plogis"),
            Map.entry("ndtr", "pnorm"),
            Map.entry("signum", "sign"));

    static {
        unary("exp", Algebra::exp);
        unary("log", Algebra::log);
        unary("abs", Algebra::abs);
        unary("gamma", Algebra::gamma);
        unary("erfc", Algebra::erfc);
        unary("sinh", (algebra, u) -> algebra.hyperbolic(Op.SINH, u));
        unary("cosh", (algebra, u) -> algebra.hyperbolic(Op.COSH, u));
        unary("lgamma", (algebra, u) -> algebra.apply(Op.LOG_GAMMA, u));
        for (Op op : List.of(Op.SIN, Op.COS, Op.TAN, Op.ASIN, Op.ACOS, Op.ATAN, Op.TANH, Op.ERF, Op.FLOOR, Op.SUM)) {
            unary(op.name().toLowerCase(Locale.ROOT), (algebra, u) -> algebra.apply(op, u));
        }
        define(
                "min(...)",
                (algebra, terms) -> terms.stream().reduce(algebra::min).orElseThrow());
        define(
                "max(...)",
                (algebra, terms) -> terms.stream().reduce(algebra::max).orElseThrow());
        define("lbeta(a, b)", (algebra, terms) -> algebra.logBeta(terms.get(0), terms.get(1)));
        define("ifelse(test, yes, no)", (algebra, terms) -> algebra.choose(terms.get(0), terms.get(1), terms.get(2)));
        written("pi()", "pi");
        written("ln(x)", "log(x)");
        written("log2(x)", "log(x)/log(2)");
        written("log10(x)", "log(x)/log(10)");
        written("log1p(x)", "log(1 + x)");
        written("expm1(x)", "exp(x) - 1");
        written("sqrt(x)", "x^0.5");
        written("pow(x, y)", "x^y");
        written("sign(x)", "(x > 0) - (x < 0)");
        written("ceil(x)", "-floor(-x)");
        written("beta(a, b)", "exp(lbeta(a, b))");

        // A term 0*log(p) makes a density undefined, as in R, when the parameter p is negative.
        density("dnorm(x, mean=0, sd=1, log=0)", "-((x - mean)/sd)^2/2 - (log(sd) + log(2*pi)/2)");
        density("dexp(x, rate=1, log=0)", "ifelse(x < 0, -Inf, -rate*x) + log(rate)");
        density(
                "dgamma(x, shape, rate=1, scale=1, log=0)",
                "ifelse(x < 0, -Inf, (shape - 1)*log(x) - x*(rate/scale)) + (shape*log(rate/scale) - lgamma(shape) + 0*log(shape))");
        density(
                "dbeta(x, shape1, shape2, ncp=0, log=0)",
                "ifelse(x < 0 || x > 1, -Inf, (shape1 - 1)*log(x) + (shape2 - 1)*log1p(-x)) - lbeta(shape1, shape2)");
        density("dchisq(x, df, ncp=0, log=0)", "dgamma(x, df/2, 0.5, log = TRUE)");
        density("dunif(x, min=0, max=1, log=0)", "ifelse(x < min || x > max, -Inf, -log(max - min))");
        density("dlogis(x, location=0, scale=1, log=0)", "-2*log(2*cosh((x - location)/scale/2)) - log(scale)");
        density(
                "dweibull(x, shape, scale=1, log=0)",
                "ifelse(x < 0, -Inf, (shape - 1)*log(x/scale) - (x/scale)^shape) + (log(shape) - log(scale))");
        density("dt(x, df, ncp=0, log=0)", "-(df + 1)/2*log1p(x^2/df) - (lbeta(df/2, 0.5) + log(df)/2)");
        density("dcauchy(x, location=0, scale=1, log=0)", "-log1p(((x - location)/scale)^2) - log(pi*scale)");
        density(
                "dlnorm(x, meanlog=0, sdlog=1, log=0)",
                "ifelse(x <= 0, -Inf, dnorm(log(x), meanlog, sdlog, log = TRUE) - log(x))");
        cdf("pnorm(q, mean=0, sd=1, lower.tail=1, log.p=0)", Algebra::normalCdf);
        cdf("plogis(q, location=0, scale=1, lower.tail=1, log.p=0)", Algebra::logisticCdf);
    }

    private Functions() {}

    static boolean has(String name) {
        return BY_NAME.containsKey(clean(name));
    }

    static Definition named(Token name) {
        Definition function = BY_NAME.get(clean(name.text()));
        if (function == null) {
            String hint = name.text().equals("x")
                    ? " Write a product with *, as in x*(1 - x)."
                    : Spelling.hint(name.text(), BY_NAME.keySet());
            throw name.fault("the function " + name.described() + " is unknown." + hint);
        }
        return function;
    }

    private static String clean(String name) {
        String lower = name.toLowerCase(Locale.ROOT);
        return SYNONYMS.getOrDefault(lower, lower);
    }

    private static void define(String signature, Definition.Body body) {
        Definition function = Definition.of(signature, body);
        BY_NAME.put(function.name(), function);
    }

    private static void unary(String name, BiFunction<Algebra, Term, Term> body) {
        define(name + "(x)", (algebra, terms) -> body.apply(algebra, terms.get(0)));
    }

    private static void written(String signature, String text) {
        define(signature, (algebra, terms) -> expand(signature, text, algebra, terms));
    }

    private static void density(String signature, String logDensity) {
        define(signature, (algebra, terms) -> {
            Term log = expand(signature, logDensity, algebra, terms);
            return logIf(terms.get(terms.size() - 1), algebra.exp(log), algebra);
        });
    }

    private static void cdf(String signature, BiFunction<Algebra, Term, Term> standard) {
        define(signature, (algebra, terms) -> {
            Term z = algebra.divide(algebra.subtract(terms.get(0), terms.get(1)), terms.get(2));
            Term validScale = algebra.multiply(algebra.number(0), algebra.log(terms.get(2)));
            Term probability = standard.apply(
                    algebra, algebra.add(algebra.choose(terms.get(3), z, algebra.negate(z)), validScale));
            return logIf(terms.get(4), probability, algebra);
        });
    }

    private static Term logIf(Term wanted, Term term, Algebra algebra) {
        double flag = algebra.graph.literal(wanted.value());
        return flag == 0 ? term : flag == 1 ? algebra.log(term) : algebra.choose(wanted, algebra.log(term), term);
    }

    private static Term expand(String signature, String text, Algebra algebra, List<Term> terms) {
        List<String> parameters = Objects.requireNonNull(BY_NAME.get(signature.substring(0, signature.indexOf('('))))
                .parameters();
        Map<String, Term> names = new HashMap<>();
        for (int i = 0; i < terms.size(); i++) {
            names.put(parameters.get(i), terms.get(i));
        }
        return new Translator(algebra, names).term(Parser.parse(text, TEMPLATE_NESTING));
    }
}
