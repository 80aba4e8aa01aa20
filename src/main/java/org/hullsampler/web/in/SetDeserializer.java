package org.hullsampler.web.in;

import jakarta.validation.ConstraintViolation;
import jakarta.validation.Validator;
import java.util.Objects;
import java.util.Set;
import org.hullsampler.job.BatchItem;
import org.hullsampler.refusal.Refusal;
import org.hullsampler.web.request.ParameterSet;
import tools.jackson.databind.DeserializationContext;

/** Reads and validates one set of a batch. Its fault is kept for its own result, so that it spoils no other set. */
final class SetDeserializer extends LenientDeserializer<BatchItem> {
    private static final int BYTES_PER_OPTIONS = 600;
    private static final int BYTES_PER_FAULT = 1000;

    private final Validator validator;
    private final RecordDeserializer sets = new RecordDeserializer(ParameterSet.class);

    SetDeserializer(Validator validator) {
        this.validator = validator;
    }

    @Override
    public void resolve(DeserializationContext context) {
        sets.resolve(context);
    }

    @Override
    public boolean isCachable() {
        return true;
    }

    @Override
    protected BatchItem read(Cursor cursor, String path) {
        int depth = cursor.depthAround();
        try {
            ParameterSet set = (ParameterSet) Objects.requireNonNull(sets.read(cursor, path));
            // Only options have constraints, and validating takes longer than drawing from most sets.
            if (set.options() != null) {
                cursor.reserve(BYTES_PER_OPTIONS);
                Set<ConstraintViolation<ParameterSet>> violations = validator.validate(set);
                if (!violations.isEmpty()) {
                    throw Violations.refusal(violations.stream());
                }
            }
            return set.toItem();
        } catch (Refusal refusal) {
            // A refusal that names no field is about the request as a whole, such as its memory.
            if (refusal.field() == null) {
                throw refusal;
            }
            cursor.skipTo(depth);
            cursor.reserve(BYTES_PER_FAULT);
            return BatchItem.faulty(refusal);
        }
    }
}
