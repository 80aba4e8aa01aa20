package org.hullsampler.formula.compile;

import com.github.benmanes.caffeine.cache.Cache;
import com.github.benmanes.caffeine.cache.Caffeine;
import java.util.HashMap;
import java.util.Map;
import org.hullsampler.formula.syntax.Expression;
import org.hullsampler.formula.syntax.Operator;
import org.hullsampler.formula.syntax.Parser;
import org.hullsampler.formula.syntax.Token;
import org.hullsampler.refusal.Refusal;
import org.jspecify.annotations.Nullable;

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
            program = build(source, null, null);
            cache.put(source, program);
        }
        return program;
    }

    /** One density over another, in one program so that what they share cancels. The first's parameters come first. */
    public Program compileRatio(Source numerator, Source denominator) {
        return build(numerator, denominator, null);
    }

    /** {@code numbers} are the parameters' values if they are to be compiled in. */
    private Program build(Source source, @Nullable Source divisor, @Nullable Parameters numbers) {
        Algebra algebra = new Algebra();
        Density density = density(algebra, source, 0, numbers);
        Subformula whole = density.formula;
        if (divisor != null) {
            whole = new Operations(algebra)
                    .combine(
                            Operator.OVER,
                            whole,
                            density(algebra, divisor, source.names().size(), numbers).formula);
        }
        return new Program(
                algebra.graph,
                whole,
                density.variable,
                numbers != null ? null : values -> build(source, divisor, values));
    }

    private record Density(Subformula formula, Variable variable) {}

    /** Refuses a formula that is too long or does not parse, whatever values its parameters take. */
    private Density density(Algebra algebra, Source source, int firstPlace, @Nullable Parameters numbers) {
        if (source.text().length() > maxLength) {
            throw Refusal.pastLimit(
                    "The formula's length of " + source.text().length() + " characters",
                    maxLength,
                    "max-formula-length");
        }
        Expression formula = Parser.parse(source.text(), maxNesting);
        Variable variable = Variable.of(formula, source);
        Graph graph = algebra.graph;
        Map<String, Term> names = new HashMap<>();
        variable.spellings().forEach(spelling -> names.put(spelling, algebra.plain(graph.x)));
        int place = firstPlace;
        for (String name : source.names()) {
            if (names.size() - variable.spellings().size() > source.text().length()) {
                break; // The text cannot use them all, which is refused below.
            }
            int node = source.arrays().contains(name)
                    ? graph.input(Op.COLUMN, place)
                    : numbers == null ? graph.input(Op.PARAMETER, place) : graph.number(numbers.number(place));
            names.put(name, algebra.plain(node));
            place++;
        }
        Translator translator = new Translator(algebra, names);
        Subformula typed = translator.translate(formula);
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
        return new Density(
                source.isLog() ? new Subformula(algebra.exp(typed.term()), typed.domain()) : typed, variable);
    }
}
