package org.hullsampler.formula.law;

import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A parameter of a catalog distribution. Its synonyms are other libraries' names that mean exactly the same. */
public record Parameter(
        String name, Domain domain, @Nullable Double fallback, List<String> synonyms) {
    public String constraint() {
        return domain.constraint(name);
    }

    public Stream<String> spellings() {
        return Stream.concat(Stream.of(name), synonyms.stream());
    }
}
