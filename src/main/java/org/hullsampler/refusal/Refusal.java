package org.hullsampler.refusal;

import org.jspecify.annotations.Nullable;

/** An answer in place of draws. It is an expected outcome, so it carries no stack trace. */
public final class Refusal extends RuntimeException {
    private static final long serialVersionUID = 1;
    private static final int LONGEST_QUOTE = 60;

    private final Code code;
    private final String detail;
    private final @Nullable String field;
    private final @Nullable Integer position;
    private final @Nullable String setting;

    Refusal(Code code, String detail, @Nullable String field, @Nullable Integer position, @Nullable String setting) {
        super(detail, null, false, false);
        this.code = code;
        this.detail = detail;
        this.field = field;
        this.position = position;
        this.setting = setting;
    }

    public static Refusal invalid(String field, String detail) {
        return Code.INVALID_REQUEST.because(detail).in(field);
    }

    public static Refusal pastLimit(String what, long limit, String setting) {
        return new Refusal(
                Code.LIMIT_EXCEEDED,
                what + " is past the limit of " + limit + "; the setting hullsampler." + setting + " raises it.",
                null,
                null,
                setting);
    }

    /** A user's text for a message, cut so that an answer never echoes a whole body. */
    public static String quote(String text) {
        return "'" + (text.length() > LONGEST_QUOTE ? text.substring(0, LONGEST_QUOTE) + "..." : text) + "'";
    }

    public Refusal in(String faultyField) {
        return new Refusal(code, detail, faultyField, position, setting);
    }

    public Refusal adding(String sentence) {
        return new Refusal(code, detail + " " + sentence, field, position, setting);
    }

    public Refusal at(int offset) {
        return new Refusal(code, detail, field, offset, setting);
    }

    public boolean isPastLimit(String limitSetting) {
        return limitSetting.equals(setting);
    }

    public Code code() {
        return code;
    }

    public String detail() {
        return detail;
    }

    public @Nullable String field() {
        return field;
    }

    public @Nullable Integer position() {
        return position;
    }
}
