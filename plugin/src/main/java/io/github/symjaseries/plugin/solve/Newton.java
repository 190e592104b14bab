package io.github.symjaseries.plugin.solve;

import io.github.symjaseries.core.ring.SeriesRing;
import io.github.symjaseries.core.series.Order;
import io.github.symjaseries.core.series.Series;
import io.github.symjaseries.core.series.SeriesAlgebra;
import io.github.symjaseries.core.series.Summation;
import io.github.symjaseries.plugin.graph.Expansion;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/**
 * Newton's method, from first terms for which {@link Indicial} gives the leading matrix of every
 * later step.
 *
 * <p>If G is linear to leading order at the step s, then at a step t it is so for t - s more terms,
 * and the known length nearly doubles. A term counts only once the residual of the next trial
 * confirms it, and it is unique because the leading matrix of its step is invertible. Modulo m that
 * matrix must be a unit, so the terms are the residues of the exact ones.
 */
final class Newton {
  private final Indicial indicial;
  private final Operator operator;
  private final Shifts shifts;
  private final int first;

  Newton(Indicial indicial) {
    this.indicial = indicial;
    this.operator = indicial.operator();
    this.shifts = indicial.shifts();
    this.first = indicial.first();
  }

  /** Whether the method starts from the known terms, and gives them all back. */
  <V, C> boolean starts(Expansion<V, C> pass) {
    SeriesAlgebra<V, C> algebra = pass.algebra();
    List<V> given = operator.start(pass.domain());
    List<V> start = cut(algebra.ring(), shifts, given, first);
    if (Trial.of(pass, operator, shifts, start, first).satisfied() < first) {
      return false;
    }
    int n = operator.prefix().get(0).size();
    if (IntStream.range(0, given.size()).allMatch(j -> shifts.inUnknown(j, first) >= n)) {
      return true;
    }
    List<Series<V>> solved = solve(pass, n);
    for (int j = 0; j < given.size(); j++) {
      Series<V> gap =
          Summation.subtract(pass.at(n).algebra(), solved.get(j), algebra.polynomial(given.get(j)));
      if (gap.valuation() < algebra.ring().length(given.get(j))) {
        return false;
      }
    }
    return true;
  }

  /**
   * At least n terms of each unknown. There are fewer if the input is truncated, which their O term
   * says, or if the leading matrix of a step is singular, which leaves the O term provisional.
   *
   * @throws NotInvertibleException if that matrix is singular only modulo m
   */
  <V, C> List<Series<V>> solve(Expansion<V, C> expansion, int n) {
    SeriesRing<V, C> ring = expansion.algebra().ring();
    int goal = first;
    for (int j = 0; j < operator.size(); j++) {
      goal = Math.max(goal, n - shifts.inUnknown(j, 0));
    }
    goal = Math.min(goal, indicial.resonance().orElse(goal));
    indicial.determinant().requireUnits(expansion.domain(), first, goal);
    int[] degrees = indicial.degrees().stream().mapToInt(d -> d).toArray();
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
