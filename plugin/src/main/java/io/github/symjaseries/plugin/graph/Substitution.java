package io.github.symjaseries.plugin.graph;

import io.github.symjaseries.core.error.UnsupportedInputException;
import io.github.symjaseries.core.ring.Scalars;
import io.github.symjaseries.core.ring.SeriesRing;
import io.github.symjaseries.core.series.Composition;
import io.github.symjaseries.core.series.Order;
import io.github.symjaseries.core.series.Powers;
import io.github.symjaseries.core.series.Products;
import io.github.symjaseries.core.series.Series;
import io.github.symjaseries.core.series.SeriesAlgebra;
import io.github.symjaseries.core.series.Summation;
import io.github.symjaseries.core.toolbox.TaylorShift;
import io.github.symjaseries.core.work.Interrupts;
import io.github.symjaseries.plugin.domain.Domain;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.hipparchus.fraction.BigFraction;
import org.matheclipse.core.interfaces.IExpr;

/** Composition, reversion and the shift of a polynomial. */
final class Substitution {
  private Substitution() {}

  /** f(g), where g vanishes at 0. */
  static final class Compose extends Node {
    Compose(Node outer, Node inner) {
      super(List.of(outer, inner));
    }

    /** Taylor's formula in L = log x: the sum of (d^j f/dL^j)(g) (log g - L)^j/j!. */
    private <V, C> Series<V> withLogarithm(
        Expansion<V, C> expansion, Series<V> f, Series<V> g, Node inner) {
      SeriesAlgebra<V, C> algebra = expansion.algebra();
      Series<V> log = algebra.constant(expansion.domain().of(Domain.LOGARITHM));
      Series<V> step = Summation.subtract(algebra, Logarithm.of(expansion, g), log);
      Summation<V, C> sum = new Summation<>(algebra);
      Series<V> term = f;
      for (int j = 0; j <= Derivative.MAX_LOGARITHM_DEGREE; j++) {
        Series<V> value = Composition.compose(algebra, term, g, expansion.roots(inner));
        sum.include(
            Products.multiply(algebra, value, Powers.of(algebra, step, BigInteger.valueOf(j))));
        if (!Derivative.hasLogarithm(expansion, term)) {
          return sum.sum();
        }
        term = algebra.shift(Derivative.ofCoefficients(expansion, term), term.ramification());
        term = algebra.scale(term, algebra.scalars().of(new BigFraction(1, j + 1)));
      }
      throw Derivative.notPolynomialInLogarithm();
    }

    @Override
    protected <V, C> Series<V> expand(Expansion<V, C> expansion) {
      Series<V> f = expansion.of(operand());
      Node inner = operands.get(1);
      boolean regular = f.valuation() >= 0 && f.ramification() == 1;
      Series<V> g = regular ? expansion.of(inner) : expansion.withTrueValuation(inner);
      return Derivative.hasLogarithm(expansion, f)
          ? withLogarithm(expansion, f, g, inner)
          : Composition.compose(expansion.algebra(), f, g, expansion.roots(inner));
    }
  }

  /** The g with f(g) = x. */
  static final class Revert extends Node {
    Revert(Node argument) {
      super(List.of(argument));
    }

    @Override
    protected <V, C> Series<V> expand(Expansion<V, C> expansion) {
      Series<V> f = expansion.withTrueValuation(operand());
      if (Derivative.hasLogarithm(expansion, f)) {
        throw new UnsupportedInputException("the series to revert has a logarithmic term");
      }
      return Composition.revert(expansion.algebra(), f, expansion.roots(operand()));
    }
  }

  /** p(a + x) for a polynomial p, all of whose terms count. */
  static final class Shift extends Node {
    private final IExpr point;

    Shift(Node polynomial, IExpr point) {
      super(List.of(polynomial));
      this.point = point;
    }

    @Override
    protected <V, C> Series<V> expand(Expansion<V, C> expansion) {
      SeriesAlgebra<V, C> algebra = expansion.algebra();
      V p = Polynomials.terms(expansion, operand());
      C a = expansion.domain().of(point);
      int length = algebra.ring().length(p);
      return algebra.compute(0, length, 1, Order.EXACT, n -> shift(algebra.ring(), p, a, n));
    }

    /** A few terms are cheaper as values at a of the scaled derivatives, by Horner's rule. */
    private static <V, C> V shift(SeriesRing<V, C> ring, V p, C a, int n) {
      int length = ring.length(p);
      if (n > Integer.SIZE - Integer.numberOfLeadingZeros(length)) {
        return ring.slice(TaylorShift.of(ring, p, a), 0, n);
      }
      Scalars<C> scalars = ring.scalars();
      List<C> terms = new ArrayList<>(Collections.nCopies(n, scalars.of(0)));
      for (int k = length - 1; k >= 0; k--) {
        Interrupts.check();
        for (int j = n - 1; j >= 0; j--) {
          C carried = j == 0 ? ring.get(p, k) : terms.get(j - 1);
          terms.set(j, scalars.add(scalars.multiply(terms.get(j), a), carried));
        }
      }
      return ring.vector(n, terms::get);
    }

    @Override
    double degree() {
      return operand().degree();
    }
  }
}
