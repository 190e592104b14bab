package io.github.symjaseries.core.exact;

import static io.github.symjaseries.core.exact.integer.Products.product;

import io.github.symjaseries.core.error.NoAnswerException;
import io.github.symjaseries.core.exact.bound.Steps;
import io.github.symjaseries.core.exact.integer.Cofactors;
import io.github.symjaseries.core.exact.integer.Gcd;
import io.github.symjaseries.core.exact.integer.Products;
import io.github.symjaseries.core.ring.Scalars;
import java.math.BigInteger;
import java.util.function.BiFunction;
import org.hipparchus.fraction.BigFraction;

/** Rational arithmetic that cancels before it multiplies, and so takes only the gcds it must. */
final class Rationals implements Scalars<BigFraction> {
  static final Rationals Q = new Rationals();

  private Rationals() {}

  @Override
  public BigFraction of(long value) {
    return Fractions.of(BigInteger.valueOf(value));
  }

  @Override
  public BigFraction of(BigFraction value) {
    return value;
  }

  @Override
  public BigFraction add(BigFraction a, BigFraction b) {
    return add(a, b, Gcd::cofactors);
  }

  /**
   * A sum. Only the common divisor of the two denominators can cancel in it.
   *
   * @param cancel takes the gcd out of an integer and a divisor of both denominators
   */
  BigFraction add(
      BigFraction a, BigFraction b, BiFunction<BigInteger, BigInteger, Cofactors> cancel) {
    if (isZero(a) || isZero(b)) {
      return isZero(a) ? b : a;
    }
    if (isInteger(a) && isInteger(b)) {
      return Fractions.of(a.getNumerator().add(b.getNumerator()));
    }
    Cofactors apart = Gcd.cofactors(a.getDenominator(), b.getDenominator());
    BigInteger cross = product(a.getNumerator(), apart.second());
    Cofactors sum =
        cancel.apply(cross.add(product(b.getNumerator(), apart.first())), apart.divisor());
    return Fractions.coprime(
        sum.first(), product(product(apart.first(), apart.second()), sum.second()));
  }

  @Override
  public BigFraction subtract(BigFraction a, BigFraction b) {
    return add(a, negate(b));
  }

  @Override
  public BigFraction negate(BigFraction a) {
    return Fractions.coprime(a.getNumerator().negate(), a.getDenominator());
  }

  @Override
  public BigFraction multiply(BigFraction a, BigFraction b) {
    if (isZero(a) || isZero(b)) {
      return BigFraction.ZERO;
    }
    Cofactors down = Gcd.cofactors(a.getNumerator(), b.getDenominator());
    Cofactors up = Gcd.cofactors(b.getNumerator(), a.getDenominator());
    return Fractions.coprime(
        product(down.first(), up.first()), product(down.second(), up.second()));
  }

  @Override
  public BigFraction divide(BigFraction a, BigFraction b) {
    return multiply(a, reciprocal(b));
  }

  BigFraction reciprocal(BigFraction a) {
    if (isZero(a)) {
      throw new NoAnswerException("division by zero has no answer");
    }
    BigInteger top =
        a.getNumerator().signum() < 0 ? a.getDenominator().negate() : a.getDenominator();
    return Fractions.coprime(top, a.getNumerator().abs());
  }

  @Override
  public BigFraction pow(BigFraction a, BigInteger exponent) {
    if (exponent.signum() == 0) {
      return BigFraction.ONE;
    }
    BigFraction base = exponent.signum() < 0 ? reciprocal(a) : a;
    BigInteger size = exponent.abs();
    return Fractions.coprime(power(base.getNumerator(), size), power(base.getDenominator(), size));
  }

  private static BigInteger power(BigInteger base, BigInteger exponent) {
    int bits = base.abs().bitLength();
    if (bits <= 1) {
      return exponent.testBit(0) ? base : base.abs();
    }
    Steps.requireBits(exponent.doubleValue() * (bits - 1));
    return Products.power(base, exponent.intValueExact());
  }

  @Override
  public boolean isZero(BigFraction a) {
    return a.getNumerator().signum() == 0;
  }

  @Override
  public boolean isUnit(BigFraction a) {
    return !isZero(a);
  }

  boolean isInteger(BigFraction a) {
    return a.getDenominator().equals(BigInteger.ONE);
  }
}
