/** The one door to the samplers: a target and a plan go in, and draws and a report come out of a single call. */
@NullMarked
package org.hullsampler.engine;

import org.jspecify.annotations.NullMarked;
