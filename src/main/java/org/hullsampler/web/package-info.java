/** HTTP: routes, problem details and the OpenAPI document. */
@NullMarked
package org.hullsampler.web;

import org.jspecify.annotations.NullMarked;
