/** Writes results as text that can be read back. Internal. */
@NullMarked
package io.github.symjaseries.console.print;

import org.jspecify.annotations.NullMarked;
