/** The service layer: admits a request, and runs its job on the bounded executor within its time and memory. */
@NullMarked
package org.hullsampler.job;

import org.jspecify.annotations.NullMarked;
