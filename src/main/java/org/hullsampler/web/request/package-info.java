/** What clients send. Each record is bound, validated and documented from its components. */
@NullMarked
package org.hullsampler.web.request;

import org.jspecify.annotations.NullMarked;
