/** Large integers: quotients, gcds, residues and Chinese remainders. Internal. */
@NullMarked
package io.github.symjaseries.core.exact.integer;

import org.jspecify.annotations.NullMarked;
