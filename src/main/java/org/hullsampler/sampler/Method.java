package org.hullsampler.sampler;

/** The samplers that a request can name. */
public enum Method {
    AUTO,
    ARS,
    PARS,
    CERTIFIED,
    REJECTION,
    ARMS
}
