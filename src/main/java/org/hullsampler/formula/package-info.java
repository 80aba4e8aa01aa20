/**
 * Formulas: text to a graph with the logarithm taken on it, the graph to a flat program, and that program run on a
 * point, on an interval, or on a series toward a pole or an infinite end.
 */
package org.hullsampler.formula;
