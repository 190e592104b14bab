package io.github.symjaseries.plugin.coefficient;

import io.github.symjaseries.core.error.LimitExceededException;
import io.github.symjaseries.core.exact.Fractions;
import java.math.BigInteger;
import org.hipparchus.fraction.BigFraction;

/** A rational exponent in lowest terms, with a positive denominator. */
record Exponent(long numerator, long denominator) implements Comparable<Exponent> {
  static final Exponent ZERO = of(0);
  static final Exponent ONE = of(1);
  static final Exponent HALF = new Exponent(1, 2);

  /** Two numbers of this many bits add up without overflow. */
  static final int MAX_BITS = Long.SIZE - 2;

  static Exponent of(long integer) {
    return new Exponent(integer, 1);
  }

  static Exponent of(BigFraction value) {
    if (!fits(value)) {
      throw new LimitExceededException(
          "an exponent in a coefficient is over the limit of 2^" + MAX_BITS);
    }
    return new Exponent(value.getNumerator().longValue(), value.getDenominator().longValue());
  }

  static boolean fits(BigFraction value) {
    return value.getNumerator().abs().max(value.getDenominator()).bitLength() <= MAX_BITS;
  }

  Exponent add(Exponent other) {
    long sum = numerator + other.numerator;
    return isInteger() && other.isInteger() && Math.abs(sum) < 1L << MAX_BITS
        ? of(sum)
        : of(fraction().add(other.fraction()));
  }

  Exponent negate() {
    return new Exponent(-numerator, denominator);
  }

  boolean isInteger() {
    return denominator == 1;
  }

  int signum() {
    return Long.signum(numerator);
  }

  long floor() {
    return Math.floorDiv(numerator, denominator);
  }

  BigFraction fraction() {
    return Fractions.coprime(BigInteger.valueOf(numerator), BigInteger.valueOf(denominator));
  }

  @Override
  public int compareTo(Exponent other) {
    return denominator == other.denominator
        ? Long.compare(numerator, other.numerator)
        : fraction().compareTo(other.fraction());
  }
}
