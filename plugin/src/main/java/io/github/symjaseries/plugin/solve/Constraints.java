package io.github.symjaseries.plugin.solve;

import io.github.symjaseries.core.error.InputTooShortException;
import io.github.symjaseries.core.error.LimitExceededException;
import io.github.symjaseries.core.error.NoAnswerException;
import io.github.symjaseries.core.error.SeriesException;
import io.github.symjaseries.core.error.UnsupportedInputException;
import io.github.symjaseries.core.series.PrecisionTooLowException;
import io.github.symjaseries.core.series.Series;
import io.github.symjaseries.plugin.coefficient.Symbolic;
import io.github.symjaseries.plugin.convert.Result;
import io.github.symjaseries.plugin.domain.Domain;
import io.github.symjaseries.plugin.domain.SplitVector;
import io.github.symjaseries.plugin.domain.SymbolicDomain;
import io.github.symjaseries.plugin.graph.Decisions;
import io.github.symjaseries.plugin.graph.Lead;
import io.github.symjaseries.plugin.graph.Node;
import io.github.symjaseries.plugin.graph.Nodes;
import io.github.symjaseries.plugin.host.Numbers;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.matheclipse.core.expression.F;
import org.matheclipse.core.interfaces.IExpr;

/**
 * What the equations demand of a branch. Its terms are substituted with an O term, so each known
 * coefficient of a residual must vanish whatever the later terms are.
 *
 * @param demands the first nonzero coefficient of each residual that has one
 * @param obstacles the residuals that have no expansion on the branch
 * @param orders for each other residual, the exponent below which it is known
 * @param passes the decisions that were taken for each residual
 */
