package org.hullsampler.formula.compile;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.hullsampler.formula.compile.NameUses.Role;
import org.hullsampler.formula.function.Lacking;
import org.hullsampler.formula.syntax.Expression;
import org.hullsampler.formula.syntax.Names;
import org.hullsampler.formula.syntax.Token;
import org.hullsampler.refusal.Refusal;
import org.jspecify.annotations.Nullable;

/**
 * The name that a formula draws, and what its user should know of how the formula was read.
 *
 * @param isCounted whether the formula takes its factorial, as a mass function would
 */
public record Variable(String name, List<String> warnings, boolean isCounted) {
    private static final String USUAL = "x";
    private static final int MOST_LISTED = 10;

    public Variable(String name, List<String> warnings) {
        this(name, warnings, false);
    }

    static boolean isTruthLetter(String name) {
        return name.equals("T") || name.equals("F");
    }

    static Variable of(Expression formula, Source source) {
        Set<String> given = new HashSet<>(source.names());
        String declared = formula instanceof Expression.Lambda lambda
                ? ofHead(lambda, source.variable(), given)
                : source.variable();
        if (declared != null && !given.add(declared)) {
            throw Refusal.invalid(
                    "parameters." + declared,
                    "No parameter may be called " + Refusal.quote(declared) + ": it is the variable that is drawn.");
        }
        NameUses uses = new NameUses(formula, given);
        String name = declared != null ? declared : byElimination(uses, given);
        if (declared == null
                && formula instanceof Expression.Name alone
                && alone.token().text().equals(name)
                && isFunction(alone.token().text())) {
            throw alone.token()
                    .fault(alone.token().described() + " is a function; call it, as in " + name
                            + "(x), or name it as \"variable\".");
        }
        if (declared == null
                && formula instanceof Expression.Name alone
                && isLackingFunction(alone.token().text(), name)) {
            throw alone.token()
                    .fault(alone.token().described() + " "
                            + Lacking.explain(alone.token().text()).orElseThrow()
                            + " If it is the variable, name it as \"variable\".");
        }
        List<String> warnings = warnings(name, declared != null, uses);
        if (source.isLog()) {
            LikelySlips.missingLog(formula).ifPresent(warnings::add);
        }
        String drawn = name == null ? USUAL : name;
        return new Variable(drawn, List.copyOf(warnings), LikelySlips.isCounted(formula, drawn));
    }

    /**
     * The spellings that stand for the variable, unless they are given. Without a function head, x may be written X.
     */
    List<String> spellings(Expression formula) {
        return name.equals(USUAL) && !(formula instanceof Expression.Lambda) ? List.of(USUAL, "X") : List.of(name);
    }

    /** The one argument that is not given, or the one that the request names. */
    private static String ofHead(Expression.Lambda head, @Nullable String requested, Set<String> given) {
        List<Token> open = head.arguments().stream()
                .filter(argument -> !given.contains(argument.text()))
                .toList();
        if (requested == null) {
            if (open.size() > 1) {
                throw ambiguous(open);
            }
            return (open.isEmpty() ? head.arguments() : open).get(0).text();
        }
        for (Token argument : open) {
            if (!argument.text().equals(requested)) {
                throw argument.fault("\"variable\" is " + Refusal.quote(requested) + ", so the function's argument "
                        + argument.described() + " needs a value under \"parameters\".");
            }
        }
        return requested;
    }

    private static @Nullable String byElimination(NameUses uses, Set<String> given) {
        Map<String, Token> unknown = uses.having(Role.UNKNOWN);
        if (unknown.containsKey(USUAL) || (unknown.containsKey("X") && !given.contains(USUAL))) {
            return USUAL;
        }
        for (Role role : Role.values()) {
            List<Token> candidates = List.copyOf(uses.having(role).values());
            if (candidates.size() > 1) {
                throw ambiguous(candidates);
            }
            if (candidates.size() == 1) {
                return candidates.get(0).text();
            }
        }
        return null;
    }

    private static boolean isFunction(String name) {
        return name.length() > 1 && !Names.isGreek(name) && FunctionLookup.find(name) != null;
    }

    /** ROOT's gaus and expo are whole formulas, which would pass for a variable. */
    private static boolean isLackingFunction(String word, @Nullable String variable) {
        return word.equals(variable)
                && word.length() > 2
                && !Names.isGreek(word)
                && Lacking.explain(word).isPresent();
    }

    /** Whether the name could be a letter run together with another name, as sinx, pix and kt could. */
    private static boolean mayBeTwoNames(String name, NameUses uses) {
        if (name.length() < 2 || Names.isGreek(name)) {
            return false;
        }
        String before = name.substring(0, name.length() - 1);
        char last = name.charAt(name.length() - 1);
        return (last == 'x' && (isFunction(before) || Names.isGreek(before)))
                || (Character.isLetter(last) && uses.free().contains(before))
                || uses.free().contains(name.substring(1));
    }

    private static Refusal ambiguous(List<Token> candidates) {
        return candidates
                .get(0)
                .fault(
                        "the names " + listed(candidates)
                                + " have no values. Give all but one under \"parameters\"; the one that is left, or that \"variable\" names, is drawn.");
    }

    private static List<String> warnings(@Nullable String name, boolean isDeclared, NameUses uses) {
        List<String> warnings = new ArrayList<>();
        if (name == null
                || !(uses.free().contains(name)
                        || (name.equals(USUAL) && uses.having(Role.UNKNOWN).containsKey("X")))) {
            if (name != null) {
                warnings.add(
                        "The formula does not use its variable " + Refusal.quote(name) + ", so the density is flat.");
            } else if (!uses.free().isEmpty() || uses.definesAny()) {
                warnings.add(
                        "The formula has no variable: all of its names are given, defined or constants, so the density is flat. Give no value to the one to be drawn, or name it as \"variable\".");
            } else if (uses.callsAny()) {
                warnings.add(
                        "The formula has no variable, so the density is flat. Ask for a law by name as \"distribution\", or write its density of x, as in dbeta(x, 2, 5).");
            }
        } else if (name.equalsIgnoreCase("e") && !isDeclared) {
            warnings.add(
                    Refusal.quote(name)
                            + " was taken as the variable, and not as Euler's number. Write exp(1) for that, or name the \"variable\".");
        } else if (!isDeclared && mayBeTwoNames(name, uses)) {
            warnings.add(
                    Refusal.quote(name)
                            + " was taken as one name, the variable. Write a product with *, and a function's argument in brackets.");
        }
        if (!"E".equals(name) && uses.having(Role.EULER_LETTER).containsKey("E")) {
            warnings.add("'E' was taken as Euler's number. If it is a parameter, give its value.");
        }
        if (!uses.unusedDefinitions().isEmpty()) {
            warnings.add("The formula defines " + listed(uses.unusedDefinitions())
                    + " without using that definition. The last expression alone is the density.");
        }
        Token array = uses.numberedArray();
        if (array != null) {
            warnings.add("The indices of " + array.described() + " count from 1, as in R, and not from 0.");
        }
        return warnings;
    }

    private static String listed(Collection<Token> names) {
        return names.stream().limit(MOST_LISTED).map(Token::described).collect(Collectors.joining(", "));
    }
}
