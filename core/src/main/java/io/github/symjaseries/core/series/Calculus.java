package io.github.symjaseries.core.series;

import io.github.symjaseries.core.error.NoAnswerException;
import org.hipparchus.fraction.BigFraction;

/** The derivative and the integral, the exponential and the logarithm. */
public final class Calculus {
  private Calculus() {}

  /** f'. Its O term is lower by one power of x. */
  public static <V, C> Series<V> derivative(SeriesAlgebra<V, C> algebra, Series<V> f) {
    int d = f.ramification();
    V terms = algebra.ring().timesIndex(f.terms, f.offset);
    Series<V> scaled = algebra.series(terms, f.offset - d, d, f.order().plus(-d));
    return d == 1 ? scaled : algebra.scale(scaled, algebra.scalars().of(new BigFraction(1, d)));
  }

  /** The integral without a constant term. The term of f at 1/x must be known to be zero. */
  public static <V, C> Series<V> integral(SeriesAlgebra<V, C> algebra, Series<V> f) {
    int d = f.ramification();
    if (!algebra.scalars().isZero(algebra.coefficient(f, -d))) {
      throw new NoAnswerException("the integral of a term of exponent -1 is a logarithm");
    }
    long valuation = f.valuation() + d;
    V terms = algebra.ring().overIndex(algebra.terms(f), valuation);
    Series<V> scaled = algebra.series(terms, valuation, d, f.order().plus(d));
    return algebra.scale(scaled, algebra.scalars().of(d));
  }

  /** exp(f), where f vanishes at 0. It is known as far as f is. */
  public static <V, C> Series<V> exp(SeriesAlgebra<V, C> algebra, Series<V> f) {
    requireVanishing(f, "the argument of the exponential");
    return algebra.compute(
        0,
        f.hasLeadingTerm() ? Order.INFINITE : 1,
        f.ramification(),
        f.order(),
        n -> algebra.ring().exp(algebra.terms(f, 0, n), n));
  }

  /** log(1 + u), where f = c x^v (1 + u). It is known as far as u is. */
  public static <V, C> Series<V> logOfUnit(SeriesAlgebra<V, C> algebra, Series<V> f) {
    f.requireLeadingTerm("the argument of the logarithm");
    return Powers.ofUnit(algebra, f, algebra.ring()::log);
  }

  /**
   * Throws unless all exponents of f are known to be positive.
   *
   * @param role what the series is, as the subject of a sentence
   */
  public static void requireVanishing(Series<?> f, String role) {
    if (f.valuation() > 0) {
      return;
    }
    if (!f.hasLeadingTerm()) {
      throw f.tooShort("the constant term of " + role + " is not determined");
    }
    throw new NoAnswerException(
        f.valuation() < 0
            ? role + " has a pole of order " + f.format(-f.valuation())
            : role + " must have the constant term 0");
  }
}
