/** Checks each operation of a ring against its identity, in arithmetic of its own. Internal. */
@NullMarked
package io.github.symjaseries.plugin.verify.identity;

import org.jspecify.annotations.NullMarked;
