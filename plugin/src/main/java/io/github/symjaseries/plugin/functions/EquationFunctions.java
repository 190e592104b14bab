package io.github.symjaseries.plugin.functions;

import io.github.symjaseries.plugin.convert.BadCallException;
import io.github.symjaseries.plugin.graph.Evaluator;
import io.github.symjaseries.plugin.graph.Goal;
import io.github.symjaseries.plugin.graph.Node;
import io.github.symjaseries.plugin.solve.Equations;
import io.github.symjaseries.plugin.solve.Solution;
import java.util.List;
import java.util.Optional;
import org.matheclipse.core.expression.F;
import org.matheclipse.core.interfaces.IExpr;

/** The series that equations define. */
final class EquationFunctions {
  private EquationFunctions() {}

  static List<SeriesFunction> all() {
    return List.of(
        new SeriesFunction(
            "SeriesSolve",
            2,
            0,
            call -> List.of(),
            Options.COMMON,
            Optional.of(EquationFunctions::graph),
            EquationFunctions::value));
  }

  /** The equations of a call of {@code SeriesSolve}. */
  static Equations equations(Call call) {
    if (call.operands().areLists()) {
      throw new BadCallException("the range must be {x, x0, n}, or x and n");
    }
    List<IExpr> held = call.arguments();
    return Equations.read(held.get(0), held.get(1), call.definitions(), call.frame());
  }

  private static Node graph(Call call) {
    Equations equations = equations(call);
    if (equations.isSystem()) {
      throw new BadCallException("a list of unknowns gives a list, where one series is needed");
    }
    return Solution.of(equations).get(0);
  }

  private static IExpr value(Call call) {
    Equations equations = equations(call);
    Goal goal = call.goal();
    List<IExpr> series =
        Evaluator.evaluate(Solution.of(equations), goal, call.modulus()).stream()
            .map(result -> result.toSeriesData(call.frame()))
            .toList();
    return equations.isSystem() ? F.List(series.toArray(IExpr[]::new)) : series.get(0);
  }
}
