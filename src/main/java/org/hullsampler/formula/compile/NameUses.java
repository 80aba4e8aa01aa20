package org.hullsampler.formula.compile;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.hullsampler.formula.syntax.Expression;
import org.hullsampler.formula.syntax.Names;
import org.hullsampler.formula.syntax.Token;
import org.jspecify.annotations.Nullable;

/** How a formula uses its names: which could be the variable, and which definitions and indices deserve a warning. */
final class NameUses {
    /** How a name that is neither given nor defined appears. The variable is sought in this order. */
    enum Role {
        /** Certainly not a constant. */
        UNKNOWN,
        /** T or F as a whole argument: R's TRUE or FALSE, unless nothing else can be the variable. */
        TRUTH_LETTER,
        /** E or e other than as the base of a power: Euler's number, unless nothing else can be the variable. */
        EULER_LETTER
    }

    private static final Set<String> NO_VALUES = Set.of("NA", "NaN", "nan", "NULL", "null", "None", "undefined");

    private final Set<String> given;
    private final Set<String> free = new HashSet<>();
    private final Map<Role, Map<String, Token>> byRole = new EnumMap<>(Role.class);
    private final Map<String, Deque<Token>> definitions = new HashMap<>();
    private final Set<Token> unusedDefinitions = new LinkedHashSet<>();
    private @Nullable Token numberedArray;
    private boolean callsAny;

    /** An argument's default gives way to a name among those {@code given}. */
    NameUses(Expression formula, Set<String> given) {
        this.given = given;
        visit(formula);
    }

    /** The first use of each name in this role. */
    Map<String, Token> having(Role role) {
        return byRole.computeIfAbsent(role, unseen -> new LinkedHashMap<>());
    }

    /** The names that are used and not defined, with those that are given and the constants. */
    Set<String> free() {
        return free;
    }

    boolean definesAny() {
        return !definitions.isEmpty();
    }

    boolean callsAny() {
        return callsAny;
    }

    Set<Token> unusedDefinitions() {
        return unusedDefinitions;
    }

    /** The first array whose index is a typed number. */
    @Nullable
    Token numberedArray() {
        return numberedArray;
    }

    private void visit(Expression expression) {
        if (expression instanceof Expression.Name name) {
            note(name.token(), roleOf(name.token().text()));
        } else if (expression instanceof Expression.Power power
                && power.base() instanceof Expression.Name base
                && base.token().text().equalsIgnoreCase("e")) {
            note(base.token(), null);
            visit(power.exponent());
        } else if (expression instanceof Expression.Call call) {
            callsAny = true;
            call.arguments().forEach(this::visit);
        } else if (expression instanceof Expression.Index element) {
            note(element.array(), Role.UNKNOWN);
            numberedArray = numberedArray == null && element.index() instanceof Expression.Literal
                    ? element.array()
                    : numberedArray;
            visit(element.index());
        } else if (expression instanceof Expression.Block block) {
            visit(block);
        } else {
            expression.children().forEach(this::visit);
        }
    }

    private static @Nullable Role roleOf(String name) {
        if (name.equalsIgnoreCase("e")) {
            return Role.EULER_LETTER;
        }
        return Names.isNumbered(name) || NO_VALUES.contains(name) || NamedConstants.formulaOf(name) != null
                ? null
                : Role.UNKNOWN;
    }

    private void visit(Expression.Argument argument) {
        if (argument.value() instanceof Expression.Name name
                && Variable.isTruthLetter(name.token().text())) {
            note(name.token(), argument.label() == null ? Role.TRUTH_LETTER : null);
        } else {
            visit(argument.value());
        }
    }

    private void visit(Expression.Block block) {
        List<Deque<Token>> extended = new ArrayList<>();
        for (Expression.Binding binding : block.bindings()) {
            Token name = binding.name();
            if (binding.isDefault() && given.contains(name.text())) {
                continue;
            }
            visit(binding.value());
            Deque<Token> meanings = definitions.computeIfAbsent(name.text(), first -> new ArrayDeque<>());
            meanings.push(name);
            extended.add(meanings);
            if (!binding.isDefault()) {
                unusedDefinitions.add(name);
            }
        }
        visit(block.result());
        extended.forEach(Deque::pop);
    }

    private void note(Token name, @Nullable Role role) {
        Deque<Token> meanings = definitions.get(name.text());
        if (meanings != null && !meanings.isEmpty()) {
            unusedDefinitions.remove(meanings.element());
            return;
        }
        free.add(name.text());
        if (role != null && !given.contains(name.text())) {
            having(role).putIfAbsent(name.text(), name);
        }
    }
}
