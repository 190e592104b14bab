package io.github.symjaseries.core.series;

import java.math.BigInteger;
import java.util.function.BiFunction;
import org.hipparchus.fraction.BigFraction;

/**
 * Powers, by (c x^v (1 + u))^r = c^r x^(v r) (1 + u)^r on the branch x &gt; 0. The result has as
 * many known terms after its leading one as the base has.
 */
public final class Powers {
  /** Past this exponent, a power that starts far beyond the working precision is left unknown. */
  private static final long DISTANT = 1L << 20;

  private static final int PRIME_CERTAINTY = 64;

  private Powers() {}

  /** An integer power; f^0 is 1 for every f. */
  public static <V, C> Series<V> of(SeriesAlgebra<V, C> algebra, Series<V> f, BigInteger k) {
    if (k.signum() == 0) {
      return algebra.constant(algebra.scalars().of(1));
    }
    if (k.abs().equals(BigInteger.ONE)) {
      return k.signum() > 0 ? f : Products.inverse(algebra, f);
    }
    if (k.signum() < 0) {
      f.requireLeadingTerm("the base of a negative power");
    } else if (f.isZero()) {
      return f;
    }
    int d = f.ramification();
    long valuation = times(f.valuation(), k);
    if (valuation / d > Math.max(DISTANT, 2 * algebra.precision())
        && !(f.hasOneTerm() && algebra.isOne(algebra.leading(f)))) {
      return algebra.unknown(d, new Order(valuation, true));
    }
    Order order = f.relativeOrder().plus(valuation);
    if (!f.hasLeadingTerm()) {
      return algebra.unknown(d, order);
    }
    if (f.hasOneTerm()) {
      C power = algebra.scalars().pow(algebra.leading(f), k);
      return algebra.truncate(algebra.monomial(power, valuation, d), order);
    }
    long end =
        k.signum() < 0 ? Order.INFINITE : valuation + times(f.end() - f.valuation() - 1, k) + 1;
    return algebra.compute(
        valuation,
        end,
        d,
        order,
        n -> algebra.ring().pow(algebra.terms(f, f.valuation(), n), k, n));
  }

  private static long times(long exponent, BigInteger k) {
    long bounded = k.bitLength() < Long.SIZE - 2 ? k.longValue() : k.signum() * Order.INFINITE;
    return Order.product(exponent, bounded);
  }

  /** A rational power. */
  public static <V, C> Series<V> of(
      SeriesAlgebra<V, C> algebra, Series<V> f, BigFraction r, Roots<C> roots) {
    if (r.getDenominator().equals(BigInteger.ONE)) {
      return of(algebra, f, r.getNumerator());
    }
    // Modulo m the root of 1 + m u is 1 only if the exponent has a residue, so ask for that first.
    algebra.scalars().of(r);
    if (r.getNumerator().signum() < 0) {
      f.requireLeadingTerm("the base of a negative power");
    } else if (f.isZero()) {
      return f;
    }
    BigFraction exponent = r.multiply(f.valuation()).divide(f.ramification());
    int d = Ramification.require(exponent.getDenominator());
    long valuation = times(1, exponent.getNumerator());
    if (!f.hasLeadingTerm()) {
      return algebra.unknown(d, new Order(valuation, f.order().provisional()));
    }
    Series<V> leading = algebra.monomial(roots.power(algebra.leading(f), r), valuation, d);
    return Products.multiply(
        algebra, leading, ofUnit(algebra, f, (unit, n) -> algebra.ring().pow(unit, r, n)));
  }

  /**
   * A function of 1 + u, where f = c x^v (1 + u) has a known leading term.
   *
   * @param function gives n terms of the value from the terms of 1 + u
   */
  public static <V, C> Series<V> ofUnit(
      SeriesAlgebra<V, C> algebra, Series<V> f, BiFunction<V, Integer, V> function) {
    C reciprocal = Products.reciprocalOfLeading(algebra, f);
    return algebra.compute(
        0,
        f.hasOneTerm() ? 1 : Order.INFINITE,
        f.ramification(),
        f.relativeOrder(),
        n -> {
          V terms = algebra.terms(f, f.valuation(), n);
          return function.apply(
              algebra.isOne(reciprocal) ? terms : algebra.ring().scale(terms, reciprocal), n);
        });
  }

  /**
   * A rational power over Z/m itself. For a prime m, g(x)^m = g(x^m), so a series in x^m has an
   * m-th root although the binomial series has no residues.
   */
  public static <V, C> Series<V> modulo(
      SeriesAlgebra<V, C> algebra, Series<V> f, BigFraction r, Roots<C> roots, BigInteger m) {
    if (m.bitLength() < Integer.SIZE
        && r.getDenominator().mod(m).signum() == 0
        && m.isProbablePrime(PRIME_CERTAINTY)
        && Ramification.commonStep(algebra, f, m.longValue()) == m.longValue()) {
      Series<V> root = Ramification.sample(algebra, f, m.intValue(), f.ramification());
      return modulo(algebra, root, r.multiply(m), roots, m);
    }
    return of(algebra, f, r, roots);
  }
}
