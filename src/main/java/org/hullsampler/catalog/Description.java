package org.hullsampler.catalog;

import static org.hullsampler.formula.law.Templates.mentions;
import static org.hullsampler.formula.law.Templates.substitute;

import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import org.hullsampler.formula.law.Form;
import org.hullsampler.formula.law.Support;

/** A law in words. {@code rules} are the constraints beyond those on each parameter alone. */
public record Description(String density, String support, String logConcave, List<String> rules) {
    static Description of(Form form, List<String> rules) {
        return new Description(density(form), support(form), logConcave(form), rules);
    }

    static String inWords(String condition) {
        return condition.replace("&&", "and").replace("||", "or");
    }

    private static String density(Form form) {
        String z = form.standardized("x");
        UnaryOperator<String> shown = formula ->
                z.equals("x") ? substitute(form.inZ(formula), Map.of("z", "x")) : form.overScale(form.inZ(formula));
        String cases = shown.apply(form.density())
                + form.special().stream()
                        .map(each -> "; or, if " + inWords(each.when()) + ", " + shown.apply(each.density()))
                        .collect(Collectors.joining());
        return mentions(cases, "z") ? cases + ", where z = " + z : cases;
    }

    private static String support(Form form) {
        Support support = form.support();
        String lower = form.position(support.lower());
        String upper = form.position(support.upper());
        String range = support.hasLower()
                ? support.hasUpper() ? lower + " <= x <= " + upper : "x >= " + lower
                : support.hasUpper() ? "x <= " + upper : "all x";
        return support.isDiscrete() ? range + ", x whole" : range;
    }

    private static String logConcave(Form form) {
        if (form.support().isDiscrete()) {
            return "does not apply to a discrete law";
        }
        return switch (form.logConcave()) {
            case Form.NEVER -> "never on its whole support";
            case Form.UNSTATED -> "not in general; ARS and PARS look for a proof";
            default -> inWords(form.logConcave());
        };
    }
}
