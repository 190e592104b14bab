/** Power series over the rational numbers. Internal. */
@NullMarked
package io.github.symjaseries.core.exact;

import org.jspecify.annotations.NullMarked;
