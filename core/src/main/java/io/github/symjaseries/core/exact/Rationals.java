package io.github.symjaseries.core.exact;

import io.github.symjaseries.core.error.LimitExceededException;
import io.github.symjaseries.core.error.NoAnswerException;
import io.github.symjaseries.core.ring.Scalars;
import java.math.BigInteger;
import org.hipparchus.fraction.BigFraction;

/** Rational arithmetic. */
final class Rationals implements Scalars<BigFraction> {
  static final Rationals INSTANCE = new Rationals();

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
    return a.add(b);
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
    return a.multiply(b);
  }

  @Override
  public BigFraction divide(BigFraction a, BigFraction b) {
    if (isZero(b)) {
      throw new NoAnswerException("division by zero");
    }
    return a.divide(b);
  }

  @Override
  public BigFraction pow(BigFraction a, BigInteger exponent) {
    BigFraction base = exponent.signum() < 0 ? divide(BigFraction.ONE, a) : a;
    BigInteger size = exponent.abs();
    int bits = Math.max(base.getNumerator().abs().bitLength(), base.getDenominator().bitLength());
    if (bits == 1) {
      return size.signum() == 0 ? BigFraction.ONE : size.testBit(0) ? base : multiply(base, base);
    }
    if (size.doubleValue() * bits > 1 << 30) {
      throw new LimitExceededException("the power is too large");
    }
    int e = size.intValueExact();
    return Fractions.coprime(base.getNumerator().pow(e), base.getDenominator().pow(e));
  }

  @Override
  public boolean isZero(BigFraction a) {
    return a.getNumerator().signum() == 0;
  }

  @Override
  public boolean isUnit(BigFraction a) {
    return !isZero(a);
  }
}
