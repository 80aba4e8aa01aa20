package org.hullsampler.catalog;

/**
 * Log densities for large shape parameters. The textbook forms subtract terms of the order of the shape; these are
 * measured from the mode, where the terms are of the order of its square root, and normalized by Stirling's series.
 */
final class LargeShapes {
    /** From here on the first term left out of Stirling's series is under 1e-16. */
    static final double LARGE = 1e5;

    static final String GAMMA = gamma("(shape - 1)", "x*rate/scale") + " + log(rate) - log(scale)";
    static final String CHI_SQUARE = gamma("(df/2 - 1)", "x/2") + " - log(2)";
    static final String INVERSE_GAMMA = gamma("(shape + 1)", "scale/x") + " + log(shape + 1) + log(shape) - log(scale)";
    static final String NAKAGAMI =
            gamma("(m - 0.5)", "m*(x/sqrt(omega))^2") + " + log(2) + log(m) - log(omega)/2 + 0.125/m";
    static final String BETA = beta("(alpha - 1)", "(beta - 1)");
    static final String F = "(df1/2 - 1)*log(x) - (df1 + df2)/2*log1p(df1/(df1 + df2)*(x - 1))"
            + " + log(df1/(df1 + df2)*df2/(4*pi))/2 + (1/(df1 + df2) - 1/df1 - 1/df2)/6";

    private LargeShapes() {}

    /** The log of y^k e^-y / k!. */
    private static String gamma(String k, String y) {
        String ratio = "(" + y + "/" + k + ")";
        // log(ratio) would be rewritten to a difference of logs, which cancels; min keeps the ratio whole.
        return k + "*(log(min(" + ratio + ", Inf)) - (" + ratio + " - 1)) - log(2*pi*" + k + ")/2 - 1/(12*" + k + ")";
    }

    /** The log of x^a (1 - x)^b / B(a + 1, b + 1). */
    private static String beta(String a, String b) {
        String n = "(" + a + " + " + b + ")";
        String mode = "(" + a + "/" + n + ")";
        return a + "*log1p((x - " + mode + ")/" + mode + ") + " + b + "*log1p((" + mode + " - x)/(1 - " + mode + "))"
                + " + log(" + n + " + 1) + log(" + n + "/" + a + "/" + b + "/(2*pi))/2 + (1/" + n + " - 1/" + a
                + " - 1/" + b + ")/12";
    }
}
