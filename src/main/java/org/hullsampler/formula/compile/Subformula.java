package org.hullsampler.formula.compile;

/** A part of a formula: what it is, and where it is defined. */
record Subformula(Term term, Domain domain) {}
