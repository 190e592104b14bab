package io.github.symjaseries.core.generic;

import io.github.symjaseries.core.ring.Scalars;
import java.math.BigInteger;
import org.hipparchus.FieldElement;
import org.hipparchus.fraction.BigFraction;

/** Field elements as coefficients. */
record FieldScalars<T extends FieldElement<T>>(CoefficientField<T> field) implements Scalars<T> {
  @Override
  public T of(long value) {
    return field.of(BigInteger.valueOf(value));
  }

  @Override
  public T of(BigFraction value) {
    return field.of(value);
  }

  @Override
  public T add(T a, T b) {
    return a.add(b);
  }

  @Override
  public T subtract(T a, T b) {
    return a.subtract(b);
  }

  @Override
  public T negate(T a) {
    return a.negate();
  }

  @Override
  public T multiply(T a, T b) {
    return a.multiply(b);
  }

  @Override
  public T divide(T a, T b) {
    return field.quotient(a, b);
  }

  @Override
  public T pow(T a, BigInteger exponent) {
    return field.pow(a, exponent);
  }

  @Override
  public boolean isZero(T a) {
    return a.isZero();
  }

  @Override
  public boolean isUnit(T a) {
    return field.isUnit(a);
  }
}
