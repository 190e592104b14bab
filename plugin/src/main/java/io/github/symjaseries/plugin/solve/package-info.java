/**
 * Power series defined by equations. Internal.
 *
 * <p>{@code Search} finds the first terms with symbols for the coefficients, which settles whether
 * there is one solution. {@code Newton} continues from there in any domain.
 */
@NullMarked
package io.github.symjaseries.plugin.solve;

import org.jspecify.annotations.NullMarked;
