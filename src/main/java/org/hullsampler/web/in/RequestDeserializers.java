package org.hullsampler.web.in;

import jakarta.validation.Validator;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Function;
import org.hullsampler.engine.Model;
import org.hullsampler.formula.compile.DataFrame;
import org.hullsampler.formula.compile.Parameters;
import org.hullsampler.job.BatchItem;
import org.hullsampler.job.Limit;
import org.hullsampler.refusal.Refusal;
import org.hullsampler.report.Part;
import org.hullsampler.sampler.Method;
import org.hullsampler.target.Bounds;
import org.jspecify.annotations.Nullable;
import tools.jackson.databind.BeanDescription;
import tools.jackson.databind.DeserializationConfig;
import tools.jackson.databind.JavaType;
import tools.jackson.databind.KeyDeserializer;
import tools.jackson.databind.ValueDeserializer;
import tools.jackson.databind.jsontype.TypeDeserializer;
import tools.jackson.databind.module.SimpleDeserializers;
import tools.jackson.databind.type.CollectionType;
import tools.jackson.databind.type.MapType;

/** The lenient form of each type that a request record may hold. */
final class RequestDeserializers extends SimpleDeserializers {
    private static final long serialVersionUID = 1;
    private static final int BYTES_PER_ENTRY = 150;

    RequestDeserializers(Validator validator) {
        add(String.class, Cursor::text);
        add(Boolean.class, Cursor::truth);
        add(Long.class, (cursor, path) -> cursor.whole(path, Long.MIN_VALUE, Long.MAX_VALUE));
        add(Integer.class, (cursor, path) -> {
            Long value = cursor.whole(path, Integer.MIN_VALUE, Integer.MAX_VALUE);
            return value == null ? null : value.intValue();
        });
        add(Double.class, (cursor, path) -> {
            double value = cursor.number(path);
            return Double.isNaN(value) ? null : value;
        });
        add(double[].class, Cursor::numbers);
        add(Method.class, choice(Method.values(), "sampler", Enum::name));
        add(Part.class, choice(Part.values(), "part", RequestDeserializers::lowerCase));
        addDeserializer(Parameters.class, new ParametersDeserializer());
        addDeserializer(Model.Tabulated.class, new TableDeserializer());
        addDeserializer(DataFrame.class, new DataDeserializer());
        addDeserializer(Bounds.class, new BoundsDeserializer());
        addDeserializer(BatchItem.class, new SetDeserializer(validator));
    }

    private <T> void add(Class<T> type, LenientDeserializer.Reader<T> reader) {
        addDeserializer(type, LenientDeserializer.of(reader));
    }

    private static String lowerCase(Object constant) {
        return constant.toString().toLowerCase(Locale.ROOT);
    }

    private static <T> LenientDeserializer.Reader<T> choice(T[] constants, String kind, Function<T, String> label) {
        Vocabulary names = new Vocabulary(Arrays.stream(constants).map(label).toList());
        return (cursor, path) -> {
            String text = cursor.text(path);
            return text == null ? null : constants[names.indexOf(names.find(text, kind, path))];
        };
    }

    @Override
    public @Nullable ValueDeserializer<?> findBeanDeserializer(
            JavaType type, DeserializationConfig config, BeanDescription.Supplier description) {
        ValueDeserializer<?> own = super.findBeanDeserializer(type, config, description);
        return own == null && type.isRecordType() ? new RecordDeserializer(type.getRawClass()) : own;
    }

    @Override
    public ValueDeserializer<?> findEnumDeserializer(
            JavaType type, DeserializationConfig config, BeanDescription.Supplier description) {
        ValueDeserializer<?> own = super.findEnumDeserializer(type, config, description);
        return own != null
                ? own
                : LenientDeserializer.of(
                        choice(type.getRawClass().getEnumConstants(), "choice", RequestDeserializers::lowerCase));
    }

    /** A list. One name may stand for the list of it alone. */
    @Override
    public ValueDeserializer<?> findCollectionDeserializer(
            CollectionType type,
            DeserializationConfig config,
            BeanDescription.Supplier description,
            TypeDeserializer types,
            ValueDeserializer<?> given) {
        JavaType elementType = type.getContentType();
        return LenientDeserializer.of((cursor, path) -> {
            ValueDeserializer<?> elements = cursor.deserializerOf(elementType);
            if (!cursor.isArray()) {
                if (elementType.isRecordType()) {
                    throw Refusal.invalid(path, path + " must be a list, in [ ].");
                }
                return List.of(present(cursor.read(elements, path, null), path));
            }
            Limit limit = cursor.lengthLimit();
            List<Object> list = new ArrayList<>();
            while (cursor.nextElement()) {
                cursor.requireRoom(list.size(), limit, path);
                cursor.reserve(BYTES_PER_ENTRY);
                String elementPath = elementType.isRecordType() ? path + "[" + list.size() + "]" : path;
                list.add(present(cursor.read(elements, elementPath, null), path));
            }
            return list;
        });
    }

    /** An object whose names are the user's own, in their order. */
    @Override
    public ValueDeserializer<?> findMapDeserializer(
            MapType type,
            DeserializationConfig config,
            BeanDescription.Supplier description,
            KeyDeserializer keys,
            TypeDeserializer types,
            ValueDeserializer<?> given) {
        return LenientDeserializer.of((cursor, path) -> {
            ValueDeserializer<?> values = cursor.deserializerOf(type.getContentType());
            Limit limit = cursor.lengthLimit();
            Map<String, Object> map = new LinkedHashMap<>();
            cursor.entries(path, (typed, field) -> {
                cursor.requireRoom(map.size(), limit, path);
                cursor.reserve(BYTES_PER_ENTRY);
                if (map.put(cursor.plainName(typed), present(cursor.read(values, field, null), field)) != null) {
                    throw Refusal.invalid(field, "The name " + Refusal.quote(typed) + " is given twice.");
                }
            });
            return map;
        });
    }

    private static Object present(@Nullable Object element, String path) {
        if (element == null) {
            throw Refusal.invalid(path, path + " holds a null or empty value; leave it out.");
        }
        return element;
    }
}
