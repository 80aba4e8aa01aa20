/** The service. All of its Java classes are internal: the interface is HTTP. */
@NullMarked
package org.hullsampler;

import org.jspecify.annotations.NullMarked;
