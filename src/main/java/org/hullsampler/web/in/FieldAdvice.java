package org.hullsampler.web.in;

import java.util.List;
import java.util.Set;
import org.hullsampler.formula.syntax.Names;
import org.hullsampler.refusal.Refusal;
import org.hullsampler.refusal.Spelling;

/** What to say of an unknown field that is no slip of the fingers, but another library's word or in the wrong place. */
final class FieldAdvice {
    /** Words, in their loose spelling, that people write for a field. */
    private record Synonyms(String field, Set<String> words) {
        Synonyms(String field, String... words) {
            this(field, Set.of(words));
        }
    }

    private static final List<Synonyms> SYNONYMS = List.of(
            new Synonyms("density", "formula", "expression", "function", "pdf", "pmf"),
            new Synonyms("logDensity", "logpdf", "logpmf", "logp"),
            new Synonyms("bounds", "lower", "upper", "support", "range"),
            new Synonyms("n", "size", "count", "draws", "nsamples"),
            new Synonyms("seed", "randomstate"),
            new Synonyms("sampler", "method"),
            new Synonyms("lower", "min", "low", "from"),
            new Synonyms("upper", "max", "high", "to"),
            new Synonyms("points", "x", "q"),
            new Synonyms("probabilities", "p", "q", "probs"),
            new Synonyms("edges", "breaks", "bins", "binedges"),
            new Synonyms("weights", "p", "prob", "probs", "probabilities", "freq"));

    private FieldAdvice() {}

    /** Sentences to follow the error; they name only fields that are known at this place. */
    static String of(String typed, List<String> known) {
        String word = Names.loose(typed);
        String meant = SYNONYMS.stream()
                .filter(synonyms -> known.contains(synonyms.field) && synonyms.words.contains(word))
                .findFirst()
                .map(synonyms -> " Did you mean " + Refusal.quote(synonyms.field) + "? Known here: "
                        + String.join(", ", known) + ".")
                .orElseGet(() -> Spelling.hint(typed, known));
        return meant + (known.contains("parameters") ? " A parameter of the target goes under \"parameters\"." : "");
    }
}
