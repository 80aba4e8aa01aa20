/**
 * Named laws as data over formulas, read from the YAML files in the resource folder {@code catalog}. The catalog makes
 * targets of them, and the formula language makes functions such as {@code norm.pdf}. docs/catalog.md lists the keys.
 */
package org.hullsampler.formula.law;
