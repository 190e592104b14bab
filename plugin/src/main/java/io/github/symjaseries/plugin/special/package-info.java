/** Elementary and special functions of a series, as formulas over graphs. Internal. */
@NullMarked
package io.github.symjaseries.plugin.special;

import org.jspecify.annotations.NullMarked;
