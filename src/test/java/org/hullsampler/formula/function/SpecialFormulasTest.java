package org.hullsampler.formula.function;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.hullsampler.support.Engine;
import org.hullsampler.target.Bounds;
import org.hullsampler.target.Node;
import org.hullsampler.target.Target;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The special functions as users call them: the order and names of their arguments, and their log forms. */
class SpecialFormulasTest {
    /** The values are SciPy's, or whole numbers worked out by hand. */
    @ParameterizedTest
    @CsvSource(delimiter = ';', textBlock = """
            asinh(-x); -0.6526665660823557
            acosh(1 + x); 1.123230982587296
            atanh(x); 0.8673005276940531
            digamma(-x); -2.073952793628703
            trigamma(x); 2.8340491566946113
            factorial(x); 0.9086387328532907
            choose(x, 4); -0.026162499999999988
            choose(5, x); 3.4682958753446336
            choose(2, 5*x); -0.04850436360895858
            choose(-3, 3) + choose(3, 5) + choose(3, -1); -10
            lchoose(x, 2); -2.2537949288246133
            comb(x, 2); 0
            besselI(x, 2); 0.06378965322964161
            besselI(x, -1.5, expon.scaled = TRUE); -0.48991602451617156
            besseli(3, -x); -0.007367373607628006
            iv(-2, x); 0.06378965322964161
            ive(1, -x); -0.1846699827627473
            besselK(x, 2, TRUE); 7.373013121522207
            besselk(2, x); 3.6613299608091534
            kv(-x, 3); 0.037302582431968066
            kn(2, x); 3.6613299608091534
            kve(0.5, x); 1.4979969134027407
            i0(-x) + i1(-x); 0.7544233405298006
            k0(x) - k1(x); -0.38976367539781664
            i0e(x)/i1e(x) + k0e(x)/k1e(x); 3.6575726113987024
            dpois(3, x); 0.028388126533408914
            dbinom(3, 10, x); 0.009001692000000004
            dgeom(2, x); 0.06300000000000001
            dnbinom(3, 2.5, x); 0.0726403922412382
            dnbinom(3, size = 2.5, mu = x); 0.037058563210933815
            dnbinom(3, size = x, mu = 2); 0.08460035058822783
            dnbinom(3, 1/0, mu = x); 0.028388126533408914
            dhyper(2, 5, 7, 4); 0.42424242424242425
            dpois(0, 0) + dbinom(4, 4, 1) + dnbinom(0, 0, x) + dnbinom(0, 0, mu = x) + dgeom(0, 1); 5
            dpois(-1, 0) + dpois(0.5, x) + dbinom(5, 4, 1) + dnbinom(1, 0, mu = x) + dhyper(6, 5, 7, 8); 0
            dchisq(x, 3, 2); 0.10818040780920497
            dchisq(2, df = x, ncp = 1); 0.11885861325325352
            dchisq(x, 3, ncp = 0); 0.23521012740873926
            pexp(-x) + pgamma(-x, 2) + pbeta(-x, 2, 3) + pweibull(-x, 0.5) + plnorm(-x) + punif(-x); 0
            pbeta(1 + x, 2, 3) + pgamma(-x, 0.5, lower.tail = FALSE) + plnorm(-x, lower.tail = FALSE); 3
            pexp(x, 2); 0.7534030360583935
            pexp(x, 2, lower.tail = FALSE, log.p = TRUE); -1.4
            pgamma(x, 3, 2); 0.1665022618773701
            pgamma(x, 3, 2, lower.tail = FALSE, log.p = TRUE); -0.1821242905050726
            pgamma(x, 3, scale = 2); 0.005508933384465662
            pgamma(x, 3, scale = 2, lower.tail = FALSE, log.p = TRUE); -0.005524163518265276
            pchisq(x, 3); 0.12679605093604587
            pchisq(x, 3, lower.tail = FALSE, log.p = TRUE); -0.1355861317971587
            pbeta(x, 2, 5); 0.989065
            pbeta(x, 2, 5, lower.tail = FALSE, log.p = TRUE); -4.515786624853405
            pt(x, 4); 0.7387499172032749
            pt(x, 4, lower.tail = FALSE, log.p = TRUE); -1.3422771587779028
            pweibull(x, 2, 3); 0.05298888087474454
            pweibull(x, 2, 3, lower.tail = FALSE, log.p = TRUE); -0.054444444444444434
            plnorm(x, 1, 2); 0.24877887242770635
            plnorm(x, 1, 2, lower.tail = FALSE, log.p = TRUE); -0.2860552263873495
            pcauchy(x, 1, 2); 0.4526068577225104
            pcauchy(x, 1, 2, lower.tail = FALSE, log.p = TRUE); -0.6025880102627832
            punif(x, -1, 3); 0.425
            punif(x, -1, 3, lower.tail = FALSE, log.p = TRUE); -0.5533852381847866
            """)
    void hasItsValueAtSevenTenths(String formula, double expected) {
        Target target = Engine.target("x*0 + (" + formula + ")", true, Bounds.LINE);
        assertThat(target.at(0.7).logDensity() + target.offset())
                .isCloseTo(expected, within(1e-13 * (1 + Math.abs(expected))));
    }

    /** The values are mpmath's. The error bound shows that doubles alone gave the result. */
    @ParameterizedTest
    @CsvSource(delimiter = ';', textBlock = """
            asinh(exp(x)); 1000; 6.90844818604714
            besselK(x, 1000); 2; 5904.526275028123
            besselk(2, x); 1000; -1003.2262122239945
            i0(x); 3600; 3594.9867516316194
            besselI(x, 500); 0.001; -6411.781688230698
            factorial(x); 1000; 5912.128178488163
            choose(x, 3); 1000000000000000; 101.824569715504
            beta(x, 0.5); 1e18; -20.15090089402171
            pgamma(x, 300); 0.01; -2796.466872518356
            1 - pgamma(x, 3); 2000; -1985.4903422616424
            1 - pexp(x); 2000; -2000
            1 - pweibull(x, 2); 100; -10000.0
            1 - pchisq(x, 2); 4000; -2000.0
            1 - plnorm(x); 1e30; -2391.008527534262
            1 - pbeta(x, 1, 2000); 0.5; -1386.2943611198907
            1 - pcauchy(x); 1e200; -461.6617484846585
            pbeta(x, 500, 3); 0.01; -2290.863094302144
            1 - pt(x, 5); 1e100; -1149.0422902612095
            pcauchy(x); -1e200; -461.6617484846585
            dpois(1e12, x); 1000001000000; -15.234448757835947
            dbinom(2.5e11, 1e12, x); 0.25; -13.897460874383473
            dbinom(3, 1e15, x); 2e-15; -1.712317927548218
            dbinom(0, 10, plogis(x)); 800; -8000
            dpois(3, exp(x)); -800; -2401.791759469228
            dnbinom(7, size = x, mu = 20); 100000000000000; -7.555035446186667
            dnbinom(7, size = x, mu = 20); 1e30; -7.555035446187477
            dchisq(x, 5, ncp = 1e6); 10; -496856.99895983463
            """)
    void keepsItsLogarithmWhereTermsOverflowOrCancel(String formula, double x, double expected) {
        Target target = Engine.target(formula, false, Bounds.LINE);
        Node node = target.at(x);
        double tolerance = 1e-10 * (1 + Math.abs(expected));
        assertThat(node.logDensity() + target.offset()).isCloseTo(expected, within(tolerance));
        assertThat(node.error()).isLessThan(tolerance);
    }
}
