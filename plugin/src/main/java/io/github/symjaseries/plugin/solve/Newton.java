package io.github.symjaseries.plugin.solve;

import io.github.symjaseries.core.ring.SeriesRing;
import io.github.symjaseries.core.series.Order;
import io.github.symjaseries.core.series.Series;
import io.github.symjaseries.core.series.SeriesAlgebra;
import io.github.symjaseries.plugin.domain.OutsideDomainException;
import io.github.symjaseries.plugin.domain.RationalDomain;
import io.github.symjaseries.plugin.domain.SymbolicDomain;
import io.github.symjaseries.plugin.graph.Expansion;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * Newton's method, from first terms beyond which G is linear to leading order.
 *
 * <p>If that holds at the step s, then at a step t it holds for t - s more terms, so the known
 * length nearly doubles. A term counts only once the residual of the next trial confirms it, and it
 * is unique because the leading matrix of its step is invertible. Modulo m that matrix is a unit,
 * so the terms are the residues of the exact ones.
 */
final class Newton {
  /** Up to this order, the leading matrix is examined for how it depends on the step. */
  private static final int FIRST_PROBES = 4;

  private final Operator operator;
  private final Shifts shifts;
  private final int first;
  private final int[] degrees;

  private Newton(Operator operator, Shifts shifts, int first, int[] degrees) {
    this.operator = operator;
    this.shifts = shifts;
    this.first = first;
    this.degrees = degrees;
  }

  /**
   * The method for an operator, if its known terms suffice. This is settled in exact arithmetic.
   *
   * @param fixed how many terms of each unknown must not be computed anew
   */
  static Optional<Newton> of(Operator operator, int fixed) {
    try {
      return in(Expansion.exact(RationalDomain.INSTANCE, 1), operator, fixed);
    } catch (OutsideDomainException e) {
      return in(Expansion.exact(SymbolicDomain.INSTANCE, 1), operator, fixed);
    }
  }

  /** The same, settled in the domain of a pass. */
  static <V, C> Optional<Newton> in(Expansion<V, C> pass, Operator operator, int fixed) {
    if (operator.residuals().size() != operator.size()) {
      return Optional.empty();
    }
    Shifts shifts = new Shifts(Regularity.gains(pass, operator));
    int first =
        IntStream.range(0, operator.size())
            .map(j -> operator.prefix().get(j).size() - shifts.inUnknown(j, 0))
            .min()
            .orElseThrow();
    if (IntStream.range(0, operator.size()).anyMatch(j -> shifts.inUnknown(j, first) < fixed)) {
      return Optional.empty();
    }
    List<V> start = cut(pass.algebra().ring(), shifts, operator.start(pass.domain()), first);
    if (!Regularity.holds(Trial.of(pass, operator, shifts, start, first + 2), first)) {
      return Optional.empty();
    }
    int[] degrees = new int[operator.size()];
    Arrays.fill(degrees, FIRST_PROBES);
    Trial<V, C> trial = Trial.of(pass, operator, shifts, start, first + FIRST_PROBES + 1);
    Arrays.setAll(degrees, new Linearisation<>(trial, first, degrees, null)::leadingDegree);
    return Optional.of(new Newton(operator, shifts, first, degrees));
  }

  /**
   * At least n terms of each unknown. There are fewer if the input is truncated, which their O term
   * says, or if the leading matrix of a step is singular, which leaves the O term provisional.
   */
  <V, C> List<Series<V>> solve(Expansion<V, C> expansion, int n) {
    SeriesRing<V, C> ring = expansion.algebra().ring();
    int goal = first;
    for (int j = 0; j < operator.size(); j++) {
      goal = Math.max(goal, n - shifts.inUnknown(j, 0));
    }
    List<V> polynomials = cut(ring, shifts, operator.start(expansion.domain()), first);
    Linearisation<V, C> linear = null;
    int confirmed = first - 1;
    int step = first;
    while (true) {
      int lasting = linear == null ? 0 : linear.lastingWidth();
      int end = lasting == 0 ? nextStep(step, goal) : Math.min(goal, step + lasting);
      Growth.requireRoom(expansion.domain(), polynomials, goal);
      Trial<V, C> trial = Trial.of(expansion, operator, shifts, polynomials, end);
      int reached = Math.min(step, trial.satisfied());
      boolean truncated = reached == trial.visible() && reached < end;
      if (reached <= confirmed || reached == goal || truncated) {
        return series(expansion.algebra(), polynomials, Math.max(reached, confirmed), !truncated);
      }
      confirmed = reached;
      if (reached < step || trial.visible() < end) {
        polynomials = cut(ring, shifts, polynomials, reached);
        end = Math.min(trial.visible(), nextStep(reached, goal));
        trial = Trial.of(expansion, operator, shifts, polynomials, end);
        linear = new Linearisation<>(trial, reached, degrees, null);
      } else if (linear == null || lasting == 0) {
        linear = new Linearisation<>(trial, reached, degrees, linear);
      }
      List<V> correction =
          linear.solve(trial.terms(reached), reached, Math.min(linear.width(), end - reached));
      step = reached + ring.length(correction.get(0));
      polynomials = corrected(ring, polynomials, correction, reached, step);
    }
  }

  /** The furthest step within reach among those that lead to the goal by doubling. */
  private int nextStep(int step, int goal) {
    int width = goal - first;
    while (width > 2 * (step - first) + 1) {
      width /= 2;
    }
    return first + width;
  }

  private <V, C> List<V> corrected(
      SeriesRing<V, C> ring, List<V> polynomials, List<V> correction, int from, int to) {
    List<V> result = new ArrayList<>();
    for (int j = 0; j < polynomials.size(); j++) {
      int n = shifts.inUnknown(j, to);
      V shifted = ring.slice(correction.get(j), -shifts.inUnknown(j, from), n);
      result.add(ring.subtract(polynomials.get(j), shifted, n));
    }
    return result;
  }

  private static <V, C> List<V> cut(
      SeriesRing<V, C> ring, Shifts shifts, List<V> polynomials, int step) {
    return IntStream.range(0, polynomials.size())
        .mapToObj(j -> ring.slice(polynomials.get(j), 0, shifts.inUnknown(j, step)))
        .toList();
  }

  private <V, C> List<Series<V>> series(
      SeriesAlgebra<V, C> algebra, List<V> polynomials, int step, boolean provisional) {
    return IntStream.range(0, polynomials.size())
        .mapToObj(
            j ->
                algebra.series(
                    polynomials.get(j), 0, 1, new Order(shifts.inUnknown(j, step), provisional)))
        .toList();
  }
}
