package org.hullsampler.web.request;

import jakarta.validation.Constraint;
import jakarta.validation.ConstraintValidator;
import jakarta.validation.ConstraintValidatorContext;
import jakarta.validation.Payload;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** A number, or each number of an array, is finite. */
@Retention(RetentionPolicy.RUNTIME)
@Target(ElementType.FIELD)
@Constraint(validatedBy = Finite.Check.class)
public @interface Finite {
    /** Each number also lies above this one. */
    double above() default Double.NEGATIVE_INFINITY;

    String message() default "must be finite";

    Class<?>[] groups() default {};

    Class<? extends Payload>[] payload() default {};

    /** Applies the constraint. */
    final class Check implements ConstraintValidator<Finite, Object> {
        private double above;

        @Override
        public void initialize(Finite constraint) {
            above = constraint.above();
        }

        @Override
        public boolean isValid(@Nullable Object value, ConstraintValidatorContext context) {
            return value instanceof double[] numbers
                    ? Arrays.stream(numbers).allMatch(this::holds)
                    : !(value instanceof Double number) || holds(number);
        }

        private boolean holds(double number) {
            return above < number && number < Double.POSITIVE_INFINITY;
        }
    }
}
