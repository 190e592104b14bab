package io.github.symjaseries.plugin.graph;

import io.github.symjaseries.core.series.Ramification;
import io.github.symjaseries.core.series.Series;
import io.github.symjaseries.plugin.coefficient.Constants;
import io.github.symjaseries.plugin.domain.OutsideDomainException;
import io.github.symjaseries.plugin.host.Numbers;
import java.math.BigInteger;
import java.util.List;
import org.hipparchus.fraction.BigFraction;
import org.jspecify.annotations.Nullable;
import org.matheclipse.core.expression.F;
import org.matheclipse.core.interfaces.IExpr;

/** c x^(exponent/d), for an evaluated constant c. */
final class Monomial extends Node {
  final IExpr coefficient;
  final long exponent;
  final int d;

  Monomial(IExpr coefficient, long exponent, int d) {
    super(List.of(), Math.abs(exponent) / d);
    this.coefficient = coefficient;
    this.exponent = exponent;
    this.d = d;
  }

  /** The monomial, or null if its exponent is too large to be folded. */
  private static @Nullable Monomial of(IExpr coefficient, BigFraction exponent) {
    return exponent.getNumerator().bitLength() < Integer.SIZE
        ? new Monomial(
            coefficient,
            exponent.getNumeratorAsLong(),
            Ramification.require(exponent.getDenominator()))
        : null;
  }

  /** The product, or null if it is better left to the series arithmetic. */
  @Nullable Monomial times(Monomial other) {
    IExpr product =
        coefficient.equals(F.C1)
            ? other.coefficient
            : coefficient.isRational() && other.coefficient.isRational()
                ? coefficient.times(other.coefficient)
                : Constants.evaluate(F.Times(coefficient, other.coefficient));
    return exponent == 0 || other.exponent == 0
        ? new Monomial(product, exponent + other.exponent, d * other.d)
        : of(product, new BigFraction(exponent, d).add(new BigFraction(other.exponent, other.d)));
  }

  /**
   * The power, or null if it is better left to the series arithmetic. A root is folded only where
   * that holds for all complex x, since another series may be put for x: Sqrt[x^2] is not x.
   */
  @Nullable Monomial pow(BigFraction r) {
    boolean always = r.getDenominator().equals(BigInteger.ONE) || (-d < exponent && exponent <= d);
    return Numbers.isOne(coefficient) && always
        ? of(coefficient, r.multiply(exponent).divide(d))
        : null;
  }

  private boolean isRegular() {
    return exponent >= 0 && d == 1;
  }

  /** The coefficient in a domain. A pole or a root must not vanish merely modulo m. */
  <C> C coefficientIn(Expansion<?, C> expansion) {
    C value = expansion.domain().of(coefficient);
    if (!isRegular()
        && expansion.guide().isPresent()
        && expansion.algebra().scalars().isZero(value)
        && !coefficient.isZero()) {
      throw new OutsideDomainException();
    }
    return value;
  }

  @Override
  protected <V, C> Series<V> expand(Expansion<V, C> expansion) {
    return expansion.algebra().monomial(coefficientIn(expansion), exponent, d);
  }

  @Override
  double degree() {
    return isRegular() ? (double) exponent : NO_POLYNOMIAL;
  }

  @Override
  boolean isClosed() {
    return true;
  }
}
