package org.hullsampler.formula.law;

import java.util.List;

/**
 * A law under its names, its own first.
 *
 * @param conventions the usual one first
 * @param note what follows a refusal of a parameter's name; may be empty
 */
public record Entry(List<String> names, List<Convention> conventions, String note) {}
