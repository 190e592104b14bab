/** The functions that Symja's users call: their arguments, options and messages. Internal. */
@NullMarked
package io.github.symjaseries.plugin.functions;

import org.jspecify.annotations.NullMarked;
