package io.github.symjaseries.plugin.graph;

import io.github.symjaseries.core.error.InputTooShortException;
import io.github.symjaseries.core.error.LimitExceededException;
import io.github.symjaseries.core.error.NoAnswerException;
import io.github.symjaseries.core.error.NotInvertibleException;
import io.github.symjaseries.core.error.UnsupportedInputException;
import io.github.symjaseries.plugin.convert.MissingResidue;
import io.github.symjaseries.plugin.convert.Result;
import io.github.symjaseries.plugin.domain.Domain;
import io.github.symjaseries.plugin.domain.OutsideDomainException;
import io.github.symjaseries.plugin.domain.ResidueDomain;
import io.github.symjaseries.plugin.domain.RootChoices;
import io.github.symjaseries.plugin.domain.SymbolicDomain;
import java.math.BigInteger;
import java.util.List;
import java.util.Optional;

/**
 * The answer modulo m: the residues of the exact answer, or else the answer over Z/m itself. That
 * one is given only if it agrees with the exact terms that have residues, as a lower order would
 * give those.
 *
 * <p>One pass over residues that follows the exact computation serves for both, as a rule. Where it
 * cannot, the exact answer is computed, and is reduced or compared.
 */
final class ModularAnswer {
  /** An exact answer often lacks a residue early on, so it is tried at growing orders. */
  private static final int FIRST_EXACT_ORDER = 2;

  private static final int EXACT_GROWTH = 4;

  /** The order from which the size of rational terms is foreseen. */
  private static final int FIRST_FORECAST = 128;

  /** The largest exact answer that is computed only to be reduced. */
  private static final int MAX_EXACT_MEGABYTES = 512;

  private final List<Node> nodes;
  private final Goal goal;
  private final Domain<?, ?> residues;

  /** The series that the nodes are, or are one term of, and the highest exponent wanted of them. */
  private final List<Node> series;

  private final long last;

  private ModularAnswer(List<Node> nodes, Goal goal, BigInteger modulus) {
    this.nodes = nodes;
    this.goal = goal;
    this.residues = ResidueDomain.ofRationals(modulus);
    if (nodes.get(0) instanceof Coefficients.Extraction term) {
      series = List.of(term.series);
      last = term.index;
    } else {
      series = nodes;
      last = goal instanceof Goal.Through through ? through.n() : Precision.span(nodes);
    }
  }

  static List<Result<?, ?>> of(List<Node> nodes, Goal goal, BigInteger modulus) {
    return guided(nodes, goal, modulus)
        .orElseGet(() -> new ModularAnswer(nodes, goal, modulus).beyondResidues());
  }

  /** The pass that follows the exact computation, if it is sure to agree with that. */
  static Optional<List<Result<?, ?>>> guided(List<Node> nodes, Goal goal, BigInteger m) {
    RootChoices roots = new RootChoices(m);
    try {
      List<Result<?, ?>> results =
          Evaluator.in(ResidueDomain.noting(roots, m), new ExactGuide(roots), nodes, goal);
      return roots.areCoherent() ? Optional.of(results) : Optional.empty();
    } catch (OutsideDomainException | NoAnswerException | InputTooShortException e) {
      return Optional.empty();
    } catch (LimitExceededException | UnsupportedInputException e) {
      if (roots.hasIrrational()) {
        return Optional.empty(); // the roots may be out of reach modulo m, and yet cancel
      }
      throw e;
    }
  }

  private List<Result<?, ?>> beyondResidues() {
    try {
      return ahead().orElseGet(this::reduceOrCompare);
    } catch (LimitExceededException e) {
      throw new LimitExceededException("this modulus calls for exact work, and " + e.getMessage());
    }
  }

  /**
   * The answer over Z/m, where other orders give it although the exact terms that are asked for may
   * have residues: one term of a series that starts without them, the negative orders of 1/(7 + x)
   * modulo 7, and the low orders of Sqrt[1 + x^4] modulo 2.
   */
  private Optional<List<Result<?, ?>>> ahead() {
    try {
      if (series.size() == 1 && Agreement.isFrobeniusRoot(series.get(0), residues)) {
        return Optional.of(Evaluator.overRing(nodes, goal, residues.modulus()));
      }
      boolean partial = last < 0 || !nodes.equals(series);
      return partial && Agreement.startsWithoutResidues(series, Math.max(0, last), residues)
          ? Optional.of(compared())
          : Optional.empty();
    } catch (OutsideDomainException
        | NoAnswerException
        | UnsupportedInputException
        | InputTooShortException
        | LimitExceededException e) {
      return Optional.empty();
    }
  }

  private List<Result<?, ?>> reduceOrCompare() {
    try {
      return reduceExact();
    } catch (NoAnswerException | UnsupportedInputException noResidues) {
      try {
        return compared();
      } catch (OutsideDomainException | NotInvertibleException | InputTooShortException e) {
        throw noResidues instanceof MissingResidue.RadicalTermException
            ? new UnsupportedInputException(
                noResidues.getMessage() + ", and there is no method for this series over Z/m")
            : noResidues;
      } catch (NoAnswerException noneOverRing) {
        throw noResidues;
      }
    }
  }

  /** The answer over Z/m itself, once it has been compared with the exact terms. */
  private List<Result<?, ?>> compared() {
    List<Result<?, ?>> answer = Evaluator.overRing(nodes, goal, residues.modulus());
    if (goal == Goal.Whole.POLYNOMIAL) {
      Agreement.ofPolynomials(Evaluator.exactly(nodes, goal), answer, residues);
    } else {
      long end = goal instanceof Goal.Through ? last : answer.get(0).series().wholeOrder();
      Agreement.require(series, Math.max(0, end), residues);
    }
    return answer;
  }

  private List<Result<?, ?>> reduceExact() {
    if (nodes.equals(series) && goal != Goal.Whole.POLYNOMIAL) {
      if (goal instanceof Goal.Through && nodes.size() == 1) {
        FirstObstacle.refuse(nodes.get(0), residues.modulus(), last);
      }
      Rehearsal sizes = new Rehearsal();
      for (long n = FIRST_EXACT_ORDER; EXACT_GROWTH * n < last; n *= EXACT_GROWTH) {
        List<Result<?, ?>> exact = Evaluator.exactly(nodes, new Goal.Through(n));
        boolean telling = sizes.add(n, exact).isTelling();
        if (exact.get(0).domain() instanceof SymbolicDomain
            ? telling && (double) n >= EXACT_GROWTH * Rehearsal.scale(nodes)
            : n >= FIRST_FORECAST) {
          requireAffordable(sizes.forecast((double) last) / (1 << 20));
        }
        reduce(exact);
      }
    }
    return reduce(Evaluator.exactly(nodes, goal));
  }

  private static void requireAffordable(double megabytes) {
    if (megabytes > MAX_EXACT_MEGABYTES) {
      throw new LimitExceededException(
          "the exact terms would take about %d MB, over the limit of %d MB"
              .formatted(Math.round(megabytes), MAX_EXACT_MEGABYTES));
    }
  }

  private List<Result<?, ?>> reduce(List<Result<?, ?>> exact) {
    return exact.stream().<Result<?, ?>>map(result -> result.reduce(residues)).toList();
  }
}
