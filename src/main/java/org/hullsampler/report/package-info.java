/** What is told about draws: their summary, their histogram and their fit to the target. */
@NullMarked
package org.hullsampler.report;

import org.jspecify.annotations.NullMarked;
