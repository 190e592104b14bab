package io.github.symjaseries.core.series;

import io.github.symjaseries.core.error.LimitExceededException;
import io.github.symjaseries.core.ring.SeriesRing;
import io.github.symjaseries.core.toolbox.ProductTree;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BiFunction;

/**
 * Products and quotients. Valuations add, and the result has as many known terms after its leading
 * one as the shortest argument has.
 */
public final class Products {
  private Products() {}

  /** f g. */
  public static <V, C> Series<V> multiply(SeriesAlgebra<V, C> algebra, Series<V> f, Series<V> g) {
    return of(algebra, List.of(f, g));
  }

  /** The product of any number of factors, by a balanced tree. */
  public static <V, C> Series<V> of(SeriesAlgebra<V, C> algebra, List<Series<V>> factors) {
    if (factors.size() <= 1) {
      return factors.isEmpty() ? algebra.constant(algebra.scalars().of(1)) : factors.get(0);
    }
    int d = 1;
    for (Series<V> factor : factors) {
      if (factor.isZero()) {
        return factor;
      }
      d = Ramification.common(d, factor.ramification());
    }
    List<Series<V>> aligned = new ArrayList<>(factors.size());
    long valuation = 0;
    long degree = 0;
    Order relative = Order.EXACT;
    boolean mayRise = false;
    for (Series<V> factor : factors) {
      Series<V> f = Ramification.refine(algebra, factor, d);
      aligned.add(f);
      valuation = addExponents(valuation, f.valuation());
      degree += f.end() - f.valuation() - 1;
      relative = relative.min(f.relativeOrder());
      mayRise |= f.hasProvisionalValuation();
    }
    Order order = relative.plus(valuation).provisionalIf(mayRise);
    return algebra.compute(
        valuation, valuation + degree + 1, d, order, n -> multiplyTerms(algebra, aligned, n));
  }

  private static long addExponents(long a, long b) {
    if (Math.abs(a + b) > Order.INFINITE / 2) {
      throw new LimitExceededException("the exponents of a product are over the limit");
    }
    return a + b;
  }

  private static <V, C> V multiplyTerms(
      SeriesAlgebra<V, C> algebra, List<Series<V>> factors, int n) {
    SeriesRing<V, C> ring = algebra.ring();
    List<V> vectors = new ArrayList<>(factors.size());
    C constant = algebra.scalars().of(1);
    for (Series<V> f : factors) {
      if (f.hasOneTerm()) {
        constant = algebra.scalars().multiply(constant, algebra.leading(f));
      } else {
        vectors.add(algebra.terms(f, f.valuation(), n));
      }
    }
    V product =
        switch (vectors.size()) {
          case 1 -> vectors.get(0);
          case 2 -> ring.multiply(vectors.get(0), vectors.get(1), n);
          default -> ProductTree.of(ring, vectors, n);
        };
    return algebra.isOne(constant) ? product : ring.scale(product, constant);
  }

  /** f/g. The leading coefficient of g must be known, and a unit. */
  public static <V, C> Series<V> divide(SeriesAlgebra<V, C> algebra, Series<V> f, Series<V> g) {
    g.requireLeadingTerm("the divisor");
    if (g.hasOneTerm() || f.hasOneTerm()) {
      return multiply(algebra, f, inverse(algebra, g));
    }
    reciprocalOfLeading(algebra, g);
    if (f.isZero()) {
      return f;
    }
    int d = Ramification.common(f.ramification(), g.ramification());
    Series<V> a = Ramification.refine(algebra, f, d);
    Series<V> b = Ramification.refine(algebra, g, d);
    long valuation = a.valuation() - b.valuation();
    return algebra.compute(
        valuation,
        d,
        a.relativeOrder().min(b.relativeOrder()).plus(valuation),
        n ->
            algebra
                .ring()
                .divide(algebra.terms(a, a.valuation(), n), algebra.terms(b, b.valuation(), n), n));
  }

  /** 1/f. */
  public static <V, C> Series<V> inverse(SeriesAlgebra<V, C> algebra, Series<V> f) {
    return inverse(algebra, f, algebra.ring()::inverse);
  }

  /** 1/f, by the given method for the first n terms of the inverse of a unit. */
  public static <V, C> Series<V> inverse(
      SeriesAlgebra<V, C> algebra, Series<V> f, BiFunction<V, Integer, V> method) {
    f.requireLeadingTerm("the divisor");
    long valuation = -f.valuation();
    Order order = f.relativeOrder().plus(valuation);
    if (f.hasOneTerm()) {
      C reciprocal = reciprocalOfLeading(algebra, f);
      return algebra.truncate(algebra.monomial(reciprocal, valuation, f.ramification()), order);
    }
    return algebra.compute(
        valuation,
        f.ramification(),
        order,
        n -> method.apply(algebra.terms(f, f.valuation(), n), n));
  }

  /** One over the leading coefficient; throws if that is no unit. */
  static <V, C> C reciprocalOfLeading(SeriesAlgebra<V, C> algebra, Series<V> f) {
    return algebra.scalars().divide(algebra.scalars().of(1), algebra.leading(f));
  }
}
