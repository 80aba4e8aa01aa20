package org.hullsampler.gibbs.move;

/**
 * Raised by a kernel that finds no finite mass. The update that called it knows the variable, and words the refusal.
 */
final class ImproperConditional extends RuntimeException {
    private static final long serialVersionUID = 1;

    final String reason;

    /** {@code side} is negative for the lower end of the range, positive for the upper, and 0 if it is not known. */
    ImproperConditional(int side) {
        super(null, null, false, false);
        reason = "its integral is infinite"
                + (side == 0 ? "" : " toward the " + (side < 0 ? "lower" : "upper") + " end of its range");
    }
}
