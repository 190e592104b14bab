package io.github.symjaseries.plugin.graph;

import io.github.symjaseries.core.series.Products;
import io.github.symjaseries.core.series.Series;
import io.github.symjaseries.core.series.SeriesAlgebra;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/** A product of series over another, with one division. */
final class Product extends Node {
  /** Factors wait for a balanced tree until they hold this many terms, or several full series. */
  private static final long PENDING_TERMS = 1 << 21;

  private static final int PENDING_SERIES = 8;

  final List<Node> factors;
  final List<Node> divisors;
  private final double degree;

  Product(List<Node> factors, List<Node> divisors) {
    super(Stream.concat(factors.stream(), divisors.stream()).toList());
    this.factors = factors;
    this.divisors = divisors;
    this.degree =
        divisors.stream().allMatch(divisor -> divisor.degree() == 0)
            ? factors.stream().mapToDouble(Node::degree).reduce(0, Double::sum)
            : NO_POLYNOMIAL;
  }

  @Override
  protected <V, C> Series<V> expand(Expansion<V, C> expansion) {
    Series<V> numerator = multiply(expansion, factors, false);
    return divisors.isEmpty()
        ? numerator
        : Products.divide(expansion.algebra(), numerator, multiply(expansion, divisors, true));
  }

  private static <V, C> Series<V> multiply(
      Expansion<V, C> expansion, List<Node> nodes, boolean dividing) {
    SeriesAlgebra<V, C> algebra = expansion.algebra();
    long budget = Math.max(PENDING_TERMS, PENDING_SERIES * algebra.precision());
    List<Series<V>> pending = new ArrayList<>();
    long terms = 0;
    for (Node node : nodes) {
      if (terms > budget) {
        pending = new ArrayList<>(List.of(Products.of(algebra, pending)));
        terms = 0;
      }
      Series<V> factor = dividing ? expansion.withTrueValuation(node) : expansion.of(node);
      pending.add(factor);
      terms += factor.end() - factor.valuation();
    }
    return Products.of(algebra, pending);
  }

  @Override
  double degree() {
    return degree;
  }
}
