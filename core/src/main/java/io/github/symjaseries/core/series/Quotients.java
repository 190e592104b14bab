package io.github.symjaseries.core.series;

import io.github.symjaseries.core.toolbox.DistantTerm;
import java.math.BigInteger;

/** Single terms of a quotient of polynomials. */
public final class Quotients {
  private Quotients() {}

  /** The coefficient of x^n in f/g, for exact Laurent polynomials, in O(log n) products. */
  public static <V, C> C term(SeriesAlgebra<V, C> algebra, Series<V> f, Series<V> g, BigInteger n) {
    g.requireLeadingTerm("the denominator");
    Products.reciprocalOfLeading(algebra, g);
    BigInteger index = n.add(BigInteger.valueOf(g.valuation() - f.valuation()));
    return f.isZero() || index.signum() < 0
        ? algebra.scalars().of(0)
        : DistantTerm.of(algebra.ring(), algebra.terms(f), algebra.terms(g), index);
  }
}
