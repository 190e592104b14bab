package io.github.symjaseries.core.modular;

import io.github.symjaseries.core.ntt.Modulus;
import io.github.symjaseries.core.ring.Scalars;
import java.math.BigInteger;
import org.hipparchus.fraction.BigFraction;

/** Residues in 0..m-1 as coefficients. */
record Residues(Modulus modulus) implements Scalars<Long> {
  @Override
  public Long of(long value) {
    return modulus.reduce(value);
  }

  @Override
  public Long of(BigFraction value) {
    return divide(modulus.reduce(value.getNumerator()), modulus.reduce(value.getDenominator()));
  }

  @Override
  public Long add(Long a, Long b) {
    return modulus.add(a, b);
  }

  @Override
  public Long subtract(Long a, Long b) {
    return modulus.subtract(a, b);
  }

  @Override
  public Long negate(Long a) {
    return modulus.negate(a);
  }

  @Override
  public Long multiply(Long a, Long b) {
    return modulus.multiply(a, b);
  }

  @Override
  public Long divide(Long a, Long b) {
    return modulus.multiply(a, modulus.inverse(b));
  }

  @Override
  public Long pow(Long a, BigInteger exponent) {
    return modulus.pow(a, exponent);
  }

  @Override
  public boolean isZero(Long a) {
    return a == 0;
  }

  @Override
  public boolean isUnit(Long a) {
    return modulus.isUnit(a);
  }
}
