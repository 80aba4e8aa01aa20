package org.hullsampler.web.out;

import java.io.OutputStream;
import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import tools.jackson.core.JsonGenerator;
import tools.jackson.core.ObjectWriteContext;
import tools.jackson.core.StreamWriteFeature;
import tools.jackson.core.json.JsonFactory;

/** Strict JSON: a number that is not finite is written as null. */
final class JsonOut implements AutoCloseable {
    private static final JsonFactory FACTORY = JsonFactory.builder()
            .rootValueSeparator("")
            .disable(
                    StreamWriteFeature.AUTO_CLOSE_TARGET,
                    StreamWriteFeature.AUTO_CLOSE_CONTENT,
                    StreamWriteFeature.FLUSH_PASSED_TO_STREAM)
            .build();

    final JsonGenerator generator;
    private final byte[] digits = new byte[Decimals.MOST_BYTES];
    private final char[] characters = new char[Decimals.MOST_BYTES];

    JsonOut(OutputStream out) {
        generator = FACTORY.createGenerator(ObjectWriteContext.empty(), out);
    }

    JsonOut open() {
        generator.writeStartObject();
        return this;
    }

    JsonOut open(String name) {
        generator.writeObjectPropertyStart(name);
        return this;
    }

    JsonOut end() {
        generator.writeEndObject();
        return this;
    }

    JsonOut text(String name, String value) {
        generator.writeStringProperty(name, value);
        return this;
    }

    JsonOut count(String name, long value) {
        generator.writeNumberProperty(name, value);
        return this;
    }

    JsonOut number(String name, double value) {
        generator.writeName(name);
        number(value);
        return this;
    }

    void number(double value) {
        if (Double.isFinite(value)) {
            int length = Decimals.put(value, digits, 0);
            for (int i = 0; i < length; i++) {
                characters[i] = (char) digits[i];
            }
            generator.writeNumber(characters, 0, length);
        } else {
            generator.writeNull();
        }
    }

    JsonOut ends(double lower, double upper) {
        return number("lower", lower).number("upper", upper);
    }

    JsonOut numbers(String name, double[] values) {
        generator.writeArrayPropertyStart(name);
        Arrays.stream(values).forEach(this::number);
        generator.writeEndArray();
        return this;
    }

    <T> JsonOut list(String name, List<T> items, Consumer<T> writer) {
        generator.writeArrayPropertyStart(name);
        items.forEach(writer);
        generator.writeEndArray();
        return this;
    }

    @Override
    public void close() {
        generator.close();
    }
}
