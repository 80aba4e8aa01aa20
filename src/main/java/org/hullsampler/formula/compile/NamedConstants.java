package org.hullsampler.formula.compile;

import java.util.Locale;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.hullsampler.formula.syntax.Expression;
import org.hullsampler.formula.syntax.Parser;
import org.jspecify.annotations.Nullable;

/** The names that have a value without being given one. */
final class NamedConstants {
    private static final Expression INFINITY = new Expression.Literal(Double.POSITIVE_INFINITY);
    /** In any letter case. */
    private static final Map<String, Expression> USUAL = Map.of(
            "pi",
            parsed("pi()"),
            "e",
            parsed("exp(1)"),
            "inf",
            INFINITY,
            "infinity",
            INFINITY,
            "true",
            parsed("1"),
            "false",
            parsed("0"));
    /** C's, in capitals only: m_e and m_pi are masses. */
    private static final Map<String, Expression> OF_C = Map.of(
            "M_PI",
            parsed("pi()"),
            "M_PI_2",
            parsed("pi()/2"),
            "M_PI_4",
            parsed("pi()/4"),
            "M_E",
            parsed("exp(1)"),
            "M_SQRT2",
            parsed("sqrt(2)"),
            "M_SQRT1_2",
            parsed("sqrt(0.5)"),
            "M_LN2",
            parsed("log(2)"),
            "M_LN10",
            parsed("log(10)"));
    /** Not every module will do for e: that of scipy.constants is the electron's charge. */
    private static final Pattern MODULE = Pattern.compile(
            "[\\w.]+\\.(?=(?:pi|inf)$)|(?:np|numpy|jnp|jax\\.numpy|c?math|mpmath|torch|sympy|(?:scipy\\.)?special)\\.(?=e$)");

    private NamedConstants() {}

    private static Expression parsed(String formula) {
        return Parser.parse(formula, 2);
    }

    /** The constant as a formula without names, or null if the name is none. */
    static @Nullable Expression formulaOf(String name) {
        String lower = name.toLowerCase(Locale.ROOT);
        Matcher module = MODULE.matcher(lower);
        return OF_C.containsKey(name)
                ? OF_C.get(name)
                : USUAL.get(module.lookingAt() ? lower.substring(module.end()) : lower);
    }
}
