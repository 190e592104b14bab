package io.github.symjaseries.plugin.graph;

import io.github.symjaseries.core.error.UnsupportedInputException;
import io.github.symjaseries.core.series.Calculus;
import io.github.symjaseries.core.series.Series;
import io.github.symjaseries.core.series.SeriesAlgebra;
import io.github.symjaseries.core.series.Summation;
import io.github.symjaseries.plugin.domain.Domain;
import io.github.symjaseries.plugin.domain.SymbolicDomain;
import java.util.List;
import org.matheclipse.core.expression.F;

/** The derivative. A coefficient c(L) that holds L = log x adds c'(L)/x. */
final class Derivative extends Node {
  /** The highest power of log x in a series that is integrated or substituted into. */
  static final int MAX_LOGARITHM_DEGREE = 256;

  Derivative(Node argument) {
    super(List.of(argument));
  }

  @Override
  protected <V, C> Series<V> expand(Expansion<V, C> expansion) {
    Series<V> f = expansion.of(operand());
    Series<V> derivative = Calculus.derivative(expansion.algebra(), f);
    return hasLogarithm(expansion, f)
        ? Summation.add(expansion.algebra(), derivative, ofCoefficients(expansion, f))
        : derivative;
  }

  static <V, C> boolean hasLogarithm(Expansion<V, C> expansion, Series<V> f) {
    return expansion.domain() instanceof SymbolicDomain
        && expansion.domain().hasLogarithm(expansion.algebra().terms(f));
  }

  static UnsupportedInputException notPolynomialInLogarithm() {
    return new UnsupportedInputException(
        "the coefficients must be polynomials in the logarithm, of degree at most "
            + MAX_LOGARITHM_DEGREE);
  }

  /** The part of the derivative that comes from the logarithms in the coefficients. */
  static <V, C> Series<V> ofCoefficients(Expansion<V, C> expansion, Series<V> f) {
    SeriesAlgebra<V, C> algebra = expansion.algebra();
    Domain<V, C> domain = expansion.domain();
    V terms = algebra.terms(f);
    V derivatives =
        domain.vector(
            algebra.ring().length(terms),
            k -> F.eval(F.D(domain.term(terms, k), Domain.LOGARITHM)));
    int d = f.ramification();
    return algebra.shift(algebra.series(derivatives, f.valuation(), d, f.order()), -d);
  }
}
