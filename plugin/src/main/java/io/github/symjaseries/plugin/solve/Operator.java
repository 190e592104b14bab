package io.github.symjaseries.plugin.solve;

import io.github.symjaseries.core.error.LimitExceededException;
import io.github.symjaseries.core.series.Order;
import io.github.symjaseries.core.series.PrecisionTooLowException;
import io.github.symjaseries.core.series.Series;
import io.github.symjaseries.core.series.SeriesAlgebra;
import io.github.symjaseries.core.work.Limits;
import io.github.symjaseries.plugin.convert.Result;
import io.github.symjaseries.plugin.domain.Domain;
import io.github.symjaseries.plugin.graph.Decisions;
import io.github.symjaseries.plugin.graph.Expansion;
import io.github.symjaseries.plugin.graph.Integrals;
import io.github.symjaseries.plugin.graph.Node;
import io.github.symjaseries.plugin.graph.Nodes;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.matheclipse.core.interfaces.IExpr;

/**
 * The map G from the unknowns to the residuals, as a graph in which the unknowns are leaves. Left
 * unbound, a leaf gives the exact first terms of the solution, on which the graph's decisions rest.
 *
 * @param prefix the known first terms of each leaf
 */
record Operator(List<Node> leaves, List<Node> residuals, List<List<IExpr>> prefix) {
  /** Each further unknown costs a probe in each step, and the linear algebra is cubic. */
  private static final int MAX_INTEGRALS = 12;

  /** Covers what derivatives and poles usually cost, which saves a second pass. */
  private static final int SPARE_TERMS = 4;

  private static final int MAX_ATTEMPTS = 10;

  static Operator of(Equations equations, List<List<IExpr>> prefix) {
    List<Node> leaves = Branch.nodes(prefix);
    return new Operator(leaves, equations.residuals(leaves), prefix);
  }

  /**
   * An equivalent operator whose linearisation is differential: each integral Y of an f that holds
   * an unknown becomes an unknown itself, with the equation Y' = f.
   */
  Optional<Operator> withoutIntegrals() {
    List<Integrals.Occurrence> integrals = Integrals.of(residuals, leaves);
    if (integrals.isEmpty() || integrals.size() > MAX_INTEGRALS) {
      return Optional.empty();
    }
    Operator wider =
        new Operator(new ArrayList<>(leaves), new ArrayList<>(residuals), new ArrayList<>(prefix));
    int length = prefix.get(0).size();
    for (Integrals.Occurrence y : integrals) {
      Result<?, ?> start = Constraints.expand(y.integral(), length, new Decisions());
      Series<?> f = start.series();
      if (f.valuation() < 0 || f.ramification() > 1 || f.wholeOrder() < 1) {
        return Optional.empty();
      }
      List<IExpr> terms =
          IntStream.range(0, (int) Math.min(length, f.wholeOrder()))
              .mapToObj(k -> start.coefficient(k))
              .toList();
      if (!terms.stream().allMatch(c -> c.isFree(Domain.LOGARITHM))) {
        return Optional.empty();
      }
      wider.leaves.add(y.integral());
      wider.residuals.add(Nodes.subtract(Nodes.derivative(y.integral()), y.integrand()));
      wider.prefix.add(terms);
    }
    return Optional.of(wider);
  }

  /** The same unknowns under other equations. */
  Operator with(List<Node> equations) {
    return new Operator(leaves, equations, prefix);
  }

  int size() {
    return leaves.size();
  }

  /** How many terms of each unknown are known. */
  List<Integer> lengths() {
    return prefix.stream().map(List::size).toList();
  }

  /** The known first terms, as polynomials. */
  <V, C> List<V> start(Domain<V, C> domain) {
    return prefix.stream().map(f -> domain.vector(f.size(), f::get)).toList();
  }

  /**
   * G of polynomials. Each residual is known below the exponent that is wanted of it, unless the
   * input is truncated before.
   */
  <V, C> List<Series<V>> apply(Expansion<V, C> expansion, List<V> polynomials, long[] wanted) {
    long precision = Math.max(1, Arrays.stream(wanted).min().orElseThrow());
    for (V f : polynomials) {
      precision = Math.max(precision, expansion.algebra().ring().length(f));
    }
    long margin = SPARE_TERMS;
    for (int attempt = 0; attempt < MAX_ATTEMPTS; attempt++) {
      long deficit = margin;
      try {
        List<Series<V>> values = at(expansion.at(precision + margin), polynomials);
        deficit = 0;
        for (int i = 0; i < wanted.length; i++) {
          if (values.get(i).order().provisional()) {
            deficit = Math.max(deficit, wanted[i] - values.get(i).wholeOrder());
          }
        }
        if (deficit == 0) {
          return values;
        }
      } catch (PrecisionTooLowException e) {
        deficit = margin;
      }
      margin = Limits.requireTerms(2 * margin + deficit);
    }
    throw new LimitExceededException("the equation loses more terms than the limit allows");
  }

  private <V, C> List<Series<V>> at(Expansion<V, C> expansion, List<V> polynomials) {
    SeriesAlgebra<V, C> algebra = expansion.algebra();
    Order order = new Order(algebra.precision(), true);
    Expansion<V, C> bound = expansion;
    for (int j = 0; j < size(); j++) {
      bound = bound.with(leaves.get(j), algebra.series(polynomials.get(j), 0, 1, order));
    }
    return residuals.stream().map(bound::of).toList();
  }
}
