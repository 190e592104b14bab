package io.github.symjaseries.plugin.graph;

import io.github.symjaseries.core.error.NoAnswerException;
import io.github.symjaseries.core.series.Calculus;
import io.github.symjaseries.core.series.Order;
import io.github.symjaseries.core.series.Series;
import io.github.symjaseries.core.series.SeriesAlgebra;
import io.github.symjaseries.core.series.Summation;
import io.github.symjaseries.plugin.coefficient.Constants;
import io.github.symjaseries.plugin.domain.Domain;
import io.github.symjaseries.plugin.host.Numbers;
import java.util.List;
import org.matheclipse.core.expression.F;
import org.matheclipse.core.interfaces.IASTAppendable;
import org.matheclipse.core.interfaces.IExpr;

/**
 * The integral without a constant term. A term c/x gives c log x. Coefficients that are polynomials
 * in log x are integrated by parts: each round treats them as constants and lowers their degree.
 */
final class Integral extends Node {

  private final boolean definite;

  /** With {@code definite}, it is the integral from 0, which must converge. */
  Integral(Node argument, boolean definite) {
    super(List.of(argument));
    this.definite = definite;
  }

  @Override
  protected <V, C> Series<V> expand(Expansion<V, C> expansion) {
    SeriesAlgebra<V, C> algebra = expansion.algebra();
    Series<V> f = expansion.of(operand());
    if (f.valuation() < 0 || expansion.guide().filter(ExactGuide::hasSeenSingularity).isPresent()) {
      expansion.guide().ifPresent(guide -> guide.requireValuation(operand(), f));
    }
    if (definite && f.hasLeadingTerm() && f.valuation() <= -f.ramification()) {
      throw new NoAnswerException(
          "the integral diverges at a term of exponent " + f.format(f.valuation()));
    }
    if (operand().holdsUnknown && f.hasLeadingTerm() && f.order().exponent() <= -f.ramification()) {
      // The first terms of an unknown show the pole, even if its O term hides a logarithm.
      Series<V> known =
          algebra.series(algebra.terms(f), f.valuation(), f.ramification(), Order.EXACT);
      Order end = new Order(f.order().exponent() + f.ramification(), f.order().provisional());
      Series<V> error = algebra.unknown(f.ramification(), end);
      return Summation.add(algebra, of(expansion, known), error);
    }
    return of(expansion, f);
  }

  private static <V, C> Series<V> of(Expansion<V, C> expansion, Series<V> f) {
    SeriesAlgebra<V, C> algebra = expansion.algebra();
    Series<V> rest = expansion.withInvertibleIndices(f, 1);
    C residue = algebra.coefficient(rest, -rest.ramification());
    Summation<V, C> sum = new Summation<>(algebra);
    if (!algebra.scalars().isZero(residue)) {
      sum.include(integralOverLogarithm(expansion, expansion.domain().toExpr(residue)), 0, 1);
      rest = Summation.subtract(algebra, rest, algebra.monomial(residue, -1, 1));
    }
    for (int round = 0; round <= Derivative.MAX_LOGARITHM_DEGREE; round++) {
      Series<V> integral = Calculus.integral(algebra, rest);
      sum.include(integral);
      if (!Derivative.hasLogarithm(expansion, integral)) {
        return sum.sum();
      }
      rest =
          algebra.scale(Derivative.ofCoefficients(expansion, integral), algebra.scalars().of(-1));
    }
    throw Derivative.notPolynomialInLogarithm();
  }

  /** The integral of c(L) dL is the sum of (-1)^j c^(j)(L) L^(j+1)/(j+1)!. */
  private static <C> C integralOverLogarithm(Expansion<?, C> expansion, IExpr c) {
    IASTAppendable sum = F.PlusAlloc(1);
    IExpr derivative = c;
    for (int j = 1; !Numbers.isZero(derivative); j++) {
      if (j > Derivative.MAX_LOGARITHM_DEGREE) {
        throw Derivative.notPolynomialInLogarithm();
      }
      sum.append(F.Times(derivative, F.Power(Domain.LOGARITHM, F.ZZ(j))));
      derivative = Constants.evaluate(F.Divide(F.D(derivative, Domain.LOGARITHM), F.ZZ(-j - 1)));
    }
    return expansion.evaluate(sum);
  }
}
