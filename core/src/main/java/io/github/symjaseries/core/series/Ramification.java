package io.github.symjaseries.core.series;

import io.github.symjaseries.core.error.LimitExceededException;
import io.github.symjaseries.core.error.NoAnswerException;
import java.math.BigInteger;
import org.hipparchus.util.ArithmeticUtils;

/** Changes the common denominator of a series' exponents. */
public final class Ramification {
  /** The largest common denominator. */
  public static final int MAX = 1 << 16;

  private Ramification() {}

  /** Returns the denominator, if it is within the limit. */
  public static int require(BigInteger d) {
    if (d.compareTo(BigInteger.valueOf(MAX)) > 0) {
      String value = d.bitLength() < Long.SIZE ? " " + d : "";
      throw new LimitExceededException(
          "the exponents' denominator" + value + " is over the limit of " + MAX);
    }
    return d.intValue();
  }

  static int common(int a, int b) {
    return a == b ? a : require(BigInteger.valueOf(ArithmeticUtils.lcm((long) a, (long) b)));
  }

  /** The same series over a multiple of its denominator. */
  static <V, C> Series<V> refine(SeriesAlgebra<V, C> algebra, Series<V> f, int d) {
    return d == f.ramification() ? f : stretch(algebra, f, d / f.ramification(), d);
  }

  /** Multiplies each exponent, as it is counted, by a step, and counts it in units of 1/d. */
  static <V, C> Series<V> stretch(SeriesAlgebra<V, C> algebra, Series<V> f, long step, int d) {
    Order order = f.order().times(step);
    if (!f.hasLeadingTerm()) {
      return algebra.unknown(d, order);
    }
    return algebra.compute(
        Order.product(f.valuation(), step),
        Order.product(f.end() - 1, step) + 1,
        d,
        order,
        n -> algebra.ring().stretch(algebra.terms(f), (int) Math.min(step, n), n));
  }

  /** The same series over the smallest denominator that serves its terms and its O term. */
  public static <V, C> Series<V> reduce(SeriesAlgebra<V, C> algebra, Series<V> f) {
    long common = f.ramification();
    if (!f.order().isExact()) {
      common = ArithmeticUtils.gcd(common, f.order().exponent());
    }
    int step = (int) commonStep(algebra, f, common);
    return step == 1 ? f : sample(algebra, f, step, f.ramification() / step);
  }

  /** The greatest divisor of a number that divides the exponents of all nonzero terms. */
  static <V, C> long commonStep(SeriesAlgebra<V, C> algebra, Series<V> f, long number) {
    long step = number;
    for (long k = f.valuation(); step > 1 && k < f.end(); k = algebra.nextExponent(f, k + 1)) {
      step = ArithmeticUtils.gcd(step, k);
    }
    return step;
  }

  /** Divides each exponent, as it is counted, by a common step, and counts it in units of 1/d. */
  static <V, C> Series<V> sample(SeriesAlgebra<V, C> algebra, Series<V> f, int step, int d) {
    Order order = f.order();
    if (!order.isExact()) {
      order = new Order(-Math.floorDiv(-order.exponent(), step), order.provisional());
    }
    int count = (int) ((f.end() - f.valuation() + step - 1) / step);
    V terms = algebra.ring().sample(algebra.terms(f), 0, step, count);
    return algebra.series(terms, f.valuation() / step, d, order);
  }

  /**
   * The terms through x^n, ending in O(x^(n + 1/d)) or sooner. The denominator d serves the terms
   * below x^(n+1), so that the O term is true. A provisional O term below x^(n+1) stays.
   */
  public static <V, C> Series<V> through(SeriesAlgebra<V, C> algebra, Series<V> f, long n) {
    Series<V> g = reduce(algebra, algebra.truncate(f, Order.at((n + 1) * f.ramification())));
    return g.ramification() == 1 || g.order().provisional()
        ? g
        : algebra.truncate(g, Order.at(n * g.ramification() + 1));
  }

  /**
   * The same series with denominator 1.
   *
   * @param role what the series is, as the subject of a sentence
   * @throws NoAnswerException if a term has a negative or fractional exponent
   */
  public static <V, C> Series<V> powerSeries(
      SeriesAlgebra<V, C> algebra, Series<V> f, String role) {
    int d = f.ramification();
    if (f.valuation() >= 0 && d == 1) {
      return f;
    }
    for (long k = f.valuation(); k < f.end(); k = algebra.nextExponent(f, k + 1)) {
      if (k < 0 || k % d != 0) {
        throw new NoAnswerException(
            role + " is no power series: it has a term of exponent " + f.format(k));
      }
    }
    if (f.valuation() < 0) {
      throw f.tooShort(role + " is known only below the exponent " + f.format(f.valuation()));
    }
    return sample(algebra, f, d, 1);
  }
}
