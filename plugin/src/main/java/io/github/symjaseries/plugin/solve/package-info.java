/**
 * Power series defined by equations. Internal.
 *
 * <p>{@code Search} finds the first terms of all possible solutions, with symbols for the
 * coefficients. {@code Indicial} proves from the derivative of the equations that such terms have
 * one continuation, and {@code Newton} finds it in any domain.
 */
@NullMarked
package io.github.symjaseries.plugin.solve;

import org.jspecify.annotations.NullMarked;
