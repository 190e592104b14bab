package io.github.symjaseries.core.series;

import java.math.BigInteger;
import org.hipparchus.fraction.BigFraction;

/** Composition and reversion. */
public final class Composition {
  private Composition() {}

  /**
   * f(g), where g vanishes at 0. With t = x^(1/d) and f = t^s h(t) this is r^s h(r) for r =
   * g^(1/d).
   *
   * @param roots chooses the roots of the leading coefficient of g
   */
  public static <V, C> Series<V> compose(
      SeriesAlgebra<V, C> algebra, Series<V> f, Series<V> g, Roots<C> roots) {
    Calculus.requireVanishing(g, "the inner series");
    if (f.isZero()) {
      return f;
    }
    if (g.isZero() && f.valuation() > 0) {
      return g;
    }
    Series<V> r = Powers.of(algebra, g, new BigFraction(1, f.ramification()), roots);
    Series<V> h = substitute(algebra, algebra.shift(f, -f.valuation()), r);
    return f.valuation() == 0
        ? h
        : Products.multiply(algebra, Powers.of(algebra, r, BigInteger.valueOf(f.valuation())), h);
  }

  /**
   * h(r), with the exponents of h read as they are counted. For r of valuation v, the O term t^a of
   * h gives x^(a v), and that of r enters through the first term t^k of h with k &gt; 0, times
   * r^(k-1).
   */
  private static <V, C> Series<V> substitute(
      SeriesAlgebra<V, C> algebra, Series<V> h, Series<V> r) {
    if (r.isZero()) {
      return algebra.constant(algebra.coefficient(h, 0));
    }
    long v = r.valuation();
    int d = r.ramification();
    Order order = h.order().times(v).provisionalIf(r.hasProvisionalValuation());
    long k = algebra.nextExponent(h, 1);
    if (k < h.end()) {
      order = order.min(r.order().plus(Order.product(k - 1, v)));
    }
    if (!r.hasLeadingTerm()) {
      return algebra.series(algebra.terms(h, 0, 1), 0, d, order);
    }
    if (r.hasOneTerm() && algebra.isOne(algebra.leading(r))) {
      return algebra.truncate(Ramification.stretch(algebra, h, v, d), order);
    }
    return algebra.compute(
        0,
        Order.product(h.end() - 1, r.end() - 1) + 1,
        d,
        order,
        n -> {
          V outer = algebra.terms(h, 0, (int) ((n + v - 1) / v));
          return algebra.ring().compose(outer, algebra.terms(r, 0, n), n);
        });
  }

  /**
   * The g with f(g) = x, where f vanishes at 0. If f starts at t^p for t = x^(1/d), then f^(1/p) is
   * a series in t of valuation 1. Its reversion gives t as a series in x^(1/p), and g is t^d.
   *
   * @param roots chooses the roots of the leading coefficient of f
   */
  public static <V, C> Series<V> revert(SeriesAlgebra<V, C> algebra, Series<V> f, Roots<C> roots) {
    f.requireLeadingTerm("the series to revert");
    Calculus.requireVanishing(f, "the series to revert");
    int p = Ramification.require(BigInteger.valueOf(f.valuation()));
    Series<V> root = Powers.of(algebra, f, new BigFraction(1, p), roots);
    Series<V> t =
        algebra.compute(
            1,
            root.hasOneTerm() ? 2 : Order.INFINITE,
            p,
            root.order(),
            n -> {
              V reverted = algebra.ring().revert(algebra.terms(root, 0, n + 1), n + 1);
              return algebra.ring().slice(reverted, 1, n);
            });
    return Powers.of(algebra, t, BigInteger.valueOf(f.ramification()));
  }
}
