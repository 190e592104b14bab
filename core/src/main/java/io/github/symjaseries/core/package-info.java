/**
 * Immutable power series, exact or modulo m, without Symja. Part of the public API.
 *
 * <p>An operation that gives no result throws a subclass of {@code SeriesException}.
 */
@NullMarked
package io.github.symjaseries.core;

import org.jspecify.annotations.NullMarked;
