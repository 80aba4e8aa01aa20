package org.hullsampler.formula.compile;

/**
 * A subexpression in two forms, as nodes of a {@link Graph}: its value, and the log of its size with its sign. Only
 * the form that ends up needed is ever evaluated. An {@code exponential} term over- or underflows easily, so sums
 * with one are taken on the log scale.
 */
record Term(int value, int logAbs, int sign, boolean exponential) {}
