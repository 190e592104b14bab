package io.github.symjaseries.plugin.graph;

import io.github.symjaseries.core.error.InputTooShortException;
import io.github.symjaseries.core.error.LimitExceededException;
import io.github.symjaseries.core.error.NoAnswerException;
import io.github.symjaseries.core.error.UnsupportedInputException;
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
 * <p>Exact work tries the rationals and then symbolic coefficients. Work modulo m tries, in turn:
 * residues that follow the exact computation; the residues of the exact answer; and the answer over
 * Z/m itself.
 */
public final class Evaluator {
  /** An exact answer often lacks a residue early on, so it is tried at growing orders. */
  private static final int FIRST_EXACT_ORDER = 2;

  private static final int EXACT_GROWTH = 8;

  /** The order from which the size of an exact answer is foreseen, and the most that is reduced. */
  private static final int FIRST_FORECAST = 128;

  private static final int MAX_EXACT_MEGABYTES = 512;

  private Evaluator() {}

  /** The series of one node; a modulus of 0 means exact. */
  public static Result<?, ?> evaluate(Node node, Goal goal, BigInteger modulus) {
    return evaluate(List.of(node), goal, modulus).get(0);
  }

  /** The series of several nodes, which share their work and their domain. */
  public static List<Result<?, ?>> evaluate(List<Node> nodes, Goal goal, BigInteger modulus) {
    boolean exact = modulus.signum() == 0;
    if (goal instanceof Goal.Through through) {
      Rehearsal.requireRoom(
          nodes, through.n(), exact, n -> evaluate(nodes, new Goal.Through(n), modulus));
    }
    if (exact) {
      return cut(exactly(nodes, goal), nodes, goal);
    }
    Domain<?, ?> residues = ResidueDomain.ofRationals(modulus);
    try {
      return cut(in(residues, new ExactGuide(), nodes, goal), nodes, goal);
    } catch (OutsideDomainException | NoAnswerException | InputTooShortException e) {
      return beyondResidues(residues, nodes, goal);
    }
  }

  private static List<Result<?, ?>> beyondResidues(
      Domain<?, ?> residues, List<Node> nodes, Goal goal) {
    try {
      return reduceExact(residues, nodes, goal);
    } catch (LimitExceededException e) {
      throw new LimitExceededException("this modulus calls for exact work, and " + e.getMessage());
    } catch (NoAnswerException | UnsupportedInputException noResidues) {
      try {
        return cut(in(ResidueDomain.withRoots(residues.modulus()), null, nodes, goal), nodes, goal);
      } catch (OutsideDomainException | NoAnswerException | InputTooShortException e) {
        throw noResidues;
      }
    }
  }

  private static List<Result<?, ?>> reduceExact(
      Domain<?, ?> residues, List<Node> nodes, Goal goal) {
    long last = goal instanceof Goal.Through through ? through.n() : Precision.span(nodes);
    if (goal instanceof Goal.Through && nodes.size() == 1) {
      FirstObstacle.refuse(
          nodes.get(0),
          residues.modulus(),
          last,
          (node, n) ->
              in(residues, new ExactGuide(), List.of(node), new Goal.Through(n)).get(0).through(n));
    }
    double earlierBits = 0;
    for (long n = FIRST_EXACT_ORDER; goal != Goal.Whole.POLYNOMIAL && 2 * n < last; ) {
      Goal early = new Goal.Through(n);
      List<Result<?, ?>> exact = cut(exactly(nodes, early), nodes, early);
      reduce(exact, residues);
      double bits = exact.stream().mapToDouble(Result::rationalBits).sum();
      if (n >= FIRST_FORECAST && earlierBits > 0) {
        requireAffordable(bits, bits / earlierBits, (double) last / (double) n);
      }
      earlierBits = bits;
      n *= EXACT_GROWTH;
    }
    return reduce(cut(exactly(nodes, goal), nodes, goal), residues);
  }

  /** Takes the size to follow a power of the order, the square at most, as in the last step. */
  private static void requireAffordable(double bits, double lastGrowth, double orders) {
    double power = Math.min(2, Math.log(lastGrowth) / Math.log(EXACT_GROWTH));
    double megabytes = bits * Math.pow(orders, power) / Byte.SIZE / (1 << 20);
    if (megabytes > MAX_EXACT_MEGABYTES) {
      throw new LimitExceededException(
          "the exact terms would take about %d MB, over the limit of %d MB"
              .formatted(Math.round(megabytes), MAX_EXACT_MEGABYTES));
    }
  }

  private static List<Result<?, ?>> reduce(List<Result<?, ?>> exact, Domain<?, ?> residues) {
    return exact.stream().<Result<?, ?>>map(result -> result.reduce(residues)).toList();
  }

  private static List<Result<?, ?>> exactly(List<Node> nodes, Goal goal) {
    try {
      return in(RationalDomain.INSTANCE, null, nodes, goal);
    } catch (OutsideDomainException e) {
      return in(SymbolicDomain.INSTANCE, null, nodes, goal);
    }
  }

  private static <V, C> List<Result<?, ?>> in(
      Domain<V, C> domain, @Nullable ExactGuide guide, List<Node> nodes, Goal goal) {
    return Precision.reach(new Expansion<>(domain, 1, guide), nodes, goal).stream()
        .<Result<?, ?>>map(series -> new Result<>(domain, series))
        .toList();
  }

  private static List<Result<?, ?>> cut(List<Result<?, ?>> results, List<Node> nodes, Goal goal) {
    return results.stream().<Result<?, ?>>map(result -> cut(result, nodes, goal)).toList();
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
