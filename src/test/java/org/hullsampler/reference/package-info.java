/**
 * What a formula means, computed apart from the service: the tree as typed, in 57 digits or more, with a bound on the
 * error. Only the parser is shared.
 */
package org.hullsampler.reference;
