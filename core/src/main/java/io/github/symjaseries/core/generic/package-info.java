/** Power series over any Hipparchus field, by quadratic recurrences. Internal. */
@NullMarked
package io.github.symjaseries.core.generic;

import org.jspecify.annotations.NullMarked;
