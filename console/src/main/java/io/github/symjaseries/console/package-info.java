/** The command line. Internal. */
@NullMarked
package io.github.symjaseries.console;

import org.jspecify.annotations.NullMarked;
