package org.hullsampler.web.in;

import java.math.BigDecimal;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.function.LongConsumer;
import java.util.regex.Pattern;
import org.hullsampler.formula.syntax.Names;
import org.hullsampler.job.Limit;
import org.hullsampler.job.Settings;
import org.hullsampler.refusal.Code;
import org.hullsampler.refusal.Refusal;
import org.jspecify.annotations.Nullable;
import tools.jackson.core.JsonParser;
import tools.jackson.core.JsonToken;
import tools.jackson.databind.DeserializationContext;
import tools.jackson.databind.JavaType;
import tools.jackson.databind.ValueDeserializer;

/**
 * A place in a JSON text. Each method reads the value that starts at the current token, in any of the forms that
 * clients write it: a number as text, a scalar as R's array of one, an empty object as R's empty list.
 */
public final class Cursor {
    /** Reads the value of one field. */
    public interface FieldReader {
        void read(String name, String path);
    }

    private static final Pattern DECIMAL = Pattern.compile("[-+]?(?:\\d++\\.?+\\d*+|\\.\\d++)(?:[eE][-+]?\\d{1,9})?");
    private static final Pattern INFINITY = Pattern.compile("(?i)[-+]?(?:inf|infinity|∞)");
    private static final int LONGEST_NUMBER = 400;
    private static final int LONGEST_NAME_IN_A_PATH = 100;

    private static final int BYTES_PER_NEW_NAME = 200;
    private static final int LEAST_SCRATCH = 256;

    /** Memory is reserved in steps of this size, since each takes a lock. */
    private static final long RESERVATION_STEP = 32 << 10;

    private final JsonParser parser;
    private final Settings settings;
    private final LongConsumer memory;

    /** The sets of a batch repeat their names, and share one copy of each. */
    private final Map<String, String> plainNames = new HashMap<>();

    private double[] scratch = new double[0];
    private long unreserved;

    // What Jackson's signature cannot pass to the deserializer that is called next.
    private @Nullable DeserializationContext context;
    private String nextPath = "";
    private @Nullable Limit nextLimit;

    Cursor(JsonParser parser, Settings settings, LongConsumer memory) {
        this.parser = parser;
        this.settings = settings;
        this.memory = memory;
    }

    /** Reads the current value, which stands at the path and is capped by the limit. */
    public <T> @Nullable T read(ValueDeserializer<T> deserializer, String path, @Nullable Limit limit) {
        nextPath = path;
        nextLimit = limit;
        return deserializer.deserialize(parser, Objects.requireNonNull(context));
    }

    <T> @Nullable T readHere(LenientDeserializer<T> deserializer, DeserializationContext current) {
        context = current;
        return deserializer.read(this, nextPath);
    }

    ValueDeserializer<?> deserializerOf(JavaType type) {
        return Objects.requireNonNull(context).findRootValueDeserializer(type);
    }

    /** Announces memory that what is being read will hold. */
    public void reserve(long bytes) {
        unreserved += bytes;
        if (unreserved >= RESERVATION_STEP) {
            memory.accept(unreserved);
            unreserved = 0;
        }
    }

    /** The limit on the length of the list that starts here. */
    Limit lengthLimit() {
        return nextLimit != null ? nextLimit : Limit.MAX_ARRAY_LENGTH;
    }

    /** Refuses one more element in a list that has so many already. */
    public void requireRoom(int count, Limit limit, String path) {
        if (count >= limit.in(settings)) {
            throw limit.passedBy("The length of " + path, settings).in(path);
        }
    }

    /** A user's name for a parameter or a variable, as formulas spell it. */
    public String plainName(String typed) {
        return plainNames.computeIfAbsent(typed, unseen -> {
            String plain = Names.plain(typed);
            reserve(BYTES_PER_NEW_NAME + 4L * (typed.length() + plain.length()));
            return plain;
        });
    }

    /** For a form that no method here reads. */
    public JsonParser parser() {
        return parser;
    }

    public boolean isNull() {
        return parser.hasToken(JsonToken.VALUE_NULL);
    }

