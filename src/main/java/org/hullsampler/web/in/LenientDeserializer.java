package org.hullsampler.web.in;

import org.jspecify.annotations.Nullable;
import tools.jackson.core.JsonParser;
import tools.jackson.databind.DeserializationContext;
import tools.jackson.databind.ValueDeserializer;

/** A Jackson deserializer that reads through the request's {@link Cursor}, and refuses by the field's path. */
public abstract class LenientDeserializer<T> extends ValueDeserializer<T> {
    /** Reads one value. */
    @FunctionalInterface
    interface Reader<T> {
        @Nullable
        T read(Cursor cursor, String path);
    }

    static <T> LenientDeserializer<T> of(Reader<T> reader) {
        return new LenientDeserializer<>() {
            @Override
            protected @Nullable T read(Cursor cursor, String path) {
                return reader.read(cursor, path);
            }
        };
    }

    /** Null stands for a field that is left out. */
    protected abstract @Nullable T read(Cursor cursor, String path);

    @Override
    public final @Nullable T deserialize(JsonParser parser, DeserializationContext context) {
        return ((Cursor) context.getAttribute(Cursor.class)).readHere(this, context);
    }
}
