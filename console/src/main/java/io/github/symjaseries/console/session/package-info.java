/** Starts Symja and evaluates statements in it. Internal. */
@NullMarked
package io.github.symjaseries.console.session;

import org.jspecify.annotations.NullMarked;
