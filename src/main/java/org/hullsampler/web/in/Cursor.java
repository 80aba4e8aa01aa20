package org.hullsampler.web.in;

import java.math.BigDecimal;
import java.util.BitSet;
import java.util.regex.Pattern;
import org.hullsampler.refusal.Refusal;
import org.jspecify.annotations.Nullable;
import tools.jackson.core.JsonParser;
import tools.jackson.core.JsonToken;

/**
 * A place in a JSON text. Each method reads the value that starts at the current token, in any of the forms that
 * clients write it: a number as text, a scalar as R's array of one, an empty object as R's empty list.
 */
final class Cursor {
    /** Reads the value of one field. */
    interface FieldReader {
        void read(String name, String path);
    }

    private static final Pattern DECIMAL = Pattern.compile("[-+]?(?:\\d++\\.?+\\d*+|\\.\\d++)(?:[eE][-+]?\\d{1,9})?");
    private static final Pattern INFINITY = Pattern.compile("(?i)[-+]?(?:inf|infinity|∞)");
    private static final int LONGEST_NUMBER = 400;
    private static final int LONGEST_NAME_IN_A_PATH = 100;

    private final JsonParser parser;

    Cursor(JsonParser parser) {
        this.parser = parser;
    }

    boolean isNull() {
        return parser.hasToken(JsonToken.VALUE_NULL);
    }

    boolean isArray() {
        return parser.hasToken(JsonToken.START_ARRAY);
    }

    /** Moves to the next element of an array; false at its end. */
    boolean nextElement() {
        return parser.nextToken() != JsonToken.END_ARRAY;
    }

    int depth() {
        return parser.streamReadContext().getNestingDepth();
    }

    /** Moves on to the end of whatever lies deeper than the given depth. */
    void skipTo(int depth) {
        while (depth() > depth) {
            parser.nextToken();
        }
    }

    /** Reads an object with any names. */
    void entries(String path, FieldReader reader) {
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

    @Nullable
    String text(String path) {
        return scalar(path, "one text");
    }

    /** NaN for null; a NaN in the request is refused. */
    double number(String path) {
        double value = plainNumber();
        if (!Double.isNaN(value)) {
            return value;
        }
        String text = scalar(path, "one number");
        if (text == null) {
            return Double.NaN;
        }
        String clean = clean(text);
        if (INFINITY.matcher(clean).matches()) {
            return clean.startsWith("-") ? Double.NEGATIVE_INFINITY : Double.POSITIVE_INFINITY;
        }
        return Double.parseDouble(decimal(clean, path));
    }

    /** The quick way for the common case; NaN for any other. */
    double plainNumber() {
        JsonToken token = parser.currentToken();
        return token != null && token.isNumeric() ? parser.getDoubleValue() : Double.NaN;
    }

    @Nullable
    BigDecimal whole(String path) {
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

    /** A whole number from {@code least} on; one above {@code limit} is past the setting's limit. */
    @Nullable
    Long count(String path, long least, long limit, @Nullable String setting) {
        BigDecimal value = whole(path);
        if (value == null) {
            return null;
        }
        boolean tooLarge = value.compareTo(BigDecimal.valueOf(limit)) > 0;
        if (tooLarge && setting != null) {
            throw Refusal.pastLimit(path + " = " + Refusal.quote(value.toString()), limit, setting)
                    .in(path);
        }
        if (tooLarge || value.compareTo(BigDecimal.valueOf(least)) < 0) {
            throw Refusal.invalid(
                    path,
                    path + " must be " + (tooLarge ? limit + " or less" : least + " or more") + ", but is "
                            + Refusal.quote(value.toString()) + ".");
        }
        return value.longValue();
    }

    private static String clean(String text) {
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
