/** Checks the low terms of a call as it is written, without our reader. Internal. */
@NullMarked
package io.github.symjaseries.plugin.verify.witness;

import org.jspecify.annotations.NullMarked;
