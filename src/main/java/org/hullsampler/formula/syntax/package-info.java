/** The text of a formula to its tree. Nothing here knows what a name means. */
@NullMarked
package org.hullsampler.formula.syntax;

import org.jspecify.annotations.NullMarked;
