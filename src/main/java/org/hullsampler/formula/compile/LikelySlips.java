package org.hullsampler.formula.compile;

import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.hullsampler.formula.function.Definition;
import org.hullsampler.formula.syntax.Expression;
import org.hullsampler.formula.syntax.Operator;
import org.hullsampler.formula.syntax.Token;

/** Finds what is valid as typed, but is more often a slip that gives another law than the one meant. */
final class LikelySlips {
    private static final Set<String> OF_COUNTS = Set.of("factorial", "lfactorial", "choose", "lchoose", "comb");

    private LikelySlips() {}

    /** A warning if a log density adds a density itself, and not its logarithm. */
    static Optional<String> missingLog(Expression logDensity) {
        return addedDensity(logDensity, Map.of())
                .map(
                        name -> "The logDensity adds the density " + name.described()
                                + ", and not its logarithm. If that was not meant, write log = TRUE in the call, or log(...) around it.");
    }

    /** Whether the variable is itself the count of a factorial or of a binomial coefficient. */
    static boolean isCounted(Expression formula, String variable) {
        if (formula instanceof Expression.Call call && !call.arguments().isEmpty()) {
            Definition function = FunctionLookup.find(call.name().text());
            if (function != null
                    && OF_COUNTS.contains(function.name())
                    && call.children().get(call.arguments().size() - 1) instanceof Expression.Name count
                    && variable.equals(count.token().text())) {
                return true;
            }
        }
        return formula.children().stream().anyMatch(child -> isCounted(child, variable));
    }

    /** {@code defined} has the finding for each definition, so that a chain of them is searched only once. */
    private static Optional<Token> addedDensity(Expression term, Map<String, Optional<Token>> defined) {
        if (term instanceof Expression.Name name) {
            return defined.getOrDefault(name.token().text(), Optional.empty());
        }
        if (term instanceof Expression.Block block) {
            Map<String, Optional<Token>> inner = new HashMap<>(defined);
            block.bindings().forEach(each -> inner.put(each.name().text(), addedDensity(each.value(), inner)));
            return addedDensity(block.result(), inner);
        }
        if (term instanceof Expression.Call call && isDensityWithoutLog(call)) {
            return Optional.of(call.name());
        }
        return addends(term)
                .map(addend -> addedDensity(addend, defined))
                .filter(Optional::isPresent)
                .findFirst()
                .orElse(Optional.empty());
    }

    /** The parts that enter a term as they are, with no factor and no function around them. */
    private static Stream<Expression> addends(Expression term) {
        if (term instanceof Expression.Chain chain
                && Set.of(Operator.PLUS, Operator.MINUS)
                        .contains(chain.links().get(0).operator())) {
            return Stream.concat(
                    Stream.of(chain.first()),
                    chain.links().stream()
                            .filter(link -> link.operator() == Operator.PLUS)
                            .map(Expression.Link::operand));
        }
        boolean passesOn = term instanceof Expression.Lambda
                || term instanceof Expression.Cases
                || (term instanceof Expression.Call call && passesOn(call));
        return passesOn ? term.children().stream() : Stream.empty();
    }

    private static boolean passesOn(Expression.Call call) {
        Definition function = FunctionLookup.find(call.name().text());
        return function != null
                && (function.body() == Definition.Builtin.SUM
                        || function.body() == Definition.Builtin.PRODUCT
                        || function.body() == Definition.Builtin.IFELSE);
    }

    private static boolean isDensityWithoutLog(Expression.Call call) {
        Definition function = FunctionLookup.find(call.name().text());
        if (function == null) {
            return false;
        }
        if (function.name().endsWith(".pdf") || function.name().endsWith(".pmf")) {
            return true;
        }
        return function.parameters().contains("log")
                && call.arguments().size() < function.parameters().size()
                && call.arguments().stream()
                        .map(Expression.Argument::label)
                        .noneMatch(label -> label != null && label.text().equalsIgnoreCase("log"));
    }
}
