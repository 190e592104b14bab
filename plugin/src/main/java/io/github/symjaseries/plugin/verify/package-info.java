/** Compares series, and checks results against Symja and their identities. Internal. */
@NullMarked
package io.github.symjaseries.plugin.verify;

import org.jspecify.annotations.NullMarked;
