package org.hullsampler.fuzz;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.hullsampler.formula.function.Definition;
import org.hullsampler.formula.function.Functions;
import org.junit.jupiter.api.Test;

/**
 * Text that is nearly a formula compiles or is refused, and never fails otherwise. -DmutatedFormulas=N lengthens the
 * run.
 */
class GrammarFuzzTest {
    private static final int COUNT = Integer.getInteger("mutatedFormulas", 5000);
    private static final long SEED = Long.getLong("formulaSeed", 1);
    private static final Pattern WORD = Pattern.compile("[\\w.]+|\\s+|.");

    private static final List<String> FORMULAS = List.of(
            "f <- function(t, s = 2) {\n if (t < 0) return(0)\n z <- t/s # half\n exp(-z)*(z %% 1)\n}",
            "import numpy as np\ndef f(v: float) -> float:\n if v < 0: return 0\n elif v > n: return 1\n return v**2 if v else np.e",
            "@(x) x.^2 .* exp(-1./x) .* (x ~= 1)",
            "double f(const double t) { double z = t; z *= 2; return t < 0 ? std::exp(z) : M_PI; }",
            "r = y - x; i = seq(1, length(y)); prod(dnorm(r/i, sd = y[n]))*mean(y[g] + x)",
            "[0]*TMath::Exp(-x)/x! and not x > n",
            "\\frac{1}{\\sqrt{2\\pi}} e^{-x^2/2} \\left|x\\right|",
            "3x^2(1 - x) Exp[-√x²]",
            "s <- 0; for (i in 1:length(y)) s <- s + y[i]*x; sum(v*x for v in y)");

    private static final List<String> WORDS = Stream.of(
                    FORMULAS.stream().flatMap(formula -> words(formula).stream()),
                    Stream.of(
                            "0", "1e308", "Inf", "T", "e", "end", "lambda", "else", "=>", "\"\"\"", "/*", "\\", "|",
                            "$", "\u0000", "\uD800"),
                    Functions.offered().stream().map(Definition::name).limit(40))
            .flatMap(words -> words)
            .toList();

    private static List<String> words(String formula) {
        return WORD.matcher(formula).results().map(MatchResult::group).collect(Collectors.toCollection(ArrayList::new));
    }

    private static String mutated(SplittableRandom random) {
        List<String> words = words(FORMULAS.get(random.nextInt(FORMULAS.size())));
        for (int edits = random.nextInt(1, 4); edits > 0 && !words.isEmpty(); edits--) {
            int at = random.nextInt(words.size());
            List<String> stretch = words.subList(at, Math.min(words.size(), at + random.nextInt(1, 12)));
            String word = WORDS.get(random.nextInt(WORDS.size()));
            switch (random.nextInt(5)) {
                case 0 -> words.add(at, word);
                case 1 -> words.set(at, word);
                case 2 -> words.remove(at);
                case 3 -> stretch.clear();
                default -> words.addAll(random.nextInt(words.size()), List.copyOf(stretch));
            }
        }
        return String.join("", words);
    }

    @Test
    void aMutatedFormulaCompilesOrIsRefusedAtAPlaceInIt() {
        SplittableRandom random = new SplittableRandom(SEED);
        int compiled = 0;
        for (int i = 0; i < COUNT; i++) {
            String text = mutated(random);
            try {
                compiled += GrammarFuzzTarget.compiles(text) ? 1 : 0;
            } catch (RuntimeException failure) {
                throw new AssertionError(text, failure);
            }
        }
        assertThat(compiled).isBetween(COUNT / 50, COUNT / 2);
    }
}
