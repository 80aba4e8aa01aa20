package org.hullsampler.formula.compile;

import com.github.benmanes.caffeine.cache.Cache;
import com.github.benmanes.caffeine.cache.Caffeine;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import org.hullsampler.formula.syntax.Expression;
import org.hullsampler.formula.syntax.Operator;
import org.hullsampler.formula.syntax.Parser;
import org.hullsampler.formula.syntax.Token;
import org.hullsampler.formula.syntax.Vocabulary;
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
            program = build(source, null, KnownSigns.NONE, null);
            cache.put(source, program);
        }
        return program;
    }

    /** One density over another, in one program so that what they share cancels. The first's parameters come first. */
    public Program compileRatio(Source numerator, Source denominator) {
        return build(numerator, denominator, KnownSigns.NONE, null);
    }

    /** {@code numbers} are the parameters' values if they are to be compiled in. */
    private Program build(Source source, @Nullable Source divisor, KnownSigns signs, @Nullable Parameters numbers) {
        Algebra algebra = new Algebra();
        signs.tell(algebra.graph);
        DerivedArrays arrays = new DerivedArrays(algebra.graph, numbers);
        arrays.takesTypedColumns = !source.termByTerm();
        Density density = density(algebra, arrays, source, 0, numbers);
        Subformula whole = density.formula;
        if (divisor != null) {
            whole = new Operations(algebra)
                    .combine(
                            Operator.OVER,
                            whole,
                            density(algebra, arrays, divisor, source.names().size(), numbers).formula);
        }
        return new Program(
                algebra.graph,
                whole,
                density.variable,
                arrays,
                numbers != null ? null : values -> build(source, divisor, signs, values),
                numbers != null ? null : known -> build(source, divisor, known, null));
    }

    static Refusal unused(String parameter) {
        return Refusal.invalid(
                "parameters." + parameter,
                "The formula does not use the parameter " + Refusal.quote(parameter)
                        + ", so it would have no effect. Name it in the formula or leave it out.");
    }

    private record Density(Subformula formula, Variable variable) {}

    /**
     * Refuses a formula that is too long or does not parse. {@code hasValue} tells the names of its variables and
     * parameters.
     */
    public Expression parse(String text, Predicate<String> hasValue) {
        if (text.length() > maxLength) {
            throw Refusal.pastLimit(
                    "The formula's length of " + text.length() + " characters", maxLength, "max-formula-length");
        }
        return Parser.parse(
                text,
                maxNesting,
                new Vocabulary(
                        hasValue.or(name -> NamedConstants.formulaOf(name) != null),
                        name -> FunctionLookup.find(name) != null));
    }

    private Density density(
            Algebra algebra, DerivedArrays arrays, Source source, int firstPlace, @Nullable Parameters numbers) {
        Set<String> given = new HashSet<>(source.names());
        Expression formula = parse(source.text(), name -> given.contains(name) || name.equals(source.variable()));
        Variable variable = Variable.of(formula, source);
        List<String> spellings = variable.spellings(formula);
        Graph graph = algebra.graph;
        Map<String, Term> names = new HashMap<>();
        spellings.forEach(spelling -> names.put(spelling, algebra.plain(graph.x)));
        int place = firstPlace;
        for (String name : source.names()) {
            if (names.size() - spellings.size() > source.text().length()) {
                break; // The text cannot use them all, which is refused below.
            }
            int node = source.arrays().contains(name)
                    ? graph.input(Op.COLUMN, place)
                    : numbers == null ? graph.input(Op.PARAMETER, place) : graph.number(numbers.number(place));
            if (source.large().contains(name)) {
                graph.markLarge(node);
            }
            names.put(name, algebra.plain(node));
            place++;
        }
        Translator translator = new Translator(algebra, names, arrays);
        Subformula typed = translator.translate(formula);
        Token array = translator.looseArray();
        if (array != null) {
            throw array.fault("the array " + array.described()
                    + " stands outside sum(...) and prod(...). Put the term for one row inside one: a"
                    + " likelihood is the prod of densities, and its log the sum of their logs.");
        }
        for (String name : source.names()) {
            if (!translator.uses(name)) {
                throw unused(name);
            }
        }
        return new Density(
                source.isLog() ? new Subformula(algebra.exp(typed.term()), typed.domain()) : typed, variable);
    }
}
