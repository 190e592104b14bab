/** Proven bounds on the denominators and the sizes of a result's terms. Internal. */
@NullMarked
package io.github.symjaseries.core.exact.bound;

import org.jspecify.annotations.NullMarked;
