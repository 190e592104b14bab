package io.github.symjaseries.plugin.iterate;

import io.github.symjaseries.core.ring.Scalars;
import io.github.symjaseries.core.ring.SeriesRing;
import io.github.symjaseries.core.series.Order;
import io.github.symjaseries.core.series.Series;
import io.github.symjaseries.core.series.SeriesAlgebra;
import io.github.symjaseries.core.series.Summation;
import io.github.symjaseries.core.work.Limits;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.hipparchus.fraction.BigFraction;

/** A sum below an exponent, to which a series in x^s is added in n/s steps. */
final class Accumulator<V, C> {
  private static final double BYTES_PER_TERM = 32;

  private final SeriesAlgebra<V, C> algebra;
  private final Scalars<C> scalars;
  private final long start;
  private final List<C> window;

  /** Dense series, O terms, and the terms that have no place in the window. */
  private final Summation<V, C> others;

  private long limit;

  /** An empty sum, whose terms are expected at the whole exponents from start to below limit. */
  Accumulator(SeriesRing<V, C> ring, long start, long limit) {
    int length = Limits.requireTerms(limit - start);
    Limits.requireMemory(BYTES_PER_TERM * length, "the sum");
    this.algebra = new SeriesAlgebra<>(ring, SeriesAlgebra.UNBOUNDED);
    this.scalars = ring.scalars();
    this.start = start;
    this.limit = limit;
    this.window = new ArrayList<>(Collections.nCopies(length, scalars.of(0)));
    this.others = new Summation<>(algebra);
    others.include(algebra.unknown(1, new Order(limit, true)));
  }

  /** The exponent from which on terms do not matter. It falls when a shorter series is added. */
  long limit() {
    return limit;
  }

  /** Refuses in good time a sum in which this many more terms are about as long as c. */
  void expect(C c, long count) {
    if (c instanceof BigFraction exact) {
      double bits = (double) exact.getNumerator().bitLength() + exact.getDenominator().bitLength();
      Limits.requireMemory(bits / Byte.SIZE * (double) count, "the exact sum or product");
    }
  }

  /** Adds c x^exponent. */
  void add(C c, long exponent) {
    if (exponent < start) {
      others.include(c, exponent, 1);
    } else if (exponent < limit) {
      int i = (int) (exponent - start);
      C before = window.get(i);
      window.set(i, scalars.isZero(before) ? c : scalars.add(before, c));
    }
  }

  /** Adds c x^offset f(x^stride). */
  void add(C c, long offset, Series<V> f, long stride) {
    int d = f.ramification();
    long needed = -Math.floorDiv((offset - limit) * d, stride);
    if (f.order().exponent() <= needed) {
      long order = offset * d + f.order().exponent() * stride;
      others.include(algebra.unknown(d, new Order(order, f.order().provisional())));
      limit = Math.min(limit, -Math.floorDiv(-order, d));
    }
    if (stride == 1 && f.end() > f.valuation() + 1) {
      Series<V> cut = algebra.truncate(f, new Order(needed, true));
      others.include(algebra.shift(algebra.scale(cut, c), offset * d));
      return;
    }
    for (long k = f.valuation();
        k < Math.min(f.end(), needed);
        k = algebra.nextExponent(f, k + 1)) {
      C term = scalars.multiply(c, algebra.coefficient(f, k));
      if (d == 1) {
        add(term, offset + k * stride);
      } else {
        others.include(term, offset * d + k * stride, d);
      }
    }
  }

  Series<V> sum() {
    others.include(
        algebra.series(algebra.ring().vector(window.size(), window::get), start, 1, Order.EXACT));
    return others.sum();
  }
}
