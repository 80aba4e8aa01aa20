package org.hullsampler.formula.compile;

import java.util.List;
import java.util.stream.Stream;
import org.hullsampler.formula.function.Definition;
import org.hullsampler.formula.function.Primitive;
import org.hullsampler.formula.syntax.Operator;
import org.hullsampler.formula.syntax.Token;

/** The operators and the built-in functions: each gives its term by the {@link Algebra}, and its domain as typed. */
record Operations(Algebra algebra) {
    private Graph graph() {
        return algebra.graph;
    }

    /** A term that is defined wherever its operands are. */
    Subformula of(Term term, Subformula... operands) {
        return of(term, List.of(operands));
    }

    Subformula of(Term term, List<Subformula> operands) {
        Domain domain = Domain.everywhere(graph());
        for (Subformula operand : operands) {
            domain = domain.and(graph(), operand.domain());
        }
        return new Subformula(term, domain);
    }

    private Subformula provided(int condition, Subformula u) {
        return new Subformula(u.term(), u.domain().and(graph(), Domain.of(graph(), condition)));
    }

    Subformula number(double value) {
        return of(algebra.number(value));
    }

    Subformula negate(Subformula u) {
        return of(algebra.negate(u.term()), u);
    }

    Subformula not(Subformula u) {
        return of(algebra.not(u.term()), u);
    }

    Subformula power(Subformula base, Subformula exponent) {
        return provided(
                algebra.realPower(base.term(), exponent.term()),
                of(algebra.power(base.term(), exponent.term()), base, exponent));
    }

    Subformula combine(Operator operator, Subformula left, Subformula right) {
        Term u = left.term();
        Term v = right.term();
        return switch (operator) {
            case OR -> cases(algebra.or(u, v), left, number(1), right);
            case AND -> cases(algebra.and(u, v), left, right, number(0));
            case LESS -> of(algebra.compare(Op.LESS, u, v), left, right);
            case LESS_OR_EQUAL -> of(algebra.compare(Op.LESS_OR_EQUAL, u, v), left, right);
            case GREATER -> of(algebra.compare(Op.LESS, v, u), left, right);
            case GREATER_OR_EQUAL -> of(algebra.compare(Op.LESS_OR_EQUAL, v, u), left, right);
            case EQUAL -> of(algebra.compare(Op.EQUAL, u, v), left, right);
            case NOT_EQUAL -> of(algebra.not(algebra.compare(Op.EQUAL, u, v)), left, right);
            case PLUS -> of(algebra.add(u, v), left, right);
            case MINUS -> of(algebra.subtract(u, v), left, right);
            case TIMES -> of(algebra.multiply(u, v), left, right);
            case OVER -> of(algebra.divide(u, v), left, right);
            case REMAINDER -> expand("mod(x, y)", List.of("x", "y"), List.of(left, right));
        };
    }

    /** A formula of the service's own, which is defined only where all its arguments are. */
    Subformula expand(String formula, List<String> parameters, List<Subformula> arguments) {
        Subformula result = Translator.expand(
                algebra,
                formula,
                parameters,
                arguments.stream().map(Subformula::term).toList());
        return withRowsOf(
                arguments,
                of(
                        result.term(),
                        Stream.concat(arguments.stream(), Stream.of(result)).toList()));
    }

    /** A branch that is known not to be taken is dropped, but a sum still runs over the rows of the arrays in it. */
    private Subformula withRowsOf(List<Subformula> operands, Subformula result) {
        if (!hasRows(result)) {
            for (Subformula operand : operands) {
                if (hasRows(operand)) {
                    return provided(graph().apply(Op.GUARD, graph().one, graph().columnOf(inRows(operand))), result);
                }
            }
        }
        return result;
    }

    private boolean hasRows(Subformula u) {
        return graph().dependsOnRow(u.term().value())
                || graph().dependsOnRow(u.domain().row());
    }

    /** The value, undefined in each row where the subformula is. */
    private int inRows(Subformula u) {
        return graph().apply(Op.GUARD, u.term().value(), u.domain().row());
    }

    Subformula choose(Subformula test, Subformula yes, Subformula no) {
        return cases(algebra.choose(test.term(), yes.term(), no.term()), test, yes, no);
    }

    /** A branch need be defined only where it is taken. */
    private Subformula cases(Term term, Subformula test, Subformula yes, Subformula no) {
        Domain branches = Domain.ofCases(graph(), algebra.truth(test.term()), yes.domain(), no.domain());
        return withRowsOf(List.of(yes, no), new Subformula(term, test.domain().and(graph(), branches)));
    }

    Subformula call(Primitive function, List<Subformula> arguments) {
        Subformula result = of(
                algebra.call(function, arguments.stream().map(Subformula::term).toList()), arguments);
        return function.isTotal()
                ? result
                : provided(graph().apply(Op.GUARD, graph().one, result.term().value()), result);
    }

