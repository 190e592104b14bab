/**
 * Coefficients beyond the rationals, in a normal form: rational functions of parameters, radicals
 * and other atoms, and floating-point numbers. Internal.
 */
@NullMarked
package io.github.symjaseries.plugin.coefficient;

import org.jspecify.annotations.NullMarked;
