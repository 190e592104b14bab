/** Valuation, ramification and precision, over any kind of coefficient. Internal. */
@NullMarked
package io.github.symjaseries.core.series;

import org.jspecify.annotations.NullMarked;
