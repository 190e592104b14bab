package io.github.symjaseries.core.exact;

import io.github.symjaseries.core.exact.integer.Cofactors;
import io.github.symjaseries.core.exact.integer.Gcd;
import java.lang.reflect.Field;
import java.math.BigInteger;
import java.util.function.BiFunction;
import org.hipparchus.fraction.BigFraction;

/**
 * Makes fractions without the binary gcd that every {@link BigFraction} constructor runs, which
 * takes a fifth of a second at 100,000 bits.
 */
public final class Fractions {
  private static final BiFunction<BigInteger, BigInteger, BigFraction> MAKER =
      maker("numerator", "denominator");

  private Fractions() {}

  /** The fraction of two coprime integers; the denominator is not zero. */
  public static BigFraction coprime(BigInteger numerator, BigInteger denominator) {
    if (denominator.signum() < 0) {
      return coprime(numerator.negate(), denominator.negate());
    }
    return numerator.signum() == 0 ? BigFraction.ZERO : MAKER.apply(numerator, denominator);
  }

  /** The integer as a fraction. */
  public static BigFraction of(BigInteger integer) {
    return coprime(integer, BigInteger.ONE);
  }

  /** The quotient in lowest terms; the denominator is not zero. */
  public static BigFraction of(BigInteger numerator, BigInteger denominator) {
    return denominator.signum() < 0
        ? of(numerator.negate(), denominator.negate())
        : of(Gcd.cofactors(numerator, denominator));
  }

  /** The fraction of two cofactors of a greatest common divisor. */
  static BigFraction of(Cofactors pair) {
    return coprime(pair.first(), pair.second());
  }

  /** Sets the two named fields, or uses the public constructor where they are out of reach. */
  static BiFunction<BigInteger, BigInteger, BigFraction> maker(String top, String bottom) {
    try {
      Field numerator = BigFraction.class.getDeclaredField(top);
      Field denominator = BigFraction.class.getDeclaredField(bottom);
      numerator.setAccessible(true);
      denominator.setAccessible(true);
      return (a, b) -> {
        try {
          BigFraction fraction = new BigFraction(BigInteger.ZERO);
          numerator.set(fraction, a);
          denominator.set(fraction, b.equals(BigInteger.ONE) ? BigInteger.ONE : b);
          return fraction;
        } catch (IllegalAccessException e) {
          return new BigFraction(a, b);
        }
      };
    } catch (NoSuchFieldException | RuntimeException e) {
      return BigFraction::new;
    }
  }
}
