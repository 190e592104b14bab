/**
 * Values of expressions at one point, to any precision, with a measure of their error. Internal.
 */
@NullMarked
package io.github.symjaseries.plugin.verify.numeric;

import org.jspecify.annotations.NullMarked;