    public boolean isArray() {
        return parser.hasToken(JsonToken.START_ARRAY);
    }

    /** Moves to the next element of an array; false at its end. */
    public boolean nextElement() {
        return parser.nextToken() != JsonToken.END_ARRAY;
    }

    /** The depth of what holds the current value. */
    int depthAround() {
        return depth() - (parser.currentToken().isStructStart() ? 1 : 0);
    }

    private int depth() {
        return parser.streamReadContext().getNestingDepth();
    }

    /** Moves on to the end of whatever lies deeper than the given depth. */
    void skipTo(int depth) {
        while (depth() > depth) {
            parser.nextToken();
        }
    }

    /** Reads an object with any names. */
    public void entries(String path, FieldReader reader) {
        if (isNull() || (isArray() && !nextElement())) {
            return;
        }
        if (!parser.hasToken(JsonToken.START_OBJECT)
                || (parser.streamReadContext().getParent().inArray() && !path.isEmpty() && !path.endsWith("]"))) {
            throw Refusal.invalid(path, path + " must be an object of names and values, in { }.");
        }
        for (String name = parser.nextName(); name != null; name = parser.nextName()) {
            parser.nextToken();
            String shown = name.length() > LONGEST_NAME_IN_A_PATH ? name.substring(0, LONGEST_NAME_IN_A_PATH) : name;
            reader.read(name, path.isEmpty() || path.endsWith("]") ? shown : path + "." + shown);
        }
    }

    /** Reads an object whose names are known, giving each to the reader in its own spelling. */
    void fields(String path, Vocabulary known, FieldReader reader) {
        BitSet seen = new BitSet();
        entries(path, (typed, typedPath) -> {
            String name = known.find(typed, path.equals("options") ? "option" : "field", typedPath);
            String fieldPath = name.equals(typed)
                    ? typedPath
                    : typedPath.substring(0, Math.max(0, typedPath.length() - typed.length())) + name;
            if (seen.get(known.indexOf(name))) {
                throw Refusal.invalid(fieldPath, "The field " + fieldPath + " is given twice.");
            }
            seen.set(known.indexOf(name));
            reader.read(name, fieldPath);
        });
    }

    /** The text of one string or number; null for null, and for the {} and [] that R writes in its place. */
    private @Nullable String scalar(String path, String wanted) {
        boolean wrapped = isArray();
        if ((wrapped && !nextElement())
                || (parser.hasToken(JsonToken.START_OBJECT) && parser.nextToken() == JsonToken.END_OBJECT)) {
            return null;
        }
        JsonToken token = parser.currentToken();
        if (token == null || !token.isScalarValue() || token.isBoolean()) {
            throw Refusal.invalid(
                    path,
                    path + " must be " + wanted + ", but is "
                            + (token != null && token.isBoolean() ? parser.getString() : "a list or an object") + ".");
        }
        String text = isNull() ? null : parser.getString();
        if (wrapped && nextElement()) {
            throw Refusal.invalid(path, path + " must be " + wanted + ", but is a list of several values.");
        }
        return text;
    }

    public @Nullable String text(String path) {
        String text = scalar(path, "one text");
        reserve(text == null ? 0 : (long) Character.BYTES * text.length());
        return text;
    }

    /** Also reads R's TRUE, Python's True, 1 and 0, as text or not. */
    public @Nullable Boolean truth(String path) {
        boolean wrapped = isArray();
        if (wrapped && !nextElement()) {
            return null;
        }
        String text = parser.currentToken().isBoolean() ? parser.getString() : scalar(path, "true or false");
        if (wrapped && nextElement()) {
            throw Refusal.invalid(path, path + " must be true or false, but is a list of several values.");
        }
        return text == null
                ? null
                : switch (clean(text).toLowerCase(Locale.ROOT)) {
                    case "true", "1" -> true;
                    case "false", "0" -> false;
                    default ->
                        throw Refusal.invalid(
                                path, path + " must be true or false, but is " + Refusal.quote(text) + ".");
                };
    }

