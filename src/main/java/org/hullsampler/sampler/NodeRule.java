package org.hullsampler.sampler;

/** When a proposal becomes a node: the one rule in which ARS and PARS differ. */
record NodeRule(boolean addsAccepted, boolean addsRejected, double logDelta) {
    /** Gilks and Wild (1992, doi:10.2307/2347565): the points where the density was evaluated, or the rejected ones. */
    static NodeRule ars(Option.AddNodes addNodes) {
        return new NodeRule(addNodes == Option.AddNodes.EVALUATED, true, Double.NaN);
    }

    /**
     * Martino (2017), "Parsimonious adaptive rejection sampling", Electronics Letters 53(16): exactly the proposals
     * where density/envelope is at most delta.
     */
    static NodeRule pars(double delta) {
        return new NodeRule(false, false, delta == 0 ? Double.NaN : Math.log(delta));
    }

    /** Whether a proposal under the squeeze must be evaluated all the same, to tell if it becomes a node. */
    boolean needsDensity(double logSqueezeRatio) {
        return logSqueezeRatio <= logDelta;
    }

    boolean adds(double logRatio, boolean accepted) {
        return (accepted ? addsAccepted : addsRejected) || logRatio <= logDelta;
    }

    boolean everAdds() {
        return addsRejected || !Double.isNaN(logDelta);
    }
}
