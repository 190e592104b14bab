package io.github.symjaseries.core.series;

import io.github.symjaseries.core.ring.Scalars;
import io.github.symjaseries.core.work.Limits;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;

/**
 * Adds up series. The sum is known as far as its shortest summand is. Single terms are set aside
 * and placed at the end, so a polynomial given term by term takes linear time.
 */
public final class Summation<V, C> {
  private final SeriesAlgebra<V, C> algebra;
  private final List<Term<C>> singles = new ArrayList<>();
  private Series<V> total;

  private record Term<C>(C coefficient, long exponent, int ramification) {
    long exponentOver(int d) {
      return exponent * (d / ramification);
    }
  }

  /** Starts an empty sum. */
  public Summation(SeriesAlgebra<V, C> algebra) {
    this.algebra = algebra;
    this.total = algebra.zero();
  }

  /** f + g. */
  public static <V, C> Series<V> add(SeriesAlgebra<V, C> algebra, Series<V> f, Series<V> g) {
    if (f.isZero() || g.isZero()) {
      return f.isZero() ? g : f;
    }
    int d = Ramification.common(f.ramification(), g.ramification());
    Series<V> a = Ramification.refine(algebra, f, d);
    Series<V> b = Ramification.refine(algebra, g, d);
    Order order = a.order().min(b.order());
    if (!a.hasLeadingTerm() || !b.hasLeadingTerm()) {
      return algebra.truncate(a.hasLeadingTerm() ? a : b, order);
    }
    long from = Math.min(a.valuation(), b.valuation());
    return algebra.compute(
        from,
        Math.max(a.end(), b.end()),
        d,
        order,
        n -> algebra.ring().add(algebra.terms(a, from, n), algebra.terms(b, from, n), n));
  }

  /** f - g. */
  public static <V, C> Series<V> subtract(SeriesAlgebra<V, C> algebra, Series<V> f, Series<V> g) {
    return add(algebra, f, algebra.scale(g, algebra.scalars().of(-1)));
  }

  /** Adds a series to this sum. */
  public void include(Series<V> f) {
    if (f.hasOneTerm() && f.order().isExact()) {
      include(algebra.leading(f), f.valuation(), f.ramification());
    } else {
      total = add(algebra, total, f);
    }
  }

  /** Adds c x^(exponent/d) to this sum. */
  public void include(C coefficient, long exponent, int d) {
    if (!algebra.scalars().isZero(coefficient)) {
      singles.add(new Term<>(coefficient, exponent, d));
    }
  }

  /** The sum of all that was included. */
  public Series<V> sum() {
    if (singles.isEmpty()) {
      return total;
    }
    int d = 1;
    for (Term<C> term : singles) {
      d = Ramification.common(d, term.ramification());
    }
    return add(algebra, total, placeSingles(d));
  }

  private Series<V> placeSingles(int d) {
    long low = Long.MAX_VALUE;
    long high = Long.MIN_VALUE;
    for (Term<C> term : singles) {
      low = Math.min(low, term.exponentOver(d));
      high = Math.max(high, term.exponentOver(d));
    }
    long from = low;
    return algebra.compute(from, high + 1, d, Order.EXACT, n -> place(from, d, n));
  }

  private V place(long from, int d, int n) {
    Limits.requireMemory(8.0 * n, "the sum");
    Scalars<C> scalars = algebra.scalars();
    List<C> terms = new ArrayList<>(Collections.nCopies(n, scalars.of(0)));
    for (Term<C> term : singles) {
      long index = term.exponentOver(d) - from;
      if (index < n) {
        C before = terms.get((int) index);
        C value = term.coefficient();
        terms.set((int) index, scalars.isZero(before) ? value : scalars.add(before, value));
      }
    }
    return algebra.ring().vector(n, terms::get);
  }
}
