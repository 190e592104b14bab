/** Residues, transforms and cyclic products. Knows nothing of series. Internal. */
@NullMarked
package io.github.symjaseries.core.ntt;

import org.jspecify.annotations.NullMarked;
