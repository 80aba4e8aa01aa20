package org.hullsampler.sampler;

/** What is known of the draws' law. */
public enum Guarantee {
    PROVED("proved"),
    CHECKED("checked"),
    MARKOV_CHAIN("markov-chain");

    private final String label;

    Guarantee(String label) {
        this.label = label;
    }

    public String label() {
        return label;
    }
}
