/** Piecewise envelopes and squeezes: their areas, their refinement, and drawing from under them by inversion. */
package org.hullsampler.hull.envelope;
