package org.hullsampler.formula.compile;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.hullsampler.formula.syntax.Expression;
import org.hullsampler.formula.syntax.Token;
import org.hullsampler.refusal.Refusal;
import org.jspecify.annotations.Nullable;

/** The name that a formula draws, and what its user should know of how that was chosen. */
public record Variable(String name, List<String> warnings) {
    private static final String USUAL = "x";

    /** How a name that is not given appears in the formula. */
    private enum Role {
        /** Certainly not a constant. */
        UNKNOWN,
        /** T or F as a whole argument: R's TRUE or FALSE, unless nothing else can be the variable. */
        TRUTH_LETTER,
        /** E or e other than as the base of a power: Euler's number, unless nothing else can be the variable. */
        EULER_LETTER
    }

    static boolean isTruthLetter(String name) {
        return name.equals("T") || name.equals("F");
    }

    static Variable of(Expression formula, Source source) {
        Uses uses = new Uses(Set.copyOf(source.names()));
        uses.visit(formula);
        String declared = source.variable();
        if (declared != null && uses.given.contains(declared)) {
            throw Refusal.invalid(
                    "parameters." + declared,
                    "No parameter may be called " + Refusal.quote(declared) + ": it is the variable that is drawn.");
        }
        String name = declared != null ? declared : uses.variable();
        List<String> warnings = new ArrayList<>();
        if (name == null || !uses.appears(name)) {
            if (!uses.all.isEmpty()) {
                warnings.add(
                        "The formula has no variable: all of its names are given or are constants, so the density is flat. Leave the one to be drawn out of \"parameters\".");
            }
        } else if (name.equalsIgnoreCase("e") && declared == null) {
            warnings.add(
                    Refusal.quote(name)
                            + " was taken as the variable, and not as Euler's number. Write exp(1) for that, or name the \"variable\".");
        }
        if (!"E".equals(name) && uses.having(Role.EULER_LETTER).containsKey("E")) {
            warnings.add("'E' was taken as Euler's number. If it is a parameter, give its value.");
        }
        return new Variable(name == null ? USUAL : name, List.copyOf(warnings));
    }

    /** The spellings that stand for the variable, unless they are given: x may also be written X. */
    List<String> spellings() {
        return name.equals(USUAL) ? List.of(USUAL, "X") : List.of(name);
    }

    /** The names in a formula, each with its first use in each role. */
    private static final class Uses {
        private final Set<String> given;
        private final Set<String> all = new HashSet<>();
        private final Map<Role, Map<String, Token>> byRole = new EnumMap<>(Role.class);

        Uses(Set<String> given) {
            this.given = given;
        }

        Map<String, Token> having(Role role) {
            return byRole.computeIfAbsent(role, unseen -> new LinkedHashMap<>());
        }

        boolean appears(String name) {
            return all.contains(name)
                    || (name.equals(USUAL) && having(Role.UNKNOWN).containsKey("X"));
        }

        void visit(Expression expression) {
            if (expression instanceof Expression.Name name) {
                String text = name.token().text();
                note(
                        name.token(),
                        text.equalsIgnoreCase("e")
                                ? Role.EULER_LETTER
                                : Translator.isConstant(text) ? null : Role.UNKNOWN);
            } else if (expression instanceof Expression.Power power
                    && power.base() instanceof Expression.Name base
                    && base.token().text().equalsIgnoreCase("e")) {
                note(base.token(), null);
                visit(power.exponent());
            } else if (expression instanceof Expression.Call call) {
                call.arguments().forEach(this::visit);
            } else {
                expression.children().forEach(this::visit);
            }
        }

        private void visit(Expression.Argument argument) {
            if (argument.value() instanceof Expression.Name name
                    && isTruthLetter(name.token().text())) {
                note(name.token(), argument.label() == null ? Role.TRUTH_LETTER : null);
            } else {
                visit(argument.value());
            }
        }

        private void note(Token name, @Nullable Role role) {
            all.add(name.text());
            if (role != null && !given.contains(name.text())) {
                having(role).putIfAbsent(name.text(), name);
            }
        }

        @Nullable
        String variable() {
            Map<String, Token> unknown = having(Role.UNKNOWN);
            if (unknown.containsKey(USUAL) || (unknown.containsKey("X") && !given.contains(USUAL))) {
                return USUAL;
            }
            for (Role role : Role.values()) {
                List<Token> candidates = List.copyOf(having(role).values());
                if (candidates.size() > 1) {
                    throw ambiguous(candidates);
                }
                if (candidates.size() == 1) {
                    return candidates.get(0).text();
                }
            }
            return null;
        }

        private static Refusal ambiguous(List<Token> candidates) {
            String listed = candidates.stream().limit(10).map(Token::described).collect(Collectors.joining(", "));
            return candidates
                    .get(0)
                    .fault(
                            "the names " + listed
                                    + " have no values. Give all but one under \"parameters\"; the one that is left, or that \"variable\" names, is drawn.");
        }
    }
}
