/**
 * The functions of the formula language, by family. Each is defined in one place: its names, domain, value,
 * derivatives, range and limits.
 */
@NullMarked
package org.hullsampler.formula.function;

import org.jspecify.annotations.NullMarked;