record Constraints(
    List<Demand> demands, List<Obstacle> obstacles, List<Long> orders, List<Decisions> passes) {
  /** How far beyond a branch's length cancellation is followed. */
  private static final int MAX_EXTRA_PRECISION = 1 << 9;

  private static final int MAX_LOGARITHM_DEGREE = 256;
  private static final int MAX_OPEN_SIDES = 4;

  /**
   * An expression that must vanish, for the values of the open coefficients that the decisions hold
   * for.
   *
   * @param place where it comes from, as the subject of a sentence
   * @param logarithmic whether it is the factor of a logarithm there
   */
  record Demand(IExpr value, String place, boolean logarithmic, Decisions decisions) {
    /** The demand that this one or the other is met. */
    Demand or(Demand other) {
      return new Demand(F.eval(F.Times(value, other.value)), place, logarithmic, decisions);
    }
  }

  record Obstacle(Node residual, SeriesException cause, Decisions decisions) {
    /** The cause, as a refusal that claims nothing about the solutions. */
    UnsupportedInputException unsupported() {
      return new UnsupportedInputException(String.valueOf(cause.getMessage()));
    }
  }

  /** The conditions alone, which the branch must be long enough for. */
  static List<Demand> ofConditions(Equations equations, Branch branch) {
    List<Demand> demands = new ArrayList<>();
    for (Node residual : equations.conditionResiduals(Branch.nodes(branch.terms()))) {
      Decisions decisions = new Decisions();
      IExpr constant = expand(residual, branch.length(), decisions).coefficient(0);
      if (!Numbers.isZero(constant)) {
        demands.add(new Demand(constant, "a condition", false, decisions));
      }
    }
    return demands;
  }

  /** The conditions go first, as the equations may have no meaning without them. */
  static Constraints of(Equations equations, Branch branch) {
    Constraints all =
        new Constraints(
            ofConditions(equations, branch),
            new ArrayList<>(),
            new ArrayList<>(),
            new ArrayList<>());
    if (all.demands.isEmpty()) {
      for (IExpr value : branch.assumed()) {
        all.demands.add(new Demand(value, "an equation", false, new Decisions()));
      }
      List<Node> residuals = List.of();
      try {
        residuals = equations.residuals(Branch.nodes(branch.terms()));
      } catch (InputTooShortException | NoAnswerException e) {
        all.obstacles.add(new Obstacle(Nodes.constant(F.C0), e, new Decisions()));
      }
      for (int i = 0; i < residuals.size(); i++) {
        String name = residuals.size() == 1 ? "the equation" : "equation " + (i + 1);
        all.add(residuals.get(i), name, branch);
      }
    }
    for (Demand demand : all.demands) {
      if (equations.unknowns().occurIn(demand.value)) {
        throw new UnsupportedInputException(
            "an unknown is not used as a series; write A'(x0) and the like for its values at the point");
      }
    }
    return all;
  }

  private void add(Node residual, String name, Branch branch) {
    Decisions decisions = new Decisions();
    passes.add(decisions);
    try {
      Result<?, ?> value = expand(residual, branch.length(), decisions);
      orders.add(value.series().wholeOrder());
      if (value.series().hasLeadingTerm()) {
        Optional<Demand> safer =
            branch
                .doubts(decisions)
                .findAny()
                .flatMap(any -> attempt(residual, name, branch, Decisions.coarse()));
        demands.add(safer.orElseGet(() -> demand(value, name, decisions)));
      }
    } catch (InputTooShortException e) {
      onEverySide(residual, name, branch, decisions)
          .ifPresentOrElse(demands::add, () -> obstacles.add(new Obstacle(residual, e, decisions)));
    } catch (NoAnswerException | UnsupportedInputException e) {
      obstacles.add(new Obstacle(residual, e, decisions));
    }
  }

  /** Where the side of a cut is not known yet, the product of the demands for all sides. */
  private static Optional<Demand> onEverySide(
      Node residual, String name, Branch branch, Decisions decisions) {
    Optional<Demand> product = Optional.empty();
    for (int sides = 0; decisions.openSides() > 0 && sides < 1 << decisions.openSides(); sides++) {
      decisions.assumeSides(sides);
      Optional<Demand> next = attempt(residual, name, branch, decisions);
      if (next.isEmpty() || decisions.openSides() > MAX_OPEN_SIDES) {
        return Optional.empty();
      }
      product = product.map(next.get()::or).or(() -> next);
    }
    return product;
  }

  private static Optional<Demand> attempt(
      Node residual, String name, Branch branch, Decisions decisions) {
    try {
      Result<?, ?> value = expand(residual, branch.length(), decisions);
      return value.series().hasLeadingTerm()
          ? Optional.of(demand(value, name, decisions))
          : Optional.empty();
    } catch (InputTooShortException | NoAnswerException | UnsupportedInputException e) {
      return Optional.empty();
    }
  }

  private static Demand demand(Result<?, ?> residual, String name, Decisions decisions) {
    Series<?> f = residual.series();
    IExpr c = Lead.term(residual, f.valuation());
    String place = "the coefficient of exponent " + f.format(f.valuation()) + " in " + name;
    return new Demand(withoutLogarithm(c), place, !c.isFree(Domain.LOGARITHM), decisions);
  }

  /** A multiple of the factor of the highest power of log x, which must vanish on its own. */
  static IExpr withoutLogarithm(IExpr coefficient) {
    IExpr value = coefficient;
    for (int degree = 0; !value.isFree(Domain.LOGARITHM); degree++) {
      if (degree > MAX_LOGARITHM_DEGREE || !value.isPolynomial(Domain.LOGARITHM)) {
        throw logarithmicTerm();
      }
      value = Symbolic.of(F.eval(F.D(value, Domain.LOGARITHM))).toExpr();
    }
    return value;
  }

  static UnsupportedInputException logarithmicTerm() {
    return new UnsupportedInputException("the equation has a logarithmic term");
  }

  /** Raises the precision until the series has a leading term or an O term that the input sets. */
  static Result<?, ?> expand(Node node, int length, Decisions decisions) {
    for (int extra = 2; ; extra *= 4) {
      boolean last = extra >= MAX_EXTRA_PRECISION;
      try {
        Series<SplitVector> f = decisions.pass((long) length + extra).of(node);
        if (last
            || f.hasLeadingTerm()
            || !f.order().provisional()
            || f.wholeOrder() > 2L * length) {
          return new Result<>(SymbolicDomain.INSTANCE, f);
        }
      } catch (PrecisionTooLowException e) {
        if (last) {
          throw new LimitExceededException(e.getMessage() + ", at the limit of the search");
        }
      }
    }
  }
}
