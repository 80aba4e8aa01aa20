package org.hullsampler.report;

/** The parts of an answer that a request can ask for. */
public enum Part {
    SAMPLES,
    HISTOGRAM,
    HULL,
    TRACE,
    FIT,
    OVERVIEW
}
