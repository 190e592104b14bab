/** The interactive prompt. Internal. */
@NullMarked
package io.github.symjaseries.console.repl;

import org.jspecify.annotations.NullMarked;
