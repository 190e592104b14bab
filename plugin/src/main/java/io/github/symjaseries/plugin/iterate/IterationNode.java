package io.github.symjaseries.plugin.iterate;

import io.github.symjaseries.core.series.Order;
import io.github.symjaseries.core.series.Series;
import io.github.symjaseries.core.series.SeriesAlgebra;
import io.github.symjaseries.plugin.graph.Expansion;
import io.github.symjaseries.plugin.graph.Node;
import io.github.symjaseries.plugin.graph.Nodes;
import io.github.symjaseries.plugin.graph.Repetition;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.matheclipse.core.interfaces.IExpr;

/** A sum or product in a graph. Each pass decides for itself how many terms it needs. */
final class IterationNode extends Repetition {
  /** A finite range of at most this many values gets a node for each. */
  static final int FEW = 12;

  private static final int MAX_UNROLLED = 1 << 20;

  private final Term.Iteration iteration;
  private final Indices at;
  private final Source source;
  private final List<Node> fixed;
  private final double degree;

  private IterationNode(Term.Iteration iteration, Indices at, Source source, List<Node> fixed) {
    super(fixed);
    this.iteration = iteration;
    this.at = at;
    this.source = source;
    this.fixed = fixed;
    this.degree = new Degrees().of(iteration, at);
  }

  static Node of(Term.Iteration iteration, Indices at, Source source) {
    Range.Progression range = iteration.range().at(at);
    if (range.count() <= FEW) {
      return unroll(iteration, range, source);
    }
    List<Node> fixed =
        iteration
            .all()
            .flatMap(term -> term instanceof Term.Fixed f ? Stream.of(f.node()) : Stream.empty())
            .distinct()
            .toList();
    return new IterationNode(iteration, at, source, fixed);
  }

  private static Node unroll(Term.Iteration iteration, Range.Progression range, Source source) {
    List<Node> nodes = new ArrayList<>();
    for (long i = 0; i < range.count(); i++) {
      nodes.add(Instance.of(iteration.body(), range.at(i), source).node());
    }
    return iteration.isProduct() ? Nodes.product(nodes) : Nodes.sum(nodes);
  }

  @Override
  protected Optional<Node> unrolled() {
    Range.Progression range = iteration.range().at(at);
    return range.count() <= MAX_UNROLLED
        ? Optional.of(unroll(iteration, range, source))
        : Optional.empty();
  }

  /** An outer index counts as an integer in a general term, so its value must be one. */
  @Override
  protected boolean keepsReal() {
    return at.toMap().values().stream().allMatch(IExpr::isInteger) && RealTerms.isReal(iteration);
  }

  @Override
  protected Node withFirstApart(int count, Consumer<Node> rest) {
    Range range = iteration.range();
    Range.Progression values = range.at(at);
    Formula next = new Formula.Constant(values.value(count));
    Range later = new Range(range.index(), next, range.last(), range.step());
    Node head =
        unroll(
            iteration,
            new Range.Progression(values.index(), values.first(), values.step(), count, at),
            source);
    Node tail = of(new Term.Iteration(iteration.isProduct(), later, iteration.body()), at, source);
    rest.accept(tail);
    return iteration.isProduct() ? Nodes.multiply(head, tail) : Nodes.add(head, tail);
  }

  @Override
  protected double degreeBound() {
    return degree;
  }

  @Override
  protected <V, C> Series<V> expand(Expansion<V, C> expansion) {
    SeriesAlgebra<V, C> algebra = expansion.algebra();
    long end = (long) (degree + 1);
    long precision = Math.min(algebra.precision(), end);
    TermPass<V, C> pass = new TermPass<>(expansion, fixed, source);
    Series<V> f =
        iteration.isProduct()
            ? ProductExpansion.of(pass, iteration, at, precision)
            : SumExpansion.of(pass, iteration, at, precision);
    return f.wholeOrder() >= end
        ? algebra.withOrder(algebra.truncate(f, Order.at(end * f.ramification())), Order.EXACT)
        : f;
  }
}
