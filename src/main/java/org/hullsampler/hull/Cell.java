package org.hullsampler.hull;

import org.hullsampler.target.Node;
import org.jspecify.annotations.Nullable;

/** The stretch between two neighbouring nodes. A missing node stands for an end of the support. */
record Cell(@Nullable Node left, @Nullable Node right) {}
