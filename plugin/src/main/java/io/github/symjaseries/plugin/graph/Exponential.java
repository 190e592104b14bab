package io.github.symjaseries.plugin.graph;

import io.github.symjaseries.core.error.UnsupportedInputException;
import io.github.symjaseries.core.series.Calculus;
import io.github.symjaseries.core.series.Powers;
import io.github.symjaseries.core.series.Products;
import io.github.symjaseries.core.series.Ramification;
import io.github.symjaseries.core.series.Series;
import io.github.symjaseries.core.series.SeriesAlgebra;
import io.github.symjaseries.core.series.Summation;
import io.github.symjaseries.plugin.domain.Domain;
import java.util.List;
import java.util.Optional;
import org.matheclipse.core.expression.F;
import org.matheclipse.core.interfaces.IExpr;
import org.matheclipse.core.interfaces.IRational;

/** exp(c + q log x + u) = e^c x^q exp(u), for a constant c, a rational q and u(0) = 0. */
final class Exponential extends Node {
  Exponential(Node argument) {
    super(List.of(argument));
  }

  @Override
  Optional<Node> slope() {
    return Optional.of(this);
  }

  @Override
  protected <V, C> Series<V> expand(Expansion<V, C> expansion) {
    SeriesAlgebra<V, C> algebra = expansion.algebra();
    Series<V> f = expansion.of(operand());
    expansion.guide().ifPresent(guide -> guide.requireVanishing(operand()));
    if (f.valuation() < 0 && f.hasLeadingTerm()) {
      throw new UnsupportedInputException("the exponential of a pole is an essential singularity");
    }
    if (f.valuation() != 0 || !f.hasLeadingTerm()) {
      return Calculus.exp(algebra, f);
    }
    C constant = algebra.leading(f);
    Series<V> factor = exp(expansion, expansion.domain().toExpr(constant));
    Series<V> rest = Summation.subtract(algebra, f, algebra.constant(constant));
    return Products.multiply(algebra, factor, Calculus.exp(algebra, rest));
  }

  @Override
  protected boolean keepsReal() {
    return true;
  }

  private static <V, C> Series<V> exp(Expansion<V, C> expansion, IExpr constant) {
    if (constant.isFree(Domain.LOGARITHM)) {
      return expansion.algebra().constant(expansion.evaluate(F.Exp(constant)));
    }
    if (!(F.eval(F.D(constant, Domain.LOGARITHM)) instanceof IRational q)) {
      throw new UnsupportedInputException("the exponential has no rational exponents");
    }
    C factor = expansion.evaluate(F.Exp(F.subs(constant, Domain.LOGARITHM, F.C0)));
    int d = Ramification.require(q.toBigDenominator());
    Series<V> root = expansion.algebra().monomial(expansion.algebra().scalars().of(1), 1, d);
    return expansion
        .algebra()
        .scale(Powers.of(expansion.algebra(), root, q.toBigNumerator()), factor);
  }
}
