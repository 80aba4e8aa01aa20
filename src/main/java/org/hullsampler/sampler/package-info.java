/** The methods: which proposal is accepted, and which becomes a node. */
@NullMarked
package org.hullsampler.sampler;

import org.jspecify.annotations.NullMarked;
