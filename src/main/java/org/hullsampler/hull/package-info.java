/** Piecewise envelopes and squeezes: their areas, their refinement, and drawing from under them. */
package org.hullsampler.hull;
