package io.github.symjaseries.plugin.coefficient;

import org.matheclipse.core.interfaces.IExpr;

/**
 * A real or complex floating-point number.
 *
 * @param <T> the kind itself
 */
sealed interface Floating<T extends Floating<T>> extends Value permits MachineFloat, BigFloat {
  T add(T other);

  T multiply(T other);

  /** The binary logarithm of the absolute value, to within 2; minus infinity for zero. */
  double magnitude();

  /** The same number in decimal. */
  BigFloat decimal();

  IExpr toExpr();
}
