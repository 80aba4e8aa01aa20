/** Proves envelopes and squeezes for a density of any shape, by interval arithmetic and asymptotic series. */
package org.hullsampler.hull.proof;