    Subformula call(Definition.Builtin builtin, List<Subformula> arguments, Token site, DerivedArrays arrays) {
        Subformula first = arguments.get(0);
        Subformula last = arguments.get(arguments.size() - 1);
        Term u = first.term();
        Stream<Term> terms = arguments.stream().map(Subformula::term);
        return switch (builtin) {
            case EXP -> of(algebra.exp(u), first);
            case LOG -> isMissing(last) ? log(first) : combine(Operator.OVER, log(first), log(last));
            case ABS -> of(algebra.abs(u), first);
            case MIN -> of(terms.reduce(algebra::min).orElseThrow(), arguments);
            case MAX -> of(terms.reduce(algebra::max).orElseThrow(), arguments);
            case FLOOR -> of(algebra.apply(Op.FLOOR, u), first);
            case IS_COUNT -> {
                graph().noteCount(u.value());
                yield of(algebra.compare(Op.EQUAL, u, algebra.apply(Op.FLOOR, u)), first);
            }
            case SUM -> sum(first);
            case PRODUCT -> product(first, arrays);
            case MEAN -> combine(Operator.OVER, sum(first), of(algebra.plain(arrays.length(inRows(first)))));
            case LENGTH -> of(algebra.plain(arrays.length(inRows(first))));
            case SEQUENCE ->
                of(algebra.plain(arrays.sequence(site, u.value(), last.term().value())), arguments);
            case INTERPOLATE ->
                of(algebra.plain(arrays.interpolate(site, u.value(), guarded(arguments.get(1)), guarded(last))), first);
            case MISSING -> number(isMissing(first) ? 1 : 0);
            case IFELSE -> choose(first, arguments.get(1), last);
            case GIVEN ->
                provided(
                        graph().apply(Op.IF, algebra.truth(u), graph().one, graph().number(Double.NaN)),
                        of(last.term(), arguments));
            case VALUE_AND_LOG_FORM ->
                of(
                        new Term(
                                u.value(),
                                last.term().logAbs(),
                                last.term().sign(),
                                last.term().scale()),
                        arguments);
            case CONSTANT_OR -> graph().dependsOnX(u.value()) ? last : first;
            case IS_SMALL ->
                number(algebra.isJoint || !(graph().dependsOnX(u.value()) || graph().mayBeLarge(u.value())) ? 1 : 0);
            case MAY_OVERFLOW -> number(u.isExponential() ? 1 : 0);
        };
    }

    /** A node that is undefined wherever the subformula is. */
    private int guarded(Subformula u) {
        return graph().apply(Op.GUARD, u.term().value(), u.domain().whole(graph()));
    }

    /** Stands for an argument that was left out. No formula can give it, since its sign is zero. */
    Subformula missing() {
        return of(new Term(graph().one, graph().zero, graph().zero, Term.Scale.ORDINARY));
    }

    private boolean isMissing(Subformula argument) {
        return argument.term().sign() == graph().zero;
    }

    private Subformula log(Subformula u) {
        return provided(algebra.nonNegative(u.term()), of(algebra.log(u.term()), u));
    }

    /** On the log scale, with the sign that the count of negative factors gives. */
    private Subformula product(Subformula row, DerivedArrays arrays) {
        Term factor = row.term();
        Subformula logSize = sum(of(algebra.log(factor), row));
        Subformula size = of(algebra.exp(logSize.term()), logSize);
        if (factor.sign() == graph().one) {
            return size;
        }
        Subformula isNegative = of(algebra.plain(graph().apply(Op.LESS, factor.sign(), graph().zero)), row);
        // A sign that is the same in every row still counts once for each.
        boolean isCommon = !graph().dependsOnRow(factor.sign()) && graph().dependsOnRow(factor.logAbs());
        Subformula negatives = isCommon
                ? combine(Operator.TIMES, of(algebra.plain(arrays.length(inRows(row)))), isNegative)
                : sum(isNegative);
        return of(algebra.multiply(algebra.power(algebra.number(-1), negatives.term()), size.term()), size);
    }

    /** The sum of so many typed terms, which may all be the same. */
    Subformula sum(Subformula row, int count) {
        return hasRows(row) ? sum(row) : combine(Operator.TIMES, number(count), row);
    }

    private Subformula sum(Subformula row) {
        int guarded = inRows(row);
        Term total = graph().dependsOnRow(guarded) ? algebra.plain(graph().apply(Op.SUM, guarded)) : row.term();
        Subformula sum = new Subformula(total, row.domain().withoutRows(graph()));
        // A joint density's terms are simplified further, and a sum whose value drops out would take its domain with
        // it.
        return algebra.isJoint ? provided(graph().apply(Op.SUM, row.domain().row()), sum) : sum;
    }
}
