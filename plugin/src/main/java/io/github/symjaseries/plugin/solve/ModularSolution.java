package io.github.symjaseries.plugin.solve;

import io.github.symjaseries.core.error.NoAnswerException;
import io.github.symjaseries.core.error.NotInvertibleException;
import io.github.symjaseries.core.error.UnsupportedInputException;
import io.github.symjaseries.core.series.Series;
import io.github.symjaseries.core.work.Limits;
import io.github.symjaseries.plugin.graph.Expansion;
import io.github.symjaseries.plugin.graph.Node;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * One unknown of equations that have no exact solution, but may have one over Z/m: A^2 == 2 + x
 * with A[0] == 3 has one modulo 7. The conditions must give all the terms that Newton's method
 * needs.
 */
final class ModularSolution extends Node {
  private final Newton newton;
  private final int index;
  private final NoAnswerException exactly;

  private ModularSolution(Newton newton, int index, NoAnswerException exactly) {
    super(List.of());
    this.newton = newton;
    this.index = index;
    this.exactly = exactly;
  }

  /**
   * The graph of each unknown.
   *
   * @param exactly why there is no exact solution, which is thrown unless there is one over Z/m
   */
  static List<Node> of(Equations equations, NoAnswerException exactly) {
    Branch branch = Search.origin(equations);
    while (true) {
      List<Constraints.Demand> demands = Constraints.ofConditions(equations, branch);
      if (demands.isEmpty()) {
        break;
      }
      Cases cases = new Cases(equations.unknowns(), branch);
      branch = cases.ifLinear(demands.get(0).value()).orElseThrow(() -> exactly);
    }
    if (!branch.open().isEmpty()) {
      throw exactly;
    }
    Operator operator = Operator.of(equations, branch.terms());
    Newton newton =
        Indicial.of(operator, branch.length())
            .filter(indicial -> indicial.isComplete() && indicial.resonance().isEmpty())
            .map(Newton::new)
            .orElseThrow(() -> exactly);
    return IntStream.range(0, operator.size())
        .<Node>mapToObj(j -> new ModularSolution(newton, j, exactly))
        .toList();
  }

  @Override
  protected <V, C> Series<V> expand(Expansion<V, C> expansion) {
    if (expansion.domain().modulus().signum() == 0) {
      throw exactly;
    }
    int n = Limits.requireTerms(expansion.algebra().precision());
    try {
      if (!newton.starts(expansion)) {
        throw exactly;
      }
      return Optional.of(newton.solve(expansion, n).get(index))
          .filter(f -> !Solution.isShort(f, n))
          .orElseThrow(() -> singular(expansion));
    } catch (NotInvertibleException e) {
      throw singular(expansion);
    }
  }

  private static UnsupportedInputException singular(Expansion<?, ?> expansion) {
    return new UnsupportedInputException(
        "there is no exact solution, and a step is singular modulo "
            + expansion.domain().modulus());
  }
}
