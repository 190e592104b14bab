package io.github.symjaseries.plugin.coefficient;

import io.github.symjaseries.core.exact.Fractions;
import io.github.symjaseries.core.generic.CoefficientField;
import io.github.symjaseries.core.generic.ProductSum;
import java.math.BigInteger;
import org.hipparchus.fraction.BigFraction;

/** The field of {@link Symbolic} coefficients. */
record SymbolicField() implements CoefficientField<Symbolic> {
  @Override
  public Symbolic getZero() {
    return Symbolic.ZERO;
  }

  @Override
  public Symbolic getOne() {
    return Symbolic.ONE;
  }

  @Override
  public Class<Symbolic> getRuntimeClass() {
    return Symbolic.class;
  }

  @Override
  public Symbolic of(BigInteger value) {
    return of(Fractions.of(value));
  }

  @Override
  public Symbolic of(BigFraction value) {
    return Symbolic.of(value);
  }

  @Override
  public Symbolic pow(Symbolic a, BigInteger exponent) {
    if (exponent.signum() < 0) {
      a.requireDecided();
    }
    return writtenPower(a, exponent);
  }

  /** A power that stands in the input, which therefore takes its base not to be zero. */
  Symbolic writtenPower(Symbolic a, BigInteger exponent) {
    return a.value() instanceof RationalFunction f
        ? Symbolic.rounded(f.pow(exponent), a.digits())
        : CoefficientField.super.pow(a, exponent);
  }

  @Override
  public boolean isExact(Symbolic a) {
    return a.isExact();
  }

  @Override
  public double bytes(Symbolic a) {
    return a.value().bytes();
  }

  @Override
  public ProductSum<Symbolic> newSum() {
    return new SymbolicSum();
  }
}
