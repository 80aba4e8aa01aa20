package org.hullsampler.formula.compile;

import com.github.benmanes.caffeine.cache.Cache;
import com.github.benmanes.caffeine.cache.Caffeine;
import java.util.HashMap;
import java.util.Map;
import org.hullsampler.formula.syntax.Parser;
import org.hullsampler.formula.syntax.Token;
import org.hullsampler.refusal.Refusal;

/** Turns formulas into programs, and keeps the recent ones. Thread-safe. */
public final class FormulaCompiler {
    /** About 10 MB in all. */
    private static final long CACHED_STEPS = 150_000;

    private final int maxLength;
    private final int maxNesting;
    private final Cache<Source, Program> cache = Caffeine.newBuilder()
            .executor(Runnable::run)
            .maximumWeight(CACHED_STEPS)
            .weigher((Source source, Program program) -> 20 + source.text().length() / 16 + program.size())
            .build();

    public FormulaCompiler(int maxLength, int maxNesting) {
        this.maxLength = maxLength;
        this.maxNesting = maxNesting;
    }

    public Program compile(Source source) {
        Program program = cache.getIfPresent(source);
        if (program == null) {
            Algebra algebra = new Algebra();
            program = Program.of(algebra.graph, density(algebra, source, 0));
            cache.put(source, program);
        }
        return program;
    }

    /** One density over another, in one program so that what they share cancels. The first's parameters come first. */
    public Program compileRatio(Source numerator, Source denominator) {
        Algebra algebra = new Algebra();
        Term ratio = algebra.divide(
                density(algebra, numerator, 0),
                density(algebra, denominator, numerator.names().size()));
        return Program.of(algebra.graph, ratio);
    }

    /** Refuses a formula that is too long or does not parse, whatever values its parameters take. */
    private Term density(Algebra algebra, Source source, int firstPlace) {
        if (source.text().length() > maxLength) {
            throw Refusal.pastLimit(
                    "The formula's length of " + source.text().length() + " characters",
                    maxLength,
                    "max-formula-length");
        }
        Map<String, Term> names = new HashMap<>();
        int place = firstPlace;
        for (String name : source.names()) {
            if (name.equals("x")) {
                throw Refusal.invalid("parameters.x", "No parameter may be called x: x is the variable that is drawn.");
            }
            if (names.size() > source.text().length()) {
                break; // The text cannot use them all, which is refused below.
            }
            names.put(
                    name,
                    algebra.plain(
                            algebra.graph.input(source.arrays().contains(name) ? Op.COLUMN : Op.PARAMETER, place++)));
        }
        Translator translator = new Translator(algebra, names);
        Term term = translator.term(Parser.parse(source.text(), maxNesting));
        Token array = translator.looseArray();
        if (array != null) {
            throw array.fault("the array " + array.described()
                    + " stands outside sum(...); put the term for one row inside sum(...).");
        }
        for (String name : source.names()) {
            if (!translator.uses(name)) {
                throw Refusal.invalid(
                        "parameters." + name,
                        "The formula does not use the parameter " + Refusal.quote(name)
                                + ", so it would have no effect. Name it in the formula or leave it out.");
            }
        }
        return source.isLog() ? algebra.exp(term) : term;
    }
}
