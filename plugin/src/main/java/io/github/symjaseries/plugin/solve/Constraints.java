package io.github.symjaseries.plugin.solve;

import io.github.symjaseries.core.error.LimitExceededException;
import io.github.symjaseries.core.error.UnsupportedInputException;
import io.github.symjaseries.core.series.PrecisionTooLowException;
import io.github.symjaseries.core.series.Series;
import io.github.symjaseries.plugin.convert.Excerpt;
import io.github.symjaseries.plugin.convert.Result;
import io.github.symjaseries.plugin.domain.Domain;
import io.github.symjaseries.plugin.domain.SymbolicDomain;
import io.github.symjaseries.plugin.graph.Expansion;
import io.github.symjaseries.plugin.graph.Node;
import io.github.symjaseries.plugin.host.Numbers;
import java.util.ArrayList;
import java.util.List;
import org.matheclipse.core.interfaces.IExpr;

/**
 * What the equations demand of a branch. Its terms are substituted with an O term, so each known
 * coefficient of a residual must vanish whatever the later terms are.
 *
 * @param demands the first nonzero coefficient of each residual that has one
 * @param orders for each equation, the exponent below which its residual is known
 */
record Constraints(List<Demand> demands, List<Long> orders) {
  /** How far beyond a branch's length cancellation is followed. */
  private static final int MAX_EXTRA_PRECISION = 1 << 9;

  /**
   * An expression that must vanish.
   *
   * @param place where it comes from, as the subject of a sentence
   * @param condition whether that is a condition
   */
  record Demand(IExpr value, String place, boolean condition) {}

  /** The conditions alone, which the branch must be long enough for. */
  static List<Demand> ofConditions(Equations equations, Branch branch) {
    List<Demand> demands = new ArrayList<>();
    for (Node residual : equations.conditionResiduals(Branch.nodes(branch.terms()))) {
      Result<?, ?> value = expand(List.of(residual), branch.length()).get(0);
      IExpr constant = value.coefficient(0);
      if (!Numbers.isZero(constant)) {
        demands.add(new Demand(constant, "a condition", true));
      }
    }
    return demands;
  }

  /** The conditions go first, as the equations may have no meaning without them. */
  static Constraints of(Equations equations, Branch branch) {
    List<Demand> demands = ofConditions(equations, branch);
    if (!demands.isEmpty()) {
      return new Constraints(demands, List.of());
    }
    branch.assumed().forEach(value -> demands.add(new Demand(value, "an equation", false)));
    List<Node> residuals = equations.residuals(Branch.nodes(branch.terms()));
    List<Long> orders = new ArrayList<>();
    for (Result<?, ?> residual : expand(residuals, branch.length())) {
      Series<?> f = residual.series();
      orders.add(f.wholeOrder());
      if (f.hasLeadingTerm()) {
        String place =
            "the coefficient of exponent %s in %s"
                .formatted(
                    f.format(f.valuation()),
                    residuals.size() == 1 ? "the equation" : "equation " + orders.size());
        demands.add(new Demand(requireConstant(equations, leading(residual)), place, false));
      }
    }
    return new Constraints(demands, orders);
  }

  private static <V, C> IExpr leading(Result<V, C> f) {
    return f.domain().toExpr(f.algebra().leading(f.series()));
  }

  private static IExpr requireConstant(Equations equations, IExpr value) {
    if (!value.isFree(Domain.LOGARITHM)) {
      throw new UnsupportedInputException("the equation has a logarithmic term");
    }
    if (equations.unknowns().occurIn(value)) {
      throw new UnsupportedInputException(
          "an unknown is not used as a series in " + Excerpt.of(value));
    }
    return value;
  }

  /** Raises the precision until each series has a leading term or an O term that the input sets. */
  static List<Result<?, ?>> expand(List<Node> nodes, int length) {
    for (int extra = 2; ; extra *= 4) {
      boolean last = extra >= MAX_EXTRA_PRECISION;
      Expansion<?, ?> pass = Expansion.exact(SymbolicDomain.INSTANCE, (long) length + extra);
      try {
        List<Result<?, ?>> results = nodes.stream().<Result<?, ?>>map(n -> in(pass, n)).toList();
        if (last || results.stream().allMatch(r -> isSettled(r.series(), length))) {
          return results;
        }
      } catch (PrecisionTooLowException e) {
        if (last) {
          throw new LimitExceededException(e.getMessage() + ", at the limit of the search");
        }
      }
    }
  }

  private static boolean isSettled(Series<?> f, int length) {
    return f.hasLeadingTerm() || !f.order().provisional() || f.wholeOrder() > 2L * length;
  }

  private static <V, C> Result<V, C> in(Expansion<V, C> pass, Node node) {
    return new Result<>(pass.domain(), pass.of(node));
  }
}
