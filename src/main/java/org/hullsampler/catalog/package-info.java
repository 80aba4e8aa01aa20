/** The named distributions, as data over formulas, so that one path serves them and a user's own formula. */
package org.hullsampler.catalog;
