package org.hullsampler.formula.function;

import java.util.List;
import org.hullsampler.formula.function.Definition.Builtin;
import org.hullsampler.numeric.Ball;
import org.hullsampler.numeric.BallFunctions;
import org.hullsampler.numeric.Derivatives;
import org.hullsampler.numeric.Expansions;
import org.hullsampler.numeric.Interval;
import org.hullsampler.numeric.Ranges;
import org.hullsampler.numeric.Series;
import org.jspecify.annotations.Nullable;

/** Exponentials, logarithms, powers, cases and sums. */
enum Elementary implements UnaryPrimitive {
    EXPM1 {
        @Override
        public double value(double u) {
            return Math.expm1(u);
        }

        @Override
        public double slope(double u, double value) {
            return Math.exp(u);
        }

        @Override
        public Derivatives over(Interval u) {
            Interval exp = u.exp();
            return new Derivatives(Ranges.expm1(u), exp, exp);
        }

        @Override
        public Series along(Expansions expansions, Series u) {
            return expansions.exp(u).plus(-1);
        }

        @Override
        public Ball precisely(Ball u) {
            return BallFunctions.exp(u).plus(-1);
        }

        @Override
        public @Nullable String withoutCancelling(Cancellation expression) {
            return expression == Cancellation.ONE_PLUS_F ? "exp(a)" : null;
        }
    };

    static final List<Definition> DEFINITIONS = List.of(
            Definition.of("exp(x)", Builtin.EXP),
            Definition.of("log(x, base=NA)", Builtin.LOG),
            Definition.of("abs(x)", Builtin.ABS).or("fabs", "absolute"),
            Definition.of("min(...)", Builtin.MIN).or("minimum", "pmin"),
            Definition.of("max(...)", Builtin.MAX).or("maximum", "pmax"),
            Definition.of("floor(x)", Builtin.FLOOR),
            Definition.of("sum(x)", Builtin.SUM),
            Definition.of("prod(x)", Builtin.PRODUCT),
            Definition.of("mean(x)", Builtin.MEAN),
            Definition.of("length(x)", Builtin.LENGTH).or("len", "numel"),
            Definition.of("seq(from, to)", Builtin.SEQUENCE),
            Definition.of("interp(x, xp, fp)", Builtin.INTERPOLATE),
            Definition.of("ifelse(test, yes, no)", Builtin.IFELSE).or("if", "where"),
            Definition.of("_given(condition, x)", Builtin.GIVEN),
            Definition.of("_valueAndLogForm(value, logForm)", Builtin.VALUE_AND_LOG_FORM),
            Definition.of("_constantOr(constant, varying)", Builtin.CONSTANT_OR),
            Definition.of("_isSmall(x)", Builtin.IS_SMALL),
            Definition.of("_mayOverflow(x)", Builtin.MAY_OVERFLOW),
            Definition.of("_missing(argument)", Builtin.MISSING),
            Definition.of("_expm1(x)", EXPM1),
            Definition.of("ln(x)", "log(x)"),
            Definition.of("log2(x)", "log(x)/log(2)"),
            Definition.of("log10(x)", "log(x)/log(10)"),
            Definition.of("log1p(x)", "log(1 + x)"),
            Definition.of("expm1(x)", "exp(x) - 1"),
            Definition.of("sqrt(x)", "x^0.5"),
            Definition.of("pow(x, y)", "x^y").or("power"),
            Definition.of("sign(x)", "(x > 0) - (x < 0)").or("signum"),
            Definition.of("ceil(x)", "-floor(-x)").or("ceiling"),
            Definition.of("trunc(x)", "ifelse(x < 0, ceil(x), floor(x))").or("fix"),
            // Halves go to the even number: the first term steps at 1.5, 3.5 and so on, the second just after 0.5, 2.5.
            Definition.of("round(x, digits=0)", "z = x*10^digits; (floor((z + 0.5)/2) + ceil((z - 0.5)/2))/10^digits")
                    .or("rint"),
            Definition.of("mod(x, y)", "_given(y != 0, x - y*floor(x/y))"),
            Definition.of("heaviside(x, atZero=0.5)", "ifelse(x > 0, 1, ifelse(x < 0, 0, atZero))"),
            Definition.of("e()", "exp(1)"),
            Definition.of("exp2(x)", "2^x"),
            Definition.of("square(x)", "x^2").or("sq", "abs2"),
            Definition.of("softplus(x)", "log1p(exp(x))").or("log1pexp", "log1p_exp"),
            Definition.of("clip(x, min, max)", "min(max(x, min), max)"),
            Definition.of("cbrt(x)", "ifelse(x < 0, -(-x)^(1/3), x^(1/3))"),
            Definition.of("hypot(x, y)", "sqrt(x^2 + y^2)"),
            Definition.of("logaddexp(x, y)", "log(exp(x) + exp(y))"),
            Definition.of("logit(p)", "log(p) - log1p(-p)"),
            Definition.of("xlogy(x, y)", "ifelse(y < 0 && x == 0, 0, x*log(y))"),
            Definition.of("xlog1py(x, y)", "xlogy(x, 1 + y)"));
}
