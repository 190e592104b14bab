package io.github.symjaseries.plugin.graph;

import io.github.symjaseries.core.error.UnsupportedInputException;
import io.github.symjaseries.core.ring.Scalars;
import io.github.symjaseries.core.ring.SeriesRing;
import io.github.symjaseries.core.series.Composition;
import io.github.symjaseries.core.series.Order;
import io.github.symjaseries.core.series.Powers;
import io.github.symjaseries.core.series.Products;
import io.github.symjaseries.core.series.Ramification;
import io.github.symjaseries.core.series.Series;
import io.github.symjaseries.core.series.SeriesAlgebra;
import io.github.symjaseries.core.series.Summation;
import io.github.symjaseries.core.toolbox.TaylorShift;
import io.github.symjaseries.core.work.Interrupts;
import io.github.symjaseries.plugin.coefficient.ComplexParts;
import io.github.symjaseries.plugin.coefficient.ComplexParts.Sign;
import io.github.symjaseries.plugin.domain.Domain;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.Supplier;
import org.hipparchus.fraction.BigFraction;
import org.jspecify.annotations.Nullable;
import org.matheclipse.core.interfaces.IExpr;

/** Composition, reversion and the shift of a polynomial. */
final class Substitution {
  private Substitution() {}

  /** f(g), where g vanishes at 0. */
  static final class Compose extends Node {
    private final @Nullable Supplier<Node> substitute;
    private @Nullable Node substituted;

    /** What is known of g. It is examined only once a branch of f depends on it. */
    private Cuts.Path path;

    /**
     * A composition.
     *
     * @param substitute gives the graph to be used where a branch of f depends on the path of g; if
     *     null, g is put into the terms of f in any case
     */
    Compose(Node outer, Node inner, @Nullable Supplier<Node> substitute) {
      super(List.of(outer, inner));
      this.substitute = substitute;
      this.path = substitute == null ? Cuts.Path.POSITIVE : Cuts.Path.ANY;
    }

    /** The graph that has been found to stand for this one, if any. */
    @Nullable Node substituted() {
      return substituted;
    }

    @Override
    Node delegate(Expansion<?, ?> expansion) {
      return substituted == null ? this : substituted;
    }

    /** Taylor's formula in L = log x: the sum of (d^j f/dL^j)(g) (log g - L)^j/j!. */
    private <V, C> Series<V> withLogarithm(
        Expansion<V, C> expansion, Series<V> f, Series<V> g, Node inner) {
      SeriesAlgebra<V, C> algebra = expansion.algebra();
      Series<V> log = algebra.constant(expansion.domain().of(Domain.LOGARITHM));
      Series<V> step = Summation.subtract(algebra, Logarithm.of(expansion, inner, g), log);
      Summation<V, C> sum = new Summation<>(algebra);
      Series<V> term = f;
      for (int j = 0; j <= Derivative.MAX_LOGARITHM_DEGREE; j++) {
        Series<V> value = Composition.compose(algebra, term, g, Cuts.roots(expansion, inner, g));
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
      if (substituted != null) {
        return expansion.of(substituted);
      }
      Node inner = operands.get(1);
      Series<V> f;
      try {
        f = path.follow(expansion).of(operand());
      } catch (Cuts.DependsOnPath e) {
        if (substitute == null || path == Cuts.Path.POSITIVE) {
          throw e; // the path is that of an enclosing composition
        }
        Cuts.Path found = Cuts.Path.of(inner);
        substituted = found == path ? substitute.get() : null;
        path = found;
        return expand(expansion);
      }
      boolean regular = f.valuation() >= 0 && f.ramification() == 1;
      Series<V> g = regular ? expansion.of(inner) : expansion.withTrueValuation(inner);
      return Derivative.hasLogarithm(expansion, f)
          ? withLogarithm(expansion, f, g, inner)
          : Composition.compose(expansion.algebra(), f, g, Cuts.roots(expansion, inner, g));
    }
  }

  /** The g with f(g) = x. The series of f must hold at g, which is positive only if f is. */
  static final class Revert extends Node {
    private final boolean checked;
    private Cuts.Path path = Cuts.Path.ANY;

    /** Unless it is checked, the result may need another root of g than the principal one. */
    Revert(Node argument, boolean checked) {
      super(List.of(argument));
      this.checked = checked;
    }

    @Override
    protected <V, C> Series<V> expand(Expansion<V, C> expansion) {
      Series<V> f;
      try {
        f = path.follow(expansion).withTrueValuation(operand());
      } catch (Cuts.DependsOnPath e) {
        if (path == Cuts.Path.POSITIVE) {
          throw e; // the path is that of an enclosing composition
        }
        Cuts.Path found = Cuts.Path.of(operand());
        if (found == path) {
          throw leavesBranch();
        }
        path = found;
        return expand(expansion);
      }
      if (Derivative.hasLogarithm(expansion, f)) {
        throw new UnsupportedInputException("the series to revert has a logarithmic term");
      }
      if (f.hasLeadingTerm() && f.valuation() <= 0) {
        throw new UnsupportedInputException(
            f.valuation() < 0
                ? "the series to revert has a pole"
                : "the series to revert must have the constant term 0");
      }
      Series<V> g = Composition.revert(expansion.algebra(), f, expansion.roots(operand()));
      if (checked && f.ramification() > 1 && !expansion.isOverResidueRing()) {
        requirePrincipalRoot(expansion, Ramification.reduce(expansion.algebra(), f), g);
      }
      return g;
    }

    /** For f = c t^p + ... in t = x^(1/d), the principal root of g must start with c^(-1/p). */
    private <V, C> void requirePrincipalRoot(Expansion<V, C> expansion, Series<V> f, Series<V> g) {
      SeriesAlgebra<V, C> algebra = expansion.algebra();
      C c = algebra.leading(f);
      if (f.ramification() == 1 || !ComplexParts.hasValue(expansion.domain().toExpr(c))) {
        return;
      }
      C used = expansion.roots(operand()).power(c, new BigFraction(-1L, f.valuation()));
      C principal =
          Cuts.roots(expansion, new Revert(operand(), false), g)
              .power(algebra.leading(g), new BigFraction(1, f.ramification()));
      if (!algebra.isOne(algebra.scalars().divide(used, principal))
          && Lead.of(operand()).sign() != Sign.POSITIVE) {
        throw leavesBranch();
      }
    }

    private static UnsupportedInputException leavesBranch() {
      return new UnsupportedInputException(
          "the reversion is not positive, and is not shown to stay on the branch of the series");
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

    @Override
    protected boolean keepsReal() {
      return Axis.ofConstant(point) == Axis.REAL;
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
