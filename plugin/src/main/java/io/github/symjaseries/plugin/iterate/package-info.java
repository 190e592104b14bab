/** Sums and products over an index, finite or not, and the proof of where they stop. Internal. */
@NullMarked
package io.github.symjaseries.plugin.iterate;

import org.jspecify.annotations.NullMarked;
