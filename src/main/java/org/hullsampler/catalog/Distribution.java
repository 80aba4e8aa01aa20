package org.hullsampler.catalog;

import java.util.List;
import java.util.stream.Collectors;
import org.hullsampler.formula.compile.Parameters;
import org.hullsampler.formula.compile.Source;
import org.hullsampler.formula.law.Entry;
import org.hullsampler.formula.law.Parameter;
import org.hullsampler.refusal.Code;
import org.hullsampler.refusal.Meter;
import org.hullsampler.refusal.Refusal;
import org.hullsampler.refusal.Spelling;
import org.hullsampler.target.Bounds;
import org.hullsampler.target.Hint;
import org.hullsampler.target.Target;
import org.jspecify.annotations.Nullable;

/** One entry of the catalog. The names of the parameters that are given decide among its parameterizations. */
public final class Distribution {
    /** An entry with values for its parameters, as a formula on a support. */
    public static final class Law {
        private final String name;
        private final CompiledForm.Variant density;
        private final Parameters parameters;
        private final Bounds support;
        private final boolean discrete;
        private final Hint hint;

        Law(
                String name,
                CompiledForm.Variant density,
                Parameters parameters,
                Bounds support,
                boolean discrete,
                Hint hint) {
            this.name = name;
            this.density = density;
            this.parameters = parameters;
            this.support = support;
            this.discrete = discrete;
            this.hint = hint;
        }

        /** Whether the formula is a mass function on the integers of the support. */
        public boolean isDiscrete() {
            return discrete;
        }

        public Bounds support() {
            return support;
        }

        public Parameters parameters() {
            return parameters;
        }

        public Source source() {
            return density.source();
        }

        public Target target(Bounds bounds, Meter meter) {
            Bounds within =
                    new Bounds(Math.max(support.lower(), bounds.lower()), Math.min(support.upper(), bounds.upper()));
            if (discrete ? within.lower() > within.upper() : within.lower() >= within.upper()) {
                throw Code.NO_MASS
                        .because("The bounds " + bounds + " lie outside the support " + support + " of " + name + ".")
                        .in("bounds");
            }
            return new Target(density.program(), parameters, within, hint, meter);
        }
    }

    private final List<String> names;
    private final List<Parameterization> parameterizations;
    private final String note;
    private final boolean caseMatters;

    private Distribution(List<String> names, List<Parameterization> parameterizations, String note) {
        this.names = names;
        this.parameterizations = parameterizations;
        this.note = note;
        this.caseMatters = parameterizations.stream().anyMatch(Parameterization::caseMatters);
    }

    static Distribution of(Entry entry) {
        return new Distribution(
                entry.names(),
                entry.conventions().stream().map(Parameterization::new).toList(),
                entry.note());
    }

    public String name() {
        return names.get(0);
    }

    public List<String> names() {
        return names;
    }

    /** The usual one first. */
    public List<Parameterization> parameterizations() {
        return parameterizations;
    }

    /** The entry without other libraries' parameters, as R's d or r before its name asks for; null if none is left. */
    @Nullable
    Distribution asInR() {
        List<Parameterization> kept = parameterizations.stream()
                .filter(each -> each.origin().isEmpty() || each.origin().equals("R"))
                .toList();
        return kept.isEmpty() ? null : new Distribution(names, kept, note);
    }

    /** {@code field} is where the parameters stand in the request. */
    public Law with(Parameters given, String field) {
        Parameter missing = null;
        for (Parameterization each : parameterizations) {
            int[] places = each.placesOf(given.names(), caseMatters);
            if (places != null) {
                Parameter lacking = each.missing(places);
                if (lacking == null) {
                    return each.law(name(), given, places, field);
                }
                missing = missing == null ? lacking : missing;
            }
        }
        if (missing != null) {
            throw Refusal.invalid(
                    field + "." + missing.name(), name() + " needs the parameter " + missing.name() + "." + choices());
        }
        throw unfit(given.names(), field);
    }

    /** The entry's own name for a parameter, or the name as typed if it has none. */
    public String ownName(String typed) {
        for (Parameterization each : parameterizations) {
            int place = each.placeOf(typed, caseMatters);
            if (place >= 0) {
                return each.names().get(place);
            }
        }
        return typed;
    }

    /** Blames the first name that no parameterization has together with those before it. */
    private Refusal unfit(List<String> typed, String field) {
        int fitting = 0;
        while (fitsOne(typed.subList(0, fitting + 1))) {
            fitting++;
        }
        String name = typed.get(fitting);
        if (name.equals("0")) {
            return Refusal.invalid(
                    field, name() + " takes its parameters by name, in an object, and not as a list." + choices());
        }
        Parameterization usual = parameterizations.get(0);
        String finding = fitsOne(List.of(name))
                ? name() + " cannot mix " + Refusal.quote(name) + " with "
                        + typed.stream()
                                .limit(Math.min(fitting, 5))
                                .map(Refusal::quote)
                                .collect(Collectors.joining(", "))
                        + ", as they come from different conventions."
                : name() + " has no parameter " + Refusal.quote(name) + "." + Spelling.hint(name, usual.names())
                        + " Its density is " + usual.description().density() + ".";
        return Refusal.invalid(field + "." + name, finding + choices() + (note.isEmpty() ? "" : " " + note));
    }

    private boolean fitsOne(List<String> typed) {
        return parameterizations.stream().anyMatch(each -> each.placesOf(typed, caseMatters) != null);
    }

    private String choices() {
        return parameterizations.size() == 1
                ? ""
                : parameterizations.stream()
                        .map(Parameterization::signature)
                        .collect(Collectors.joining(", or ", " It takes ", "."));
    }
}
