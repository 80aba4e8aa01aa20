package org.hullsampler.formula.syntax;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import org.hullsampler.refusal.Refusal;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ParserTest {
    private static void assertReads(String text, String tree) {
        assertThat(Trees.written(Trees.parse(text))).isEqualTo(tree);
    }

    @ParameterizedTest
    @CsvSource(delimiterString = " IS ", textBlock = """
            x.^2 .* exp(-1./x) IS ((x^2)*exp(((-1)/x)))
            exp.(x).+2.^x IS (exp(x)+(2^x))
            sd.*x IS (sd.*x)
            2*x %% 3 IS (2*(x%3))
            2*x % 3 IS (2*x%3)
            -x %% 3^2 IS ((-x)%(3^2))
            2^k!/k!^2 IS ((2^factorial(k))/(factorial(k)^2))
            -(n - k)! IS (-factorial((n-k)))
            k!=3 IS (k!=3)
            k! == 6 IS (factorial(k)==6)
            !x > 0 IS (!(x>0))
            not x > 0 and x > -2 or a IS (((!(x>0))&&(x>(-2)))||a)
            1 & ~x > 0 IS (1&&((!x)>0))
            ~(x > 0) .* x IS ((!(x>0))*x)
            (x ~= 1) & (x !== 2) | x === 3 IS (((x!=1)&&(x!=2))||(x==3))
            x < 0 ? 1 : x < 1 ? 2 : 3 + x IS ((x<0) ? 1 : (x<1) ? 2 : (3+x))
            a ? n ? 1 : 2 : 3 IS (a ? (n ? 1 : 2) : 3)
            1 if x < 0 else 2 if x < 1 else 3 IS ((x<0) ? 1 : (x<1) ? 2 : 3)
            2*(if (x < 0) -x else if (a) {1} else {x}) IS (2*((x<0) ? (-x) : a ? 1 : x))
            if(x < 0, 1, 2) IS if((x<0), 1, 2)
            """)
    void operatorsBindAsInTheLanguageTheyComeFrom(String text, String tree) {
        assertReads(text, tree);
    }

    @ParameterizedTest
    @CsvSource(delimiterString = " IS ", textBlock = """
            std::exp(x)*ROOT::Math::erf(x) IS (exp(x)*erf(x))
            stats::dnorm(x, log = TRUE,) IS dnorm(x, log = TRUE)
            np.exp(np.e) IS exp(np.e)
            [0]*x^[12] + [mean] IS ((0*(x^12))+mean)
            a[2] + beta[y + 1]^2 IS (a[2]+(beta[(y+1)]^2))
            """)
    void namesMayHavePathsAndIndices(String text, String tree) {
        assertReads(text, tree);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "function(t) { t^2 }",
                "f <- function(t) {⏎  return(t^2)⏎}⏎",
                "f<-function(t) t^2",
                "\\(t) t^2",
                "lambda t: t**2",
                "pdf = lambda t: t**2",
                "def f(t):⏎    \"\"\"A density.\"\"\"⏎    return t**2",
                "def f(t: float) -> float: return t**2",
                "f = @(t) t.^2;",
                "t -> t^2",
                "t ↦ t²",
                "const f = (t) => { return t**2; };",
                "function f(t) { return t**2 }",
                "function f(t)⏎  t^2⏎end",
                "f(t) = t^2",
                "f(t) := t^2",
                "double f(const double t) { return t^2; /* not normalized */ }",
                "function(t = 1) t^2",
                "f(t::Float64)::Real = t^2",
                "import numpy as np⏎from math import exp, pi⏎f = lambda t: t**2"
            })
    void aFunctionHeadNamesTheVariable(String text) {
        assertReads(text, "t -> (t^2)");
    }

    @ParameterizedTest
    @CsvSource(delimiterString = " IS ", textBlock = """
            z = x/2; exp(-z) IS {z = (x/2); exp((-z))}
            z <- x/2 # half⏎⏎-z - 1 IS {z = (x/2); ((-z)-1)}
            z<-x⏎(z + 1)^2 IS {z = x; ((z+1)^2)}
            z = x +⏎ 1⏎ z IS {z = (x+1); z}
            z = (x⏎ - 1)⏎ * 2⏎ z IS {z = ((x-1)*2); z}
            z = x \\⏎ - 1⏎ z IS {z = (x-1); z}
            z = x;⏎ -z⏎ - 1 IS {z = x; ((-z)-1)}
            z = x⏎ exp(z)⏎ + 1 IS {z = x; (exp(z)+1)}
            z = x; z *= 1 + x; return z; IS {z = x; z = (z*(1+x)); z}
            double z = x; p = z^2; IS {z = x; (z^2)}
            f <- exp(-t) IS exp((-t))
            s = 2; f = function(t, a, m = s) t^m IS t,a -> {s = 2; m ?= s; (t^m)}
            p(t | a; n) = t IS t,a,n -> t
            function(t) {⏎ if (t < 0) return(0)⏎ z <- 2*t⏎ -z⏎} IS t -> ((t<0) ? 0 : {z = (2*t); (-z)})
            if (x < 0) { z = -x; z } else if (a) 2 else 3 IS ((x<0) ? {z = (-x); z} : a ? 2 : 3)
            def f(t):⏎ if (t < 0) or a:⏎  return 0⏎ elif n: return 1⏎ else:⏎  return t IS t -> (((t<0)||a) ? 0 : n ? 1 : t)
            """)
    void definitionsComeBeforeTheDensity(String text, String tree) {
        assertReads(text, tree);
    }

    @ParameterizedTest
    @CsvSource(delimiterString = " IS ", textBlock = """
            x<-1 IS (x<(-1))
            t<-1 IS (t<(-1))
            t<-1 || t>1 IS ((t<(-1))||(t>1))
            x <- 1 || x > 1 IS ((x<(-1))||(x>1))
            a<-x IS (a<(-x))
            ifelse(t<-1, 1, 2) IS ifelse((t<(-1)), 1, 2)
            exp⏎(x)⏎- 1⏎* 2 IS (exp(x)-(1*2))
            lambda*x IS (lambda*x)
            """)
    void aSingleExpressionIsNeverTakenForStatements(String text, String tree) {
        assertReads(text, tree);
    }

    @ParameterizedTest
    @ValueSource(strings = {"not", "return", "if", "function", "end", "double", "and", "else", "lambda", "def"})
    void noWordIsReserved(String word) {
        Vocabulary vocabulary = new Vocabulary(word::equals, name -> false);
        assertThat(Trees.written(Parser.parse(word + " - x*" + word, 10, vocabulary)))
                .isEqualTo("(" + word + "-(x*" + word + "))");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "x + ",
                "x %% ",
                "x and ",
                "x ? 1 : ",
                "1 if x else ",
                "if (x) 1 else ",
                "z = x; ",
                "if (x) return(1); "
            })
    void aLongFlatChainIsNotDeep(String link) {
        assertThat(Trees.parse(link.repeat(5000) + "x").children()).hasSizeGreaterThan(5000);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "(",
                "{",
                "-",
                "not ",
                "a[",
                "x ? ",
                "if (x) ",
                "if (x) {",
                "x^",
                "if (x) return(1); z = x; ",
                "(if (",
                "1 || 1 && 1 < 1 + 1 * 1 %% exp("
            })
    void deepNestingIsRefusedBeforeTheStackEnds(String opening) {
        Refusal refusal =
                catchThrowableOfType(Refusal.class, () -> Parser.parse(opening.repeat(20_000), 300, Trees.VOCABULARY));
        assertThat(refusal.isPastLimit("max-nesting")).as(refusal.detail()).isTrue();
    }

    @Test
    void aNameIsFreeUntilItIsDefined() {
        assertThat(FreeNames.of(Trees.parse("t = t/s; if (t) { w = 1; w } else a[g] + w"))
                        .names())
                .containsExactly("t", "s", "a", "g", "w");
    }
}
