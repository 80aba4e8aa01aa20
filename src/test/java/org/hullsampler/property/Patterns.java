package org.hullsampler.property;

import java.util.List;
import java.util.stream.Stream;

/**
 * What random formulas are made of. To aim at a new kind of trouble, add a line. A function needs none: {@code $f}
 * calls each one in {@link ReferenceFunctions}.
 *
 * <p>A letter after {@code $} means one text throughout its line: u, v, w are subformulas; f is a call on subformulas;
 * z is a straight line through a joint; i and j are joints; c is a plain positive number, h a huge one, t a tiny one; p
 * is any exponent and k a high one. The array y holds the joints.
 */
final class Patterns {
    static final List<String> SUBFORMULAS = lines("""
            # Any operation.
            $u + $v; $u - $v; $u*$v; $u/$v; -$u; $u^$p; $u^$v; $c^$u; $c*$u; $u + $c
            $f; $f; $f; $f; $f; $f; $f; $f; $f; $f; $f; $f; $f; $f; $f; $f
            exp($u) + $v; exp($u) - exp($v); exp($u)*$v; 1 - $f; $f - 1; 1 + $f; log($f); 1 - exp($u); 1 - 1/(1 + exp($u))
            dnbinom(3, size = $u, mu = $c); dnbinom(7, size = $c, mu = $u); dpois($h, $h*(1 + $t*$u))
            min(exp($u), exp($v)); max($f, $t); exp($u) < exp($v); !$u; $u && $v; $u || $v; $u != $v
            sum(($u - y)^2); sum(sqrt($u - y)); sum(y*$u - log1p(exp(y*$u))); sum(dnorm($u, y)); sum(($u > y)*log(abs(y) + 1))

            # Cases, remainders, bases, and the other functions over data.
            $u > $v ? $w : $c; $u if x < $j else $v if $w > 0 else $c; not $u > $j and $v or $w < 1; $u %% $c; $u % $v; log($u, base = $v)
            prod($u - y); prod(exp($u*y)*$v); prod(sqrt($u - y)); prod($u > y); mean(($u - y)^2); mean(log($u*y))*length(y)
            sum($u^seq(0, 3)); prod($u - seq(1, length(y))); y[2]*$u + y[3]
            # Indicators and zeros under roots and logs.
            ($u*(x > $j))^$p; sqrt($z*($z > 0)); sqrt(-$u*(x < $j)); sqrt(max($u, 0)); sqrt(-min($u, 0)); (0*$u)^$p
            exp(log($z*($z >= 0))); sqrt(-floor($u)); (exp($u)*$z*($z > 0))^$p; ifelse(x < $j, 0, $u)^$p; (-dunif(x, $i, $j))^$p

            # Roots and logs under abs, powers and whatever else may erase their domain.
            abs(sqrt($u)); abs(log($u)); sqrt($u)^2; log($u)^2; (sqrt($u)*exp($v))^2; exp(log($u)); log(exp($u)); ($u^$p)^$p
            0*log($u); sqrt($u)^0; 1^log($u); sqrt($u)/sqrt($u); cosh(log($u)); abs(asin($u)); max(log($u), $v); sqrt($u) >= 0
            ifelse($u > 0, log($u), $v); ifelse(sqrt($u) > 1, $v, $v); $u > 0 && log($u) < 1; sqrt($u)*sqrt($v); sqrt($u*$v)

            # Joints and isolated points.
            ifelse(x < $j, $u, $v); ifelse($u <= $v, $w, $c); $u*(x <= $j) + $v*(x >= $j); $u*($i <= x <= $j); $u + (x == $j)
            $u*(x != $j); abs($z); sign($z)*$u; floor($z); $u - floor($u); min($u, $v); max($z, 0)^$p; sin($z)/$z; abs($z)^$p

            # Terms that cancel, and factors that magnify what is left.
            x^2 - 2*$j*x + $j^2; $u^2 - 2*$u*$v + $v^2; ($u + $h) - $h; ($h + 1)*$u - $h*$u; ($u + $v) - $u; sqrt($u^2 + 1) - $u
            $h*(exp($u/$h) - 1); $h*log(1 + $u/$h); (1 + $u/$h)^$h; $h*(1 - cos($u/sqrt($h))); $h*(cosh($u) - 1); ($u - sin($u))/$u^3
            (1 - tanh($u))*exp(1.9*$u); (1 - pnorm($u))/dnorm($u); (1 - erf($u))*exp($u^2); (1 - plogis($u))*exp($u)
            (pi/2 - atan($u))*$u; cosh($u) - sinh($u); lgamma($u + $h) - lgamma($h); (1 + $t)*$u - $u; $u^(1 + $t) - $u

            # Huge and tiny constants.
            $h*$u; $t*$u; $u + $t; $u + $h; $u^$k/$c^$k; $u*exp(-$k)*exp($k); $u*log1p(-$t)/$t; $u + exp(-$k); ($t*$u)^$p/$t^$p
            $u*gamma($k)/gamma($k + 1); $u*$t*$t/$t/$t; $u*($t^2 > 0); $u > exp(-$k); $u*(sqrt($h + 1) - sqrt($h)); $u*sin(pi*$c)
            """);

