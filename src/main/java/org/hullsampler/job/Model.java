package org.hullsampler.job;

import org.hullsampler.catalog.Distribution;

/** What a request names as its target. */
public sealed interface Model {
    record Named(Distribution distribution) implements Model {
        @Override
        public String text() {
            return distribution.name();
        }
    }

    record Formula(String text, boolean isLog) implements Model {
        String field() {
            return isLog ? "logDensity" : "density";
        }
    }

    String text();
}
