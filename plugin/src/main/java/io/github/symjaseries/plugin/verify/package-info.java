/** Compares series, and weighs what the checks of a result have found. Internal. */
@NullMarked
package io.github.symjaseries.plugin.verify;

import org.jspecify.annotations.NullMarked;
