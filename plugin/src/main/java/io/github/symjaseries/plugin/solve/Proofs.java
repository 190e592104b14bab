package io.github.symjaseries.plugin.solve;

import io.github.symjaseries.core.error.InputTooShortException;
import io.github.symjaseries.core.error.SeriesException;
import io.github.symjaseries.core.series.Order;
import io.github.symjaseries.plugin.domain.OutsideDomainException;
import io.github.symjaseries.plugin.domain.RationalDomain;
import io.github.symjaseries.plugin.domain.SymbolicDomain;
import io.github.symjaseries.plugin.graph.Decisions;
import io.github.symjaseries.plugin.graph.Expansion;
import io.github.symjaseries.plugin.graph.FarExponent;
import io.github.symjaseries.plugin.graph.Node;
import io.github.symjaseries.plugin.graph.Nodes;
import io.github.symjaseries.plugin.graph.Vanishing;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Predicate;
import org.matheclipse.core.interfaces.IExpr;
import org.matheclipse.core.interfaces.ISymbol;

/** What can be proved of all series that have the first terms of a branch. */
final class Proofs {
  /**
   * The first terms have at most one continuation, up to a resonance.
   *
   * @param newton finds it, unless the steps leave out some terms of the equations
   */
  record Unique(Indicial indicial, Optional<Newton> newton) {}

  private final Equations equations;
  private final int fixed;

  /** The conditions concern the first {@code fixed} terms of each unknown. */
  Proofs(Equations equations, int fixed) {
    this.equations = equations;
    this.fixed = fixed;
  }

  Optional<Unique> unique(List<List<IExpr>> terms) {
    try {
      Operator operator = Operator.of(equations, terms);
      return operator.withoutIntegrals().flatMap(this::unique).or(() -> unique(operator));
    } catch (InputTooShortException e) {
      return Optional.empty(); // the terms are too few for a divisor
    }
  }

  private Optional<Unique> unique(Operator operator) {
    return Indicial.of(operator, fixed)
        .map(
            proof ->
                new Unique(proof, Optional.of(new Newton(proof)).filter(n -> proof.isComplete())))
        .filter(unique -> unique.newton.map(Proofs::starts).orElse(true));
  }

  private static boolean starts(Newton newton) {
    return exactly(pass -> newton.starts(pass));
  }

  /** The terms from which the search goes on, after Newton's method has tried to find n. */
  Branch continued(Newton newton, int n) {
    return exactly(pass -> continued(newton, pass, n));
  }

  private <V, C> Branch continued(Newton newton, Expansion<V, C> pass, int n) {
    return Branch.of(pass.domain(), newton.solve(pass, n).subList(0, equations.unknowns().count()));
  }

  private static <T> T exactly(Function<Expansion<?, ?>, T> work) {
    try {
      return work.apply(Expansion.exact(RationalDomain.INSTANCE, 1));
    } catch (OutsideDomainException e) {
      return work.apply(Expansion.exact(SymbolicDomain.INSTANCE, 1));
    }
  }

  /**
   * Whether infinitely many values of the first open coefficient lead to a solution, as so many
   * terms of the branch show.
   */
  boolean isFree(Branch branch, int length, boolean regular) {
    List<List<IExpr>> terms = branch.through(length);
    Branch.Open c = branch.open().get(0);
    Predicate<Indicial> keepsIt =
        proof ->
            proof.isComplete()
                && proof.resonance().isEmpty()
                && proof.shifts().inUnknown(c.unknown(), proof.first()) > c.k();
    return length >= Math.max(fixed, c.k() + 1)
        && (areSolution(terms)
            || (regular && unique(terms).map(Unique::indicial).filter(keepsIt).isPresent()));
  }

  /** Whether the polynomials with these terms solve the equations exactly. */
  boolean areSolution(List<List<IExpr>> terms) {
    List<Node> polynomials =
        terms.stream().map(f -> Nodes.terms(f.size(), f::get, 0, 1, Order.EXACT)).toList();
    try {
      return equations.residuals(polynomials).stream()
          .map(residual -> Constraints.expand(residual, 2 * terms.get(0).size(), new Decisions()))
          .allMatch(value -> value.series().isZero());
    } catch (SeriesException noValue) {
      return false;
    }
  }

  /** Why no series on a branch is a solution, although its terms are too few for a divisor. */
  static Decisions.Failure exclude(Branch branch, Constraints.Obstacle obstacle) {
    return Vanishing.excludeZero(
        obstacle.residual(),
        obstacle.decisions(),
        (value, least, powers) -> {
          Predicate<IExpr> closed = e -> branch.openIn(e).isEmpty();
          IExpr c = Constraints.withoutLogarithm(value);
          return closed.test(c)
              && powers.keySet().stream().allMatch(b -> closed.test(b) && b.isFree(Vanishing.C))
              && Cases.factors(c)
                  .filter(factor -> !factor.equals(Vanishing.C))
                  .allMatch(factor -> hasNoRoot(factor, least, powers));
        });
  }

  private static boolean hasNoRoot(IExpr factor, long least, Map<IExpr, ISymbol> powers) {
    return factor.isFree(Vanishing.C)
        && (least > 0 || factor.isFree(FarExponent.K))
        && ExponentialPolynomial.of(factor, powers)
            .filter(f -> f.firstRoot((int) Math.max(1, least)).isEmpty())
            .isPresent();
  }
}
