package org.hullsampler.formula.compile;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.hullsampler.formula.function.Definition;
import org.hullsampler.formula.function.Functions;
import org.hullsampler.formula.function.Lacking;
import org.hullsampler.formula.function.LawFunctions;
import org.hullsampler.formula.syntax.Names;
import org.hullsampler.formula.syntax.Token;
import org.jspecify.annotations.Nullable;

/**
 * Finds the function that a user's call names, under any module path: {@code scipy.stats.norm.pdf} is {@code norm.pdf}.
 */
final class FunctionLookup {
    /** In these modules gamma and beta are laws or random numbers, not the functions. */
    private static final Set<String> MODULES_OF_LAWS =
            Set.of("stats", "st", "random", "rng", "distributions", "dist", "pm", "pymc", "tfd");

    /** Names of functions that are more often those of values, before which a * is easily left out. */
    private static final Pattern LIKE_A_VALUE = Pattern.compile("(?i)[ik][01]|psi");

    private FunctionLookup() {}

    static @Nullable Definition find(String name) {
        Definition function = offered(name);
        if (function != null || name.indexOf('.') < 0) {
            return function;
        }
        List<String> path = List.of(name.split("\\.", -1));
        String owner = path.get(path.size() - 2);
        String last = path.get(path.size() - 1);
        Definition method = offered(owner + "." + last);
        boolean isOfLaw = path.subList(0, path.size() - 1).stream().anyMatch(MODULES_OF_LAWS::contains)
                || offered(owner + ".pdf") != null
                || offered(owner + ".pmf") != null;
        return method != null || isOfLaw ? method : offered(last);
    }

    /** {@code values} tells the names that have one, whose methods would be misread as a module's functions. */
    static Definition require(Token name, Predicate<String> values) {
        String text = name.text();
        int dot = text.lastIndexOf('.');
        Definition function = find(text);
        if (function != null && !function.name().contains(".") && dot > 0 && values.test(text.substring(0, dot))) {
            throw name.fault("a value has no methods; give it as the first argument, as in " + function.name() + "("
                    + text.substring(0, dot) + ").");
        }
        if (LIKE_A_VALUE.matcher(text).matches() && values.test(text)) {
            throw name.fault(name.described()
                    + " is both a value and a function. Write a product with *, or give the value another name.");
        }
        if (function == null) {
            throw name.fault("the function " + name.described() + " " + whyNot(text, text.substring(dot + 1)));
        }
        return function;
    }

    private static String whyNot(String name, String last) {
        if (offered(last) != null) {
            return "stands for a law or for random numbers. Write a density, such as dgamma(x, a) or gamma.pdf(x, a).";
        }
        if (last.equalsIgnoreCase("besseli") || last.equalsIgnoreCase("besselk")) {
            return "has two common meanings. R's besselI(x, nu) and besselK(x, nu) take the order last; besseli(nu, x) and besselk(nu, x)"
                    + " take it first, as MATLAB, Julia, Mathematica and ROOT do.";
        }
        Optional<String> lacking =
                LawFunctions.explain(name).or(() -> Lacking.explain(name)).or(() -> Lacking.explain(last));
        if (lacking.isPresent()) {
            return lacking.get();
        }
        String hint = Misspelling.hint(
                last,
                Functions.offered().stream()
                        .flatMap(function -> Stream.concat(Stream.of(function.name()), function.synonyms().stream()))
                        .toList());
        if (hint.isEmpty() && (last.length() == 1 || Names.isGreek(last))) {
            return "is unknown. Write a product with *, as in " + last + "*(1 - " + last
                    + "). A formula cannot call a function that it defines.";
        }
        return "is unknown." + (hint.isEmpty() ? " GET /functions lists those there are." : hint);
    }

    private static @Nullable Definition offered(String name) {
        Definition function = Functions.named(name);
        return function == null || function.isInternal() ? null : function;
    }
}
