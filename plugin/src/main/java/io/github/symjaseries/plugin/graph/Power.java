package io.github.symjaseries.plugin.graph;

import io.github.symjaseries.core.error.UnsupportedInputException;
import io.github.symjaseries.core.series.Powers;
import io.github.symjaseries.core.series.Roots;
import io.github.symjaseries.core.series.Series;
import io.github.symjaseries.core.series.SeriesAlgebra;
import io.github.symjaseries.plugin.convert.Excerpt;
import io.github.symjaseries.plugin.domain.Domain;
import io.github.symjaseries.plugin.domain.RationalDomain;
import java.math.BigInteger;
import java.util.List;
import java.util.Optional;
import org.hipparchus.fraction.BigFraction;
import org.matheclipse.core.expression.F;
import org.matheclipse.core.expression.S;
import org.matheclipse.core.interfaces.IExpr;

/** A series to a rational power. */
final class Power extends Node {
  final BigFraction exponent;
  private final double degree;

  Power(Node base, BigFraction exponent) {
    super(List.of(base));
    this.exponent = exponent;
    boolean natural = isWhole() && exponent.getNumerator().signum() > 0;
    this.degree =
        base.degree() == 0 ? 0 : natural ? base.degree() * exponent.doubleValue() : NO_POLYNOMIAL;
  }

  @Override
  Optional<Node> slope() {
    Node factor = Nodes.constant(RationalDomain.INSTANCE.toExpr(exponent));
    return Optional.of(
        exponent.signum() == 0
            ? factor
            : Nodes.multiply(factor, Nodes.power(operand(), exponent.subtract(1))));
  }

  boolean isWhole() {
    return exponent.getDenominator().equals(BigInteger.ONE);
  }

  @Override
  protected <V, C> Series<V> expand(Expansion<V, C> expansion) {
    SeriesAlgebra<V, C> algebra = expansion.algebra();
    if (isWhole() && exponent.getNumerator().signum() >= 0) {
      return Powers.of(algebra, expansion.of(operand()), exponent.getNumerator());
    }
    Series<V> base = expansion.withTrueValuation(operand());
    Roots<C> roots = Cuts.roots(expansion, operand(), base);
    return expansion.isOverResidueRing()
        ? Powers.modulo(algebra, base, exponent, roots, expansion.domain().modulus())
        : Powers.of(algebra, base, exponent, roots);
  }

  @Override
  double degree() {
    return degree;
  }

  /** A series to a constant power that is not rational. */
  static final class Irrational extends Node {
    final IExpr exponent;

    Irrational(Node base, IExpr exponent) {
      super(List.of(base));
      this.exponent = exponent;
    }

    @Override
    Optional<Node> slope() {
      return Optional.of(Nodes.divide(Nodes.multiply(Nodes.constant(exponent), this), operand()));
    }

    @Override
    protected <V, C> Series<V> expand(Expansion<V, C> expansion) {
      SeriesAlgebra<V, C> algebra = expansion.algebra();
      Domain<V, C> domain = expansion.domain();
      Series<V> base = expansion.of(operand());
      if (!base.isZero()) {
        base.requireLeadingTerm("the base of the power " + Excerpt.of(exponent));
      }
      if (base.isZero() || base.valuation() != 0) {
        throw new UnsupportedInputException(
            "the power " + Excerpt.of(exponent) + " of a zero or a pole has no rational exponents");
      }
      Series<V> unit = Powers.ofUnit(algebra, base, (terms, n) -> domain.pow(terms, exponent, n));
      IExpr leading = domain.toExpr(algebra.leading(base));
      C factor = expansion.evaluate(F.Power(leading, exponent));
      if (Cuts.isBelowCut(expansion, operand(), base)) {
        C turn = expansion.evaluate(F.Exp(F.Times(F.CN2, F.CI, S.Pi, exponent)));
        factor = algebra.scalars().multiply(factor, turn);
      }
      return algebra.scale(unit, factor);
    }
  }
}
