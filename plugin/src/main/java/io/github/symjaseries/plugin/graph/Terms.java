package io.github.symjaseries.plugin.graph;

import io.github.symjaseries.core.series.Order;
import io.github.symjaseries.core.series.Series;
import io.github.symjaseries.plugin.domain.Domain;
import io.github.symjaseries.plugin.domain.OutsideDomainException;
import io.github.symjaseries.plugin.host.Numbers;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.matheclipse.core.expression.F;
import org.matheclipse.core.interfaces.IExpr;

/** Coefficients that the user gave. Only those within the working precision are converted. */
sealed class Terms extends Node {
  private final IntFunction<IExpr> term;
  private final int first;
  private final int last;
  private final long start;
  private final int d;
  private final Order order;

  /** The sum of {@code term(k) x^((start + k)/d)} for k below the count, and an O term. */
  Terms(int count, IntFunction<IExpr> term, long start, int d, Order order) {
    super(List.of(), order.isExact() ? 0 : (order.exponent() - Math.min(0, start) + d - 1) / d);
    int from = 0;
    int to = count;
    while (from < to && Numbers.isZero(term.apply(from))) {
      from++;
    }
    while (from < to && Numbers.isZero(term.apply(to - 1))) {
      to--;
    }
    this.term = term;
    this.first = from;
    this.last = to;
    this.start = start;
    this.d = d;
    this.order = order;
  }

  @Override
  protected <V, C> Series<V> expand(Expansion<V, C> expansion) {
    Series<V> series =
        expansion
            .algebra()
            .compute(
                start + first,
                start + last,
                d,
                order,
                n -> expansion.domain().vector(n, k -> term.apply(first + k)));
    boolean hidesPole = first < last && start + first < Math.min(0, series.valuation());
    if (hidesPole && expansion.guide().isPresent()) {
      throw new OutsideDomainException();
    }
    return series;
  }

  /** The axis of the given terms. Those of an O term are taken to lie on it too. */
  Axis axis(boolean twoSided) {
    boolean regular =
        d == 1
            && IntStream.range(first, last).allMatch(k -> term.apply(k).isFree(Domain.LOGARITHM));
    return twoSided && !regular
        ? Axis.UNKNOWN
        : IntStream.range(first, last)
            .mapToObj(term)
            .filter(c -> !c.equals(F.C0))
            .map(Axis::ofConstant)
            .reduce(Axis::plus)
            .orElse(Axis.REAL);
  }

  @Override
  double degree() {
    return order.isExact() ? (double) (first < last ? start + last - 1 : 0) : NO_POLYNOMIAL;
  }

  @Override
  boolean isClosed() {
    return true;
  }

  /** The first terms of the unknown of an equation, of whose further terms nothing is assumed. */
  static final class Unknown extends Terms {
    Unknown(List<IExpr> terms) {
      super(terms.size(), terms::get, 0, 1, Order.at(terms.size()));
    }

    @Override
    Axis axis(boolean twoSided) {
      return Axis.UNKNOWN;
    }
  }
}
