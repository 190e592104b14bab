/** Symja expressions to numbers and series, and back, in linear time. Internal. */
@NullMarked
package io.github.symjaseries.plugin.convert;

import org.jspecify.annotations.NullMarked;
