package org.hullsampler.support;

import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.TreeMap;
import java.util.function.DoubleBinaryOperator;
import java.util.function.DoubleUnaryOperator;
import org.apache.commons.math3.special.Erf;
import org.apache.commons.math3.special.Gamma;

/** Random formulas, each with a plain evaluation that shares no code with the service. */
public final class RandomFormulas {
    /** {@code plain} is NaN where the formula is undefined, or where doubles or a nearby jump make its value doubtful. */
    public record Formula(String text, DoubleUnaryOperator plain) {}

    /** -Dformulas=N lengthens the runs, and -DformulaSeed=S starts them elsewhere. */
    public static final int COUNT = Integer.getInteger("formulas", 1500);

    public static final long SEED = Long.getLong("formulaSeed", 1);

    private static final Map<String, DoubleUnaryOperator> FUNCTIONS = new TreeMap<>(Map.ofEntries(
            Map.<String, DoubleUnaryOperator>entry("exp", Math::exp),
            Map.entry("expm1", Math::expm1),
            Map.entry("log", Math::log),
            Map.entry("log1p", Math::log1p),
            Map.entry("log10", Math::log10),
            Map.entry("sqrt", Math::sqrt),
            Map.entry("abs", Math::abs),
            Map.entry("sign", Math::signum),
            Map.entry("floor", u -> Math.floor(offWhole(u))),
            Map.entry("ceil", u -> Math.ceil(offWhole(u))),
            Map.entry("sin", Math::sin),
            Map.entry("cos", Math::cos),
            Map.entry("tan", Math::tan),
            Map.entry("asin", Math::asin),
            Map.entry("acos", Math::acos),
            Map.entry("atan", Math::atan),
            Map.entry("sinh", Math::sinh),
            Map.entry("cosh", Math::cosh),
            Map.entry("tanh", Math::tanh),
            Map.entry("gamma", u -> Math.abs(u) < 100 ? Gamma.gamma(u) : Double.NaN),
            Map.entry("lgamma", u -> Math.abs(u) < 100 ? Math.log(Math.abs(Gamma.gamma(u))) : Double.NaN),
            Map.entry("erf", Erf::erf),
            Map.entry("erfc", Erf::erfc),
            Map.entry("pnorm", u -> Erf.erfc(-u / Math.sqrt(2)) / 2),
            Map.entry("plogis", u -> 1 / (1 + Math.exp(-u))),
            Map.entry("dnorm", u -> Math.exp(-u * u / 2) / Math.sqrt(2 * Math.PI)),
            Map.entry("dcauchy", u -> 1 / (Math.PI * (1 + u * u)))));
    private static final List<String> NAMES = List.copyOf(FUNCTIONS.keySet());
    private static final double[] NUMBERS = {1, 2, 3, 0.5, 0.1, 1.5, 7, 40};
    private static final double[] EXPONENTS = {2, 3, 4, -1, -2, 0.5, -0.5, 1.7};

    private final SplittableRandom random;

    public RandomFormulas(SplittableRandom random) {
        this.random = random;
    }

    public Formula next(int depth) {
        if (depth == 0 || random.nextInt(8) == 0) {
            double number = NUMBERS[random.nextInt(NUMBERS.length)];
            return random.nextInt(3) == 0
                    ? new Formula(Double.toString(number), x -> number)
                    : new Formula("x", x -> x);
        }
        Formula a = next(depth - 1);
        Formula b = next(depth - 1);
        String name = NAMES.get(random.nextInt(NAMES.size()));
        double exponent = EXPONENTS[random.nextInt(EXPONENTS.length)];
        return switch (random.nextInt(16)) {
            case 0, 1 -> binary("(%s + %s)", a, b, (u, v) -> apart(u, -v) + v);
            case 2, 3 -> binary("(%s - %s)", a, b, (u, v) -> apart(u, v) - v);
            case 4, 5 -> binary("(%s * %s)", a, b, (u, v) -> u * v);
            case 6 -> binary("(%s / %s)", a, b, (u, v) -> u / v);
            case 7 ->
                random.nextBoolean() ? binary("min(%s, %s)", a, b, Math::min) : binary("max(%s, %s)", a, b, Math::max);
            case 8 ->
                random.nextBoolean()
                        ? binary("ifelse(%s < %s, x, 2)", a, b, null)
                        : binary("(abs(%s)^%s)", a, b, (u, v) -> Math.pow(Math.abs(u), v));
            case 9, 10 -> unary("(" + a.text + "^" + exponent + ")", a, u -> Math.pow(u, exponent));
            default -> unary(name + "(" + a.text + ")", a, FUNCTIONS.get(name));
        };
    }

    private static Formula unary(String text, Formula a, DoubleUnaryOperator function) {
        return new Formula(text, x -> {
            double u = a.plain.applyAsDouble(x);
            return Double.isNaN(u) ? u : tame(function.applyAsDouble(u));
        });
    }

    /** A null operator stands for the ifelse. */
    private static Formula binary(String pattern, Formula a, Formula b, DoubleBinaryOperator operator) {
        return new Formula(pattern.formatted(a.text, b.text), x -> {
            double u = a.plain.applyAsDouble(x);
            double v = b.plain.applyAsDouble(x);
            if (Double.isNaN(u + v) || (operator == null && Double.isNaN(apart(u, v)))) {
                return Double.NaN;
            }
            return operator == null ? (u < v ? x : 2) : tame(operator.applyAsDouble(u, v));
        });
    }

    private static double apart(double u, double v) {
        return Math.abs(u - v) > 1e-3 * Math.abs(u) ? u : Double.NaN;
    }

    private static double offWhole(double u) {
        return Math.abs(u - Math.rint(u)) > 1e-6 ? u : Double.NaN;
    }

    /** Also doubts a value that has nearly saturated at 1, where the next function may magnify its rounding. */
    private static double tame(double value) {
        double size = Math.abs(value);
        return size > 1e-6 && size < 1e4 && Math.abs(size - 1) > 1e-5 ? value : Double.NaN;
    }
}
