package io.github.symjaseries.plugin.solve;

import io.github.symjaseries.core.error.InputTooShortException;
import io.github.symjaseries.core.error.NoAnswerException;
import io.github.symjaseries.core.error.UnsupportedInputException;
import io.github.symjaseries.core.series.PrecisionTooLowException;
import io.github.symjaseries.core.work.Interrupts;
import io.github.symjaseries.plugin.graph.Node;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * The proof that first terms have one continuation: Hensel's criterion, with a leading matrix that
 * may depend on the step.
 *
 * <p>Take two series that have these first terms, and first differ at a step t. Their residuals
 * then first differ at that step, by M(t) times the difference, where M is the leading matrix of
 * the derivative. So where the determinant of M has no root from the first step on, at most one
 * such series is a solution. If the residual of the first terms vanishes before that step, each
 * step has a solution as well. A root of the determinant is a resonance.
 *
 * @param operator a square one, whose solutions include those of the equations
 * @param first the step from which on the coefficients are not given
 * @param degrees for each unknown, the degree of its column of M in t
 * @param isComplete whether the steps account for all whole exponents of all equations. They do not
 *     if there are more equations than unknowns, or if an unknown leads as A[x^2] does.
 */
record Indicial(
    Operator operator,
    Shifts shifts,
    int first,
    ExponentialPolynomial determinant,
    OptionalInt resonance,
    List<Integer> degrees,
    boolean isComplete) {
  /** How often an equation is replaced by its combination with others. */
  private static final int MAX_COMBINATIONS = 32;

  /** How many choices among surplus equations are tried. */
  private static final int MAX_CHOICES = 32;

  /** The degree that stands for a factor such as 2^t, which is no polynomial. */
  private static final int NO_DEGREE = 4;

  /**
   * The proof for an operator, if its known terms suffice.
   *
   * @param fixed how many terms of each unknown must not be computed anew
   */
  static Optional<Indicial> of(Operator operator, int fixed) {
    boolean square = operator.residuals().size() == operator.size();
    return choices(operator.residuals(), operator.size())
        .limit(MAX_CHOICES)
        .map(rows -> withEnoughPrecision(operator.with(rows), fixed, square))
        .filter(Optional::isPresent)
        .findFirst()
        .flatMap(proof -> proof);
  }

  private static Stream<List<Node>> choices(List<Node> rows, int count) {
    if (count == 0 || rows.size() <= count) {
      return rows.size() < count ? Stream.empty() : Stream.of(rows.subList(0, count));
    }
    return IntStream.rangeClosed(count, rows.size())
        .boxed()
        .flatMap(
            end ->
                choices(rows.subList(0, end - 1), count - 1)
                    .map(
                        some ->
                            Stream.concat(some.stream(), Stream.of(rows.get(end - 1))).toList()));
  }

  private static Optional<Indicial> withEnoughPrecision(Operator given, int fixed, boolean square) {
    Operator operator = given;
    int limit = 8 * (given.prefix().get(0).size() + 8);
    for (int precision = 2, round = 0; precision < limit && round < MAX_COMBINATIONS; ) {
      try {
        Jacobian jacobian = new Jacobian(operator, operator.lengths(), precision);
        Optional<Operator> better = jacobian.withWholeExponents();
        if (better.isEmpty()) {
          Shifts shifts = new Shifts(jacobian.gains());
          int first = shifts.firstStep(operator.lengths());
          List<Integer> lengths = shifts.inUnknowns(first);
          if (Collections.min(lengths) >= fixed) {
            Jacobian wider =
                lengths.equals(operator.lengths())
                    ? jacobian
                    : new Jacobian(operator, lengths, precision);
            Optional<Indicial> proof = of(operator, wider, shifts, first, square);
            if (proof.isPresent()) {
              return proof;
            }
          }
          better = jacobian.withoutCancellation(shifts);
        }
        if (better.isPresent()) {
          operator = better.get();
          round++;
          continue;
        }
        if (!jacobian.mayImprove()) {
          break;
        }
      } catch (InputTooShortException | UnsupportedInputException | NoAnswerException e) {
        break; // the derivative has no series on these terms, as that of Sqrt[A] has none at 0
      } catch (PrecisionTooLowException e) {
        Interrupts.check();
      }
      precision *= 4;
    }
    return Optional.empty();
  }

  private static Optional<Indicial> of(
      Operator operator, Jacobian jacobian, Shifts shifts, int first, boolean square) {
    return jacobian
        .determinant(shifts)
        .map(
            determinant ->
                new Indicial(
                    operator,
                    shifts,
                    first,
                    determinant,
                    determinant.firstRoot(first),
                    jacobian.degrees(shifts, NO_DEGREE),
                    square && jacobian.hasRateOne()));
  }
}
