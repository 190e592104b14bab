/** The reasons for which a series operation gives no result. Part of the public API. */
@NullMarked
package io.github.symjaseries.core.error;

import org.jspecify.annotations.NullMarked;
