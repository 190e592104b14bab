/** Splits text into statements. Internal. */
@NullMarked
package io.github.symjaseries.console.script;

import org.jspecify.annotations.NullMarked;
