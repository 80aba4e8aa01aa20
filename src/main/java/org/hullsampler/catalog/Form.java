package org.hullsampler.catalog;

import org.hullsampler.target.Bounds;
import org.hullsampler.target.Hint;

/** A distribution for given parameter values: the normalized log density that is accurate for them, and its shape. */
record Form(String logDensity, Bounds support, Hint hint) {}
