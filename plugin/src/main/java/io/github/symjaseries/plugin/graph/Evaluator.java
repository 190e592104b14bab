package io.github.symjaseries.plugin.graph;

import io.github.symjaseries.plugin.convert.Result;
import io.github.symjaseries.plugin.domain.Domain;
import io.github.symjaseries.plugin.domain.OutsideDomainException;
import io.github.symjaseries.plugin.domain.RationalDomain;
import io.github.symjaseries.plugin.domain.ResidueDomain;
import io.github.symjaseries.plugin.domain.SymbolicDomain;
import java.math.BigInteger;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Chooses the domain in which a graph is expanded.
 *
 * <p>Exact work tries the rationals and then symbolic coefficients. Work modulo m is the business
 * of {@link ModularAnswer}.
 */
public final class Evaluator {
  private Evaluator() {}

  /** The series of one node; a modulus of 0 means exact. */
  public static Result<?, ?> evaluate(Node node, Goal goal, BigInteger modulus) {
    return evaluate(List.of(node), goal, modulus).get(0);
  }

  /** The series of several nodes, which share their work and their domain. */
  public static List<Result<?, ?>> evaluate(List<Node> nodes, Goal goal, BigInteger modulus) {
    return modulus.signum() == 0 ? exactly(nodes, goal) : ModularAnswer.of(nodes, goal, modulus);
  }

  static List<Result<?, ?>> exactly(List<Node> nodes, Goal goal) {
    try {
      return in(RationalDomain.INSTANCE, null, nodes, goal);
    } catch (OutsideDomainException e) {
      return in(SymbolicDomain.INSTANCE, null, nodes, goal);
    }
  }

  /** The series over Z/m itself, which stand for no exact ones. */
  static List<Result<?, ?>> overRing(List<Node> nodes, Goal goal, BigInteger modulus) {
    return in(ResidueDomain.withRoots(modulus), null, nodes, goal);
  }

  /** The series in one domain, cut at the goal. */
  static <V, C> List<Result<?, ?>> in(
      Domain<V, C> domain, @Nullable ExactGuide guide, List<Node> nodes, Goal goal) {
    return Precision.reach(new Expansion<>(domain, 1, guide), nodes, goal).stream()
        .<Result<?, ?>>map(series -> cut(new Result<>(domain, series), nodes, goal))
        .toList();
  }

  /** An exact result of truncated input, such as its zeroth power, ends where the input does. */
  private static Result<?, ?> cut(Result<?, ?> result, List<Node> nodes, Goal goal) {
    if (goal instanceof Goal.Through through) {
      return result.through(through.n());
    }
    return goal == Goal.Whole.DETERMINED && result.series().order().isExact()
        ? result.through(Precision.span(nodes) - 1)
        : result.reduced();
  }
}
