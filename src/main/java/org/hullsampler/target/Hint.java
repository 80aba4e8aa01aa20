package org.hullsampler.target;

/** What a catalog entry knows of its own shape. The mode and the scale only start a search, so they may be rough. */
public record Hint(boolean logConcave, double mode, double scale) {}
