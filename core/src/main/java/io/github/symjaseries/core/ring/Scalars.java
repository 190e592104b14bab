package io.github.symjaseries.core.ring;

import java.math.BigInteger;
import org.hipparchus.fraction.BigFraction;

/**
 * The arithmetic of single coefficients. A division by a residue that is no unit throws {@code
 * NotInvertibleException}; a division by any other zero throws {@code NoAnswerException}.
 *
 * @param <C> a coefficient, immutable
 */
public interface Scalars<C> {
  /** The image of an integer. */
  C of(long value);

  /** The image of a rational number. */
  C of(BigFraction value);

  C add(C a, C b);

  C subtract(C a, C b);

  C negate(C a);

  C multiply(C a, C b);

  C divide(C a, C b);

  /** A power with an exponent of either sign; 0^0 is 1. */
  C pow(C a, BigInteger exponent);

  boolean isZero(C a);

  boolean isUnit(C a);
}
