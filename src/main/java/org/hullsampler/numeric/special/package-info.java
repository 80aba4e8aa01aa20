/**
 * Special functions on the log scale: the value at a point with a bound on its error, and enclosures of the value and
 * the partial derivatives over a box of arguments. Equation numbers are the DLMF's (dlmf.nist.gov).
 */
package org.hullsampler.numeric.special;
