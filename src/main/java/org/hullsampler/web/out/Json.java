package org.hullsampler.web.out;

import com.fasterxml.jackson.annotation.JsonInclude;
import java.nio.charset.StandardCharsets;
import tools.jackson.core.JsonGenerator;
import tools.jackson.core.StreamWriteFeature;
import tools.jackson.databind.MapperFeature;
import tools.jackson.databind.SerializationContext;
import tools.jackson.databind.ValueSerializer;
import tools.jackson.databind.json.JsonMapper;
import tools.jackson.databind.module.SimpleModule;

/** How responses become JSON: a null field is left out, and a number that is not finite is written as null. */
public final class Json {
    public static final JsonMapper MAPPER = JsonMapper.builder()
            .changeDefaultPropertyInclusion(inclusion -> inclusion.withValueInclusion(JsonInclude.Include.NON_NULL))
            .disable(MapperFeature.SORT_PROPERTIES_ALPHABETICALLY)
            .disable(StreamWriteFeature.AUTO_CLOSE_TARGET, StreamWriteFeature.FLUSH_PASSED_TO_STREAM)
            .addModule(new SimpleModule()
                    .addSerializer(Double.class, new NumberSerializer())
                    .addSerializer(double.class, new NumberSerializer())
                    .addSerializer(double[].class, new ArraySerializer()))
            .build();

    private Json() {}

    private static void write(double value, JsonGenerator generator) {
        if (Double.isFinite(value)) {
            byte[] digits = new byte[Decimals.MOST_BYTES];
            generator.writeNumber(new String(digits, 0, Decimals.put(value, digits, 0), StandardCharsets.ISO_8859_1));
        } else {
            generator.writeNull();
        }
    }

    private static final class NumberSerializer extends ValueSerializer<Double> {
        @Override
        public void serialize(Double value, JsonGenerator generator, SerializationContext context) {
            write(value, generator);
        }
    }

    private static final class ArraySerializer extends ValueSerializer<double[]> {
        @Override
        public void serialize(double[] values, JsonGenerator generator, SerializationContext context) {
            generator.writeStartArray();
            for (double value : values) {
                write(value, generator);
            }
            generator.writeEndArray();
        }
    }
}
