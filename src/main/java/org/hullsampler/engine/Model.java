package org.hullsampler.engine;

import org.hullsampler.catalog.Distribution;

/** How a target's law is given. */
public sealed interface Model {
    /** An entry of the catalog. */
    record Named(Distribution distribution) implements Model {
        @Override
        public String text() {
            return distribution.name();
        }
    }

    /** A density or its logarithm, which need not be normalized. */
    record Formula(String text, boolean isLog) implements Model {
        String field() {
            return isLog ? "logDensity" : "density";
        }
    }

    /** What a log line calls it. */
    String text();
}
