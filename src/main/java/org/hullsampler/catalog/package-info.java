/**
 * The named distributions: from a name and parameter values to a target, by the path that a user's own formula takes.
 */
package org.hullsampler.catalog;