    /** Whole formulas, most of which have a finite integral. */
    static final List<String> DENSITIES = lines("""
            $u; abs($u); $u^2*exp(-x^2/2); abs($u)*exp(-abs(x)); abs($u)/(1 + x^4); dnorm(x) + abs($u)*exp(-x^2)
            max($u, 0)*dnorm(x, $j); exp(-x^2)/(1 + $u^2); $u*exp(-x^2); exp(-abs($u))/(1 + x^2)
            log: $u; log: $u - x^2; log: -abs($u) - abs(x); log: -$u^2 - log1p(x^2); log: atan($u) - $z^2
            # Definitions: one that is shared, one that is undefined where it is not needed, and one that hides the variable.
            d = $u;abs(d + $v)/(1 + d^2)*exp(-x^2); d = log($u);x > $j ? exp(-abs(d) - x^2) : dnorm(x); log: x = $z;d = $u - y;-sum(d^2) - x^2
            """);

    /** Concave on the whole line, apart from isolated points, and falling toward both of its ends. */
    static final List<String> CONCAVE_LOGS = lines("""
            -$z^2/2; -abs($z); $z - exp($z); -$z^8; -sqrt(1 + $z^2); $c*log($z) - $z; log(1 - $z^2); min($c*$z, -$z/5)
            -max(abs($z) - 1, 0); -ifelse(abs($z) <= 1, $z^2/2, abs($z) - 1/2); -ifelse($z < 0, -$z, $z^2); -$z*sign($z)
            -$z*($z >= 0) + $z*($z <= 0); -abs($z) + ($z == 0); -$z^2 - $c*(x == $j); -sqrt($z^2); -abs($z)^1.5
            log($z*(0 <= $z <= 1) + (2 - $z)*(1 <= $z <= 2)); log(max(1 - abs($z), 0)); log($z > 0) - $z; log(dunif($z, -1, 1))
            -$h*(cosh($z) - 1); -$h*(exp($z) - 1 - $z); -$h*(sqrt(1 + $z^2) - 1); $h*(log($z) - $z + 1); -$h*log(cosh($z))
            -$h*(x^2 - 2*$j*x + $j^2); -($z^2 + $h) + $h; -$z^2 + ($h + 1)*$z - $h*$z; $k*log($z) - $z; -$h*$z^2; -$t*abs($z)
            log(1 - tanh($z)) + 1.9*$z; log(1 - pnorm($z)) + $z; log(1 - exp(-$z)) - $z; log(plogis($z)*(1 - plogis($z)))
            dgamma($z, 1 + $c, log = TRUE); dbeta($z, 1, 1 + $k, log = TRUE); dweibull($z, 1 + $c, log = TRUE); log(dlogis($z))
            -sum((x - y)^2); -sum(abs(x - y)); -$z^2 + sum(y*$z - log1p(exp(y*$z))); $z - lgamma(2 + abs($z))
            """);

    private Patterns() {}

    private static List<String> lines(String text) {
        return text.lines()
                .filter(line -> !line.isBlank() && !line.startsWith("#"))
                .flatMap(line -> Stream.of(line.split("; ")))
                .toList();
    }
}
