/** What clients get as JSON. Each record is written and documented from its components. */
@NullMarked
package org.hullsampler.web.response;

import org.jspecify.annotations.NullMarked;
