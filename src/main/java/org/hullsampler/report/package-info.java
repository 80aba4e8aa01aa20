/** What is told about draws: their summary, their histogram, their fit to the target, and whether chains have mixed. */
@NullMarked
package org.hullsampler.report;

import org.jspecify.annotations.NullMarked;
