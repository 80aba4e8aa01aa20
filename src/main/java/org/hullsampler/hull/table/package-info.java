/** Tables that turn one random word into one draw. */
package org.hullsampler.hull.table;
