package io.github.symjaseries.core.series;

import io.github.symjaseries.core.error.NoAnswerException;
import io.github.symjaseries.core.toolbox.Accumulation;
import io.github.symjaseries.core.toolbox.EulerTransform;
import java.math.BigInteger;

/** Transforms of the sequence of coefficients. Each is known as far as its argument is. */
public final class Transforms {
  private Transforms() {}

  /** f/(1-x)^k. */
  public static <V, C> Series<V> accumulate(
      SeriesAlgebra<V, C> algebra, Series<V> f, BigInteger k) {
    if (f.isZero()) {
      return f;
    }
    if (f.ramification() > 1) {
      V oneMinusX = algebra.ring().vector(2, i -> algebra.scalars().of(1 - 2L * i));
      return Products.multiply(
          algebra, f, Powers.of(algebra, algebra.polynomial(oneMinusX), k.negate()));
    }
    return algebra.compute(
        f.valuation(),
        1,
        f.order(),
        n -> Accumulation.of(algebra.ring(), algebra.terms(f, f.valuation(), n), k, n));
  }

  /** The product of (1 - x^k)^(-f_k) over k &gt;= 1, where f_0 = 0. */
  public static <V, C> Series<V> euler(SeriesAlgebra<V, C> algebra, Series<V> f) {
    String role = "the argument of the Euler transform";
    Series<V> g = Ramification.powerSeries(algebra, f, role);
    Calculus.requireVanishing(g, role);
    return algebra.compute(
        0, 1, g.order(), n -> EulerTransform.of(algebra.ring(), algebra.terms(g, 0, n), n));
  }

  /** The series whose Euler transform is f, where f_0 = 1. */
  public static <V, C> Series<V> inverseEuler(SeriesAlgebra<V, C> algebra, Series<V> f) {
    String role = "the argument of the inverse Euler transform";
    Series<V> g = Ramification.powerSeries(algebra, f, role);
    if (!algebra.isOne(algebra.coefficient(g, 0))) {
      throw new NoAnswerException(role + " must have the constant term 1");
    }
    return algebra.compute(
        0, 1, g.order(), n -> EulerTransform.inverse(algebra.ring(), algebra.terms(g, 0, n), n));
  }

  /** The power series with term k times k!. */
  public static <V, C> Series<V> timesFactorial(SeriesAlgebra<V, C> algebra, Series<V> f) {
    Series<V> g = Ramification.powerSeries(algebra, f, "the generating function");
    return algebra.compute(
        0,
        g.hasLeadingTerm() ? g.end() : 0,
        1,
        g.order(),
        n -> algebra.ring().timesFactorial(algebra.terms(g, 0, n)));
  }
}
