package io.github.symjaseries.core.series;

import io.github.symjaseries.core.error.LimitExceededException;
import io.github.symjaseries.core.ring.Scalars;
import io.github.symjaseries.core.ring.SeriesRing;
import io.github.symjaseries.core.work.Limits;
import java.util.function.IntFunction;

/**
 * Makes and reads series over one ring, at one working precision. The operations are the other
 * classes of this package.
 *
 * <p>Every result is honest: no choice of the arguments' unknown terms changes a term that it
 * claims. Where the arguments determine more terms than the working precision allows, the result is
 * cut there and its O term is provisional. A polynomial that fits stays exact.
 *
 * @param precision how many whole powers of x a result spans, from its valuation on
 */
public record SeriesAlgebra<V, C>(SeriesRing<V, C> ring, long precision) {
  /** The precision at which no polynomial is cut. */
  public static final long UNBOUNDED = 1L << 42;

  /** The largest exponent of x in either direction. Higher terms vanish into an O term. */
  public static final long MAX_EXPONENT = 1L << 40;

  public Scalars<C> scalars() {
    return ring.scalars();
  }

  /** The sum of {@code terms[i] x^((offset + i)/d)} and an O term, which drops terms it covers. */
  public Series<V> series(V terms, long offset, int d, Order order) {
    int length = ring.length(terms);
    int last = (int) Math.max(0, Math.min(length, order.exponent() - offset));
    int first = 0;
    while (first < last && ring.isZero(terms, first)) {
      first++;
    }
    while (first < last && ring.isZero(terms, last - 1)) {
      last--;
    }
    if (first == last) {
      return unknown(d, order);
    }
    if (offset + first > MAX_EXPONENT * d) {
      return unknown(d, new Order(offset + first, true));
    }
    requireExponent(offset + first, d);
    V kept = offset + length > order.exponent() ? ring.slice(terms, 0, last) : terms;
    return new Series<>(kept, offset, offset + first, offset + last, d, order);
  }

  /** An O term alone. */
  public Series<V> unknown(int d, Order order) {
    requireExponent(order.exponent(), d);
    Order kept = order.isExact() ? order : order.min(new Order(MAX_EXPONENT * d, true));
    long at = kept.exponent();
    return new Series<>(ring.vector(0, k -> scalars().of(0)), at, at, at, d, kept);
  }

  private static void requireExponent(long exponent, int d) {
    if (exponent < -MAX_EXPONENT * d) {
      throw new LimitExceededException("the order of a pole is over the limit of " + MAX_EXPONENT);
    }
  }

  public Series<V> zero() {
    return unknown(1, Order.EXACT);
  }

  public Series<V> constant(C value) {
    return monomial(value, 0, 1);
  }

  /** c x^(exponent/d). */
  public Series<V> monomial(C coefficient, long exponent, int d) {
    return series(ring.vector(1, k -> coefficient), exponent, d, Order.EXACT);
  }

  /** The polynomial with these coefficients, whole. */
  public Series<V> polynomial(V terms) {
    return series(terms, 0, 1, Order.EXACT);
  }

  /**
   * A series of which only the terms within the working precision are computed.
   *
   * @param valuation a lower bound on the exponents of the nonzero terms
   * @param end an upper bound on them, exclusive
   * @param known what the arguments determine
   * @param terms gives that many terms, from {@code valuation} on
   */
  public Series<V> compute(long valuation, long end, int d, Order known, IntFunction<V> terms) {
    long cut = valuation + precision * d;
    Order order = Math.min(known.exponent(), end) <= cut ? known : new Order(cut, true);
    long count = Math.min(order.exponent(), end) - valuation;
    return count <= 0
        ? unknown(d, order)
        : series(terms.apply(Limits.requireTerms(count)), valuation, d, order);
  }

  /** The same for a series that need not end. */
  public Series<V> compute(long valuation, int d, Order known, IntFunction<V> terms) {
    return compute(valuation, Order.INFINITE, d, known, terms);
  }

  /** The coefficient at an exponent in the series' own units, which must be known. */
  public C coefficient(Series<V> f, long exponent) {
    if (exponent >= f.order().exponent()) {
      throw f.tooShort("the term of exponent " + f.format(exponent) + " is not determined");
    }
    return exponent < f.valuation() || exponent >= f.end()
        ? scalars().of(0)
        : ring.get(f.terms, (int) (exponent - f.offset));
  }

  /** The first nonzero coefficient, which must be known. */
  public C leading(Series<V> f) {
    return coefficient(f, f.valuation());
  }

  /** The first exponent from the given one on with a nonzero term, or else that of the O term. */
  public long nextExponent(Series<V> f, long from) {
    for (long k = Math.max(from, f.valuation()); k < f.end(); k++) {
      if (!ring.isZero(f.terms, (int) (k - f.offset))) {
        return k;
      }
    }
    return f.order().exponent();
  }

  /** At most n terms from an exponent on, without trailing zeros. */
  public V terms(Series<V> f, long from, int n) {
    return padded(f, from, f.hasLeadingTerm() ? (int) Math.max(0, Math.min(n, f.end() - from)) : 0);
  }

  /** Exactly n terms from an exponent on. Unknown ones are given as zeros. */
  public V padded(Series<V> f, long from, int n) {
    if (from == f.offset && n == ring.length(f.terms)) {
      return f.terms;
    }
    boolean overlaps = from < f.end() && from + n > f.valuation();
    return ring.slice(f.terms, overlaps ? (int) (from - f.offset) : ring.length(f.terms), n);
  }

  /** All the known terms from the valuation on. */
  public V terms(Series<V> f) {
    return terms(f, f.valuation(), Limits.MAX_TERMS);
  }

  /** f + O(x^(order/d)). */
  public Series<V> truncate(Series<V> f, Order order) {
    return series(f.terms, f.offset, f.ramification(), f.order().min(order));
  }

  /** The known terms of f, with another O term. */
  public Series<V> withOrder(Series<V> f, Order order) {
    return series(f.terms, f.offset, f.ramification(), order);
  }

  /** f x^(exponent/d). */
  public Series<V> shift(Series<V> f, long exponent) {
    return series(f.terms, f.offset + exponent, f.ramification(), f.order().plus(exponent));
  }

  /** f times a constant. */
  public Series<V> scale(Series<V> f, C factor) {
    return isOne(factor)
        ? f
        : series(ring.scale(f.terms, factor), f.offset, f.ramification(), f.order());
  }

  public boolean isOne(C value) {
    return scalars().isZero(scalars().subtract(value, scalars().of(1)));
  }
}