    /** An array, or one number; none for null. */
    public double[] numbers(String path) {
        if (!isArray()) {
            double value = number(path);
            return Double.isNaN(value) ? new double[0] : new double[] {value};
        }
        Limit limit = lengthLimit();
        int count = 0;
        while (nextElement()) {
            requireRoom(count, limit, path);
            if (count == scratch.length) {
                int length = (int) Math.min(limit.in(settings), Math.max(LEAST_SCRATCH, 2L * count));
                reserve((long) Double.BYTES * (length - count));
                scratch = Arrays.copyOf(scratch, length);
            }
            double value = plainNumber();
            scratch[count] = Double.isNaN(value) ? element(path, count + 1) : value;
            count++;
        }
        reserve((long) Double.BYTES * count);
        return Arrays.copyOf(scratch, count);
    }

    double element(String path, int row) {
        String name = "The value in row " + row + " of " + path;
        double value;
        try {
            value = number(name);
        } catch (Refusal refusal) {
            throw refusal.code() == Code.INVALID_REQUEST ? refusal.in(path) : refusal;
        }
        if (Double.isNaN(value)) {
            throw Refusal.invalid(path, name + " is null; leave rows with missing values out of the data.");
        }
        return value;
    }

    /** NaN for null; a NaN in the request is refused. */
    public double number(String path) {
        double value = plainNumber();
        if (!Double.isNaN(value)) {
            return value;
        }
        String text = scalar(path, "one number");
        return text == null ? Double.NaN : number(text, path);
    }

    /** A number that was sent as text. */
    static double number(String text, String path) {
        String clean = clean(text);
        if (INFINITY.matcher(clean).matches()) {
            return clean.startsWith("-") ? Double.NEGATIVE_INFINITY : Double.POSITIVE_INFINITY;
        }
        return Double.parseDouble(decimal(clean, path));
    }

    /** The quick way for the common case; NaN for any other. */
    public double plainNumber() {
        JsonToken token = parser.currentToken();
        return token != null && token.isNumeric() ? parser.getDoubleValue() : Double.NaN;
    }

    private @Nullable BigDecimal whole(String path) {
        if (parser.hasToken(JsonToken.VALUE_NUMBER_INT)) {
            return parser.getDecimalValue();
        }
        String text = scalar(path, "one whole number");
        if (text == null) {
            return null;
        }
        BigDecimal value = new BigDecimal(decimal(clean(text), path));
        if (value.stripTrailingZeros().scale() > 0) {
            throw Refusal.invalid(path, path + " must be a whole number, but is " + Refusal.quote(text) + ".");
        }
        return value;
    }

    /** A whole number that fits its type and is within the field's limit. */
    @Nullable
    Long whole(String path, long least, long most) {
        BigDecimal value = whole(path);
        if (value == null) {
            return null;
        }
        if (nextLimit != null && value.compareTo(BigDecimal.valueOf(nextLimit.in(settings))) > 0) {
            throw nextLimit
                    .passedBy(path + " = " + Refusal.quote(value.toString()), settings)
                    .in(path);
        }
        boolean tooLarge = value.compareTo(BigDecimal.valueOf(most)) > 0;
        if (tooLarge || value.compareTo(BigDecimal.valueOf(least)) < 0) {
            throw Refusal.invalid(
                    path,
                    path + " must be " + (tooLarge ? most + " or less" : least + " or more") + ", but is "
                            + Refusal.quote(value.toString()) + ".");
        }
        return value.longValue();
    }

    static String clean(String text) {
        return text.replace('\u00a0', ' ').strip().replace('−', '-');
    }

    private static String decimal(String text, String path) {
        if (text.length() > LONGEST_NUMBER || !DECIMAL.matcher(text).matches()) {
            throw Refusal.invalid(
                    path,
                    path + " must be a number, but is " + Refusal.quote(text) + "."
                            + (text.contains(",")
                                    ? " Write decimals with a point, and thousands without a separator."
                                    : ""));
        }
        return text;
    }
}
