/** Arithmetic that knows nothing of formulas: intervals, special functions, log-scale sums and asymptotic series. */
package org.hullsampler.numeric;
