package io.github.symjaseries.plugin.graph;

import io.github.symjaseries.core.series.Series;
import io.github.symjaseries.core.series.Summation;
import java.util.List;

/** The sum of any number of series. */
final class Sum extends Node {
  private final double degree;

  Sum(List<Node> summands) {
    super(summands);
    double highest = 0;
    for (Node summand : summands) {
      highest = Math.max(highest, summand.degree());
    }
    degree = highest;
  }

  @Override
  protected <V, C> Series<V> expand(Expansion<V, C> expansion) {
    Summation<V, C> sum = new Summation<>(expansion.algebra());
    for (Node summand : operands) {
      if (summand instanceof Monomial term) {
        sum.include(term.coefficientIn(expansion), term.exponent, term.d);
      } else {
        sum.include(expansion.of(summand));
      }
    }
    return sum.sum();
  }

  @Override
  double degree() {
    return degree;
  }
}
