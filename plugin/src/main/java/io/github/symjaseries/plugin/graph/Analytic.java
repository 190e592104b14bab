package io.github.symjaseries.plugin.graph;

import io.github.symjaseries.core.series.Calculus;
import io.github.symjaseries.core.series.Composition;
import io.github.symjaseries.core.series.Order;
import io.github.symjaseries.core.series.Series;
import io.github.symjaseries.core.series.SeriesAlgebra;
import io.github.symjaseries.core.toolbox.LambertW;
import io.github.symjaseries.core.toolbox.Tangent;
import io.github.symjaseries.core.work.Limits;
import io.github.symjaseries.plugin.domain.Definition;
import io.github.symjaseries.plugin.domain.Domain;
import io.github.symjaseries.plugin.domain.Supervisor;
import java.util.List;
import java.util.Optional;
import org.matheclipse.core.expression.F;
import org.matheclipse.core.interfaces.IExpr;

/** Analytic functions of a series that vanishes at 0. */
public final class Analytic {
  private Analytic() {}

  /** The Maclaurin coefficients of a function. */
  public interface Maclaurin {
    /** The first n of them. */
    <V, C> V terms(Domain<V, C> domain, int n);

    /** Whether all are rational, so that they need no symbolic arithmetic. */
    boolean isRational();

    /** Whether all are sure to be real. */
    default boolean isReal() {
      return isRational();
    }
  }

  /** Whether the node is c x^k by its form. */
  public static boolean isMonomial(Node node) {
    return node instanceof Monomial;
  }

  /** The function of z by composition, which is linear in time where z has one term. */
  public static Node of(Maclaurin function, Node z) {
    return new Node(List.of(z)) {
      @Override
      protected boolean keepsReal() {
        return function.isReal();
      }

      @Override
      protected <V, C> Series<V> expand(Expansion<V, C> expansion) {
        SeriesAlgebra<V, C> algebra = expansion.algebra();
        Series<V> inner = expansion.withTrueValuation(z);
        Calculus.requireVanishing(inner, "the argument of a function");
        long span = algebra.precision() * inner.ramification();
        int count = Limits.requireTerms((span - 1) / inner.valuation() + 1);
        V terms =
            function.isRational()
                ? expansion
                    .domain()
                    .rationals(d -> function.terms(d, count))
                    .orElseGet(() -> function.terms(expansion.domain(), count))
                : function.terms(expansion.domain(), count);
        if (inner.isZero()) {
          return algebra.polynomial(terms);
        }
        Series<V> outer = algebra.series(terms, 0, 1, new Order(count, true));
        return Composition.compose(algebra, outer, inner, expansion.domain());
      }

      @Override
      Optional<Node> slope() {
        return Optional.of(Nodes.compose(Nodes.derivative(of(function, Nodes.variable())), z));
      }
    };
  }

  /** tan(c u)/c, for the evaluated constant c^2. */
  public static Node tangent(Node u, IExpr square) {
    return new NearIdentity(u) {
      @Override
      protected boolean keepsReal() {
        return Axis.ofConstant(square) == Axis.REAL;
      }

      @Override
      <V, C> V terms(Domain<V, C> domain, V argument, int n) {
        V t = Tangent.of(domain.ring(), argument, domain.of(square), n);
        Supervisor.show(
            Definition.TANGENT,
            domain,
            n,
            () -> List.of(domain.vector(1, k -> square), argument, t));
        return t;
      }

      @Override
      Optional<Node> slope() {
        return Optional.of(
            Nodes.add(
                Nodes.constant(F.C1), Nodes.product(List.of(Nodes.constant(square), this, this))));
      }
    };
  }

  /** The w with w exp(w) = u. */
  public static Node lambertW(Node u) {
    return new NearIdentity(u) {
      @Override
      protected boolean keepsReal() {
        return true;
      }

      @Override
      <V, C> V terms(Domain<V, C> domain, V argument, int n) {
        V w = LambertW.of(domain.ring(), argument, n);
        Supervisor.show(
            Definition.PRODUCT, domain, n, () -> List.of(w, domain.ring().exp(w, n), argument));
        return w;
      }

      @Override
      Optional<Node> slope() {
        return Optional.of(Nodes.divide(Nodes.constant(F.C1), Nodes.add(u, Nodes.exp(this))));
      }
    };
  }

  /** A function u + O(u^2), which is known as far as u is. */
  private abstract static class NearIdentity extends Node {
    NearIdentity(Node argument) {
      super(List.of(argument));
    }

    abstract <V, C> V terms(Domain<V, C> domain, V argument, int n);

    @Override
    protected <V, C> Series<V> expand(Expansion<V, C> expansion) {
      SeriesAlgebra<V, C> algebra = expansion.algebra();
      Series<V> u = expansion.withTrueValuation(operand());
      Calculus.requireVanishing(u, "the argument of a function");
      long v = u.valuation();
      if (!u.hasLeadingTerm()) {
        return u;
      }
      if (v >= algebra.precision() * u.ramification()) {
        return algebra.truncate(u, new Order(2 * v, true));
      }
      return algebra.compute(
          v,
          u.ramification(),
          u.order(),
          n -> {
            int end = Limits.requireTerms(v + n);
            V value = terms(expansion.domain(), algebra.terms(u, 0, end), end);
            return algebra.ring().slice(value, (int) v, n);
          });
    }
  }
}
