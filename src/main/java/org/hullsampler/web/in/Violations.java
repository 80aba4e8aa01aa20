package org.hullsampler.web.in;

import jakarta.validation.ConstraintViolation;
import jakarta.validation.ElementKind;
import jakarta.validation.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import org.hullsampler.refusal.Refusal;

/** Words a failed Bean Validation as a refusal. */
public final class Violations {
    private Violations() {}

    /** Of several violations, that of the first field by name, so that one request always gets one answer. */
    public static Refusal refusal(Stream<? extends ConstraintViolation<?>> violations) {
        return violations
                .map(Violations::refusal)
                .min(Comparator.comparing((Refusal each) -> String.valueOf(each.field()))
                        .thenComparing(Refusal::detail))
                .orElseThrow();
    }

    private static Refusal refusal(ConstraintViolation<?> violation) {
        String field = field(violation);
        Object value = violation.getInvalidValue();
        return Refusal.invalid(
                field,
                field + " " + violation.getMessage() + (value instanceof Number ? ", but is " + value : "") + ".");
    }

    /** The path as the client wrote it, which has no step for an unwrapped group of fields. */
    private static String field(ConstraintViolation<?> violation) {
        List<String> steps = new ArrayList<>();
        Class<?> owner = violation.getRootBeanClass();
        for (Path.Node node : violation.getPropertyPath()) {
            if (node.getKey() != null) {
                steps.add(node.getKey().toString());
            }
            if (node.getKind() == ElementKind.PROPERTY) {
                Class<?> group = RecordDeserializer.unwrappedGroup(owner, node.getName());
                if (group == null) {
                    steps.add(node.getName());
                }
                owner = group == null ? Object.class : group;
            }
        }
        return String.join(".", steps);
    }
}
