package org.hullsampler.web.in;

import com.fasterxml.jackson.annotation.JsonUnwrapped;
import jakarta.validation.constraints.Null;
import java.lang.reflect.Constructor;
import java.lang.reflect.RecordComponent;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import org.hullsampler.job.Limit;
import org.hullsampler.refusal.Refusal;
import org.hullsampler.web.request.Exclusive;
import org.hullsampler.web.request.UpTo;
import org.jspecify.annotations.Nullable;
import org.springframework.beans.BeanUtils;
import tools.jackson.databind.DeserializationContext;
import tools.jackson.databind.ValueDeserializer;
import tools.jackson.databind.annotation.JsonDeserialize;

/**
 * Binds a request record. Jackson's own deserializer of records matches names only as listed, and lets a repeated name
 * win in silence; this one takes any letter case and separators, suggests the nearest name, and refuses repeats.
 */
final class RecordDeserializer extends LenientDeserializer<Object> {
    private record Field(
            ValueDeserializer<?> deserializer, @Nullable Limit limit, boolean exclusive) {}

    /** Makes a record, or one of its components, from the values of all fields. */
    private interface Assembly {
        @Nullable
        Object from(@Nullable Object[] values);
    }

    private final Class<?> type;
    private final List<Field> fields = new ArrayList<>();
    private final List<String> exclusiveNames = new ArrayList<>();
    private final List<String> misplacedNames = new ArrayList<>();
    private Vocabulary vocabulary = Vocabulary.of();
    private Assembly assembly = values -> null;

    RecordDeserializer(Class<?> type) {
        this.type = type;
    }

    @Override
    public void resolve(DeserializationContext context) {
        List<String> names = new ArrayList<>();
        fields.clear();
        exclusiveNames.clear();
        misplacedNames.clear();
        assembly = addFields(type, names, context);
        vocabulary = new Vocabulary(names, misplacedNames);
    }

    @Override
    public boolean isCachable() {
        return true;
    }

    private Assembly addFields(Class<?> record, List<String> names, DeserializationContext context) {
        List<Assembly> components = new ArrayList<>();
        for (RecordComponent component : record.getRecordComponents()) {
            if (isUnwrapped(component)) {
                components.add(addFields(component.getType(), names, context));
                continue;
            }
            int index = fields.size();
            components.add(values -> values[index]);
            names.add(component.getName());
            UpTo upTo = component.getAnnotation(UpTo.class);
            boolean exclusive = component.isAnnotationPresent(Exclusive.class);
            fields.add(new Field(deserializerOf(component, context), upTo == null ? null : upTo.value(), exclusive));
            if (exclusive) {
                exclusiveNames.add(component.getName());
            }
            if (component.getAccessor().isAnnotationPresent(Null.class)) {
                misplacedNames.add(component.getName());
            }
        }
        Constructor<?> constructor = BeanUtils.getResolvableConstructor(record);
        return values -> {
            @Nullable Object[] arguments = new Object[components.size()];
            Arrays.setAll(arguments, i -> components.get(i).from(values));
            return BeanUtils.instantiateClass(constructor, arguments);
        };
    }

    private static ValueDeserializer<?> deserializerOf(RecordComponent component, DeserializationContext context) {
        JsonDeserialize own = component.getAccessor().getAnnotation(JsonDeserialize.class);
        return own != null
                ? BeanUtils.instantiateClass(own.using())
                : context.findRootValueDeserializer(context.constructType(component.getGenericType()));
    }

    private static boolean isUnwrapped(RecordComponent component) {
        return component.getAccessor().isAnnotationPresent(JsonUnwrapped.class);
    }

    /** The type of the named component, if its fields stand among its owner's. */
    static @Nullable Class<?> unwrappedGroup(Class<?> owner, String name) {
        return !owner.isRecord()
                ? null
                : Arrays.stream(owner.getRecordComponents())
                        .filter(component -> component.getName().equals(name) && isUnwrapped(component))
                        .findFirst()
                        .map(RecordComponent::getType)
                        .orElse(null);
    }

    @Override
    protected @Nullable Object read(Cursor cursor, String path) {
        @Nullable Object[] values = new Object[fields.size()];
        BitSet exclusiveGiven = new BitSet();
        cursor.fields(path, vocabulary, (name, fieldPath) -> {
            int index = vocabulary.indexOf(name);
            Field field = fields.get(index);
            values[index] = cursor.isNull() ? null : cursor.read(field.deserializer, fieldPath, field.limit);
            exclusiveGiven.set(index, field.exclusive && values[index] != null);
            if (exclusiveGiven.cardinality() > 1) {
                throw Refusal.invalid(fieldPath, "Give only one of " + String.join(", ", exclusiveNames) + ".");
            }
        });
        return assembly.from(values);
    }
}
