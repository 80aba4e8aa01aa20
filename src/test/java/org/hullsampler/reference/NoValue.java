package org.hullsampler.reference;

/** Ends an evaluation. Thrown often, so there is one of each kind, without a stack trace. */
@SuppressWarnings("StaticAssignmentOfThrowable")
public final class NoValue extends RuntimeException {
    /** The formula has no value here, such as the root of a negative number. */
    public static final NoValue UNDEFINED = new NoValue("undefined");
    /** More digits may tell. */
    public static final NoValue UNSETTLED = new NoValue("not settled at this precision");
    /** No number of digits would tell: the value is out of range, or the language leaves it open. */
    public static final NoValue UNKNOWN = new NoValue("unknown");

    private static final long serialVersionUID = 1;

    private NoValue(String message) {
        super(message, null, false, false);
    }
}
