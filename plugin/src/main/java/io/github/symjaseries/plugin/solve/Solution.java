package io.github.symjaseries.plugin.solve;

import io.github.symjaseries.core.error.NoAnswerException;
import io.github.symjaseries.core.error.NotInvertibleException;
import io.github.symjaseries.core.error.UnsupportedInputException;
import io.github.symjaseries.core.series.Order;
import io.github.symjaseries.core.series.Series;
import io.github.symjaseries.core.work.Limits;
import io.github.symjaseries.plugin.convert.Result;
import io.github.symjaseries.plugin.domain.Domain;
import io.github.symjaseries.plugin.expand.ExactFloats;
import io.github.symjaseries.plugin.graph.Expansion;
import io.github.symjaseries.plugin.graph.Node;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.matheclipse.core.interfaces.IExpr;

/**
 * The one solution of some equations, as graphs that can be expanded in any domain. A search finds
 * the first terms, and Newton's method the rest. Where that meets a singular step, the search takes
 * over again; as it is exact, residues then have to come from the exact answer.
 */
public final class Solution {
  private final Equations equations;
  private final Search.Found start;

  /** The most terms that a search has found, which serve every domain. */
  private Search.Found searched;

  /** The last terms that were computed, which the unknowns of a system share. */
  private List<Result<?, ?>> latest = List.of();

  private Solution(Equations equations) {
    this.equations = equations;
    this.start = Search.prove(equations);
    this.searched = start;
  }

  /**
   * The graph of each unknown. Floats are read as fractions, and the exact solution is rounded.
   * They stay floats where that leaves no solution, as for A[0] == N[Sqrt[2]], and where the exact
   * terms would swell with constants such as Sin[3/10].
   *
   * @throws NoAnswerException if the first terms show that there is not just one solution
   */
  public static List<Node> of(Equations equations) {
    ExactFloats floats = new ExactFloats();
    Solution exact;
    try {
      exact = proved(equations.with(floats));
    } catch (NotUniqueException e) {
      throw e;
    } catch (NoAnswerException e) {
      return floats.wereMet()
          ? FloatSolution.of(equations, floats, Optional.empty())
          : ModularSolution.of(equations, e);
    }
    List<Node> rounded = exact.components().stream().map(floats::round).toList();
    return floats.wereMet() && exact.startsWithFunctions()
        ? FloatSolution.of(equations, floats, Optional.of(rounded))
        : rounded;
  }

  static Solution proved(Equations equations) {
    try {
      return new Solution(equations);
    } catch (UnsupportedInputException e) {
      return proved(equations.squareFree().orElseThrow(() -> e));
    }
  }

  List<Node> components() {
    return IntStream.range(0, equations.unknowns().count())
        .<Node>mapToObj(j -> new Component(this, j))
        .toList();
  }

  /** Whether a first term holds more than arithmetic on numbers and parameters. */
  private boolean startsWithFunctions() {
    Predicate<IExpr> function =
        e -> e.isPower() ? !e.exponent().isInteger() : e.isAST() && !e.isPlus() && !e.isTimes();
    return start.branch().prefix().stream()
        .flatMap(List::stream)
        .anyMatch(term -> !term.isFree(function, false));
  }

  // A domain has one type of vector, so a result in the same domain has the right one.
  @SuppressWarnings("unchecked")
  private <V, C> Series<V> expand(Expansion<V, C> expansion, int j) {
    List<IExpr> first = start.branch().prefix().get(j);
    long zeros = first.stream().takeWhile(IExpr::isZero).count();
    int n = Limits.requireTerms(expansion.algebra().precision() + zeros);
    if (latest.isEmpty()
        || !latest.get(j).domain().equals(expansion.domain())
        || isShort(latest.get(j).series(), n)) {
      latest =
          compute(expansion, n).stream()
              .<Result<?, ?>>map(f -> new Result<>(expansion.domain(), f))
              .toList();
    }
    return (Series<V>) latest.get(j).series();
  }

  /** Whether a series has fewer than n terms for a reason other than truncated input. */
  static boolean isShort(Series<?> f, int n) {
    return f.order().provisional() && f.wholeOrder() < n;
  }

  private <V, C> List<Series<V>> compute(Expansion<V, C> expansion, int n) {
    Domain<V, C> domain = expansion.domain();
    Branch known = searched.branch();
    if (searched.whole() || n <= known.determined()) {
      return series(expansion, searched);
    }
    if (start.newton().isPresent()) {
      List<Series<V>> solved =
          start.newton().get().solve(expansion, n).subList(0, equations.unknowns().count());
      if (solved.stream().anyMatch(f -> domain.hasLogarithm(expansion.algebra().terms(f)))) {
        throw Constraints.logarithmicTerm();
      }
      if (solved.stream().noneMatch(f -> isShort(f, n))) {
        return solved;
      }
      if (domain.modulus().signum() > 0) {
        throw new NotInvertibleException("a step is singular modulo " + domain.modulus());
      }
      Branch longer = Branch.of(domain, solved);
      known = longer.length() > known.length() ? longer : known;
    }
    searched = Search.extend(equations, known, n);
    return series(expansion, searched);
  }

  private static <V, C> List<Series<V>> series(Expansion<V, C> expansion, Search.Found found) {
    List<Series<V>> series = new ArrayList<>();
    for (List<IExpr> f : found.branch().prefix()) {
      V terms = expansion.domain().vector(f.size(), f::get);
      series.add(expansion.algebra().series(terms, 0, 1, new Order(f.size(), !found.whole())));
    }
    return series;
  }

  /** One unknown of a solution. */
  private static final class Component extends Node {
    private final Solution solution;
    private final int index;

    Component(Solution solution, int index) {
      super(List.of());
      this.solution = solution;
      this.index = index;
    }

    @Override
    protected <V, C> Series<V> expand(Expansion<V, C> expansion) {
      return solution.expand(expansion, index);
    }
  }
}
