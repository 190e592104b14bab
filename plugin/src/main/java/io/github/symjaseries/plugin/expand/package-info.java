/** Reads held Symja expressions into graphs of series operations. Internal. */
@NullMarked
package io.github.symjaseries.plugin.expand;

import org.jspecify.annotations.NullMarked;
