package org.hullsampler.gibbs.move;

/** A log density of one real number, as a kernel sees it: never NaN, and log zero outside its support. */
interface LogDensity {
    double at(double u);

    /** A bound on the rounding error of the last value. */
    default double rounding() {
        return 0;
    }
}
