package io.github.symjaseries.plugin.solve;

import io.github.symjaseries.core.ring.Scalars;
import io.github.symjaseries.core.ring.SeriesRing;
import io.github.symjaseries.core.series.Series;
import io.github.symjaseries.core.series.SeriesAlgebra;
import io.github.symjaseries.core.series.Summation;
import io.github.symjaseries.plugin.graph.Expansion;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/** Tells whether the known terms of a solution are enough for Newton's method. */
final class Regularity {
  private Regularity() {}

  /**
   * By how much each equation raises the exponent of a change in each unknown, just beyond the
   * known terms. Where the change does not show, this is a lower bound.
   */
  static <V, C> long[][] gains(Expansion<V, C> pass, Operator operator) {
    SeriesAlgebra<V, C> algebra = pass.at(SeriesAlgebra.UNBOUNDED).algebra();
    List<V> start = operator.start(pass.domain());
    int length = operator.prefix().get(0).size();
    long[] wanted =
        Constraints.expand(operator.residuals(), length).stream()
            .mapToLong(r -> r.series().order().isExact() ? 0 : r.series().wholeOrder())
            .map(order -> Math.max(order, length) + length)
            .toArray();
    List<Series<V>> base = operator.apply(pass, start, wanted);
    long[][] gains = new long[operator.size()][operator.size()];
    for (int j = 0; j < operator.size(); j++) {
      List<V> changed = new ArrayList<>(start);
      changed.set(j, Trial.plusMonomial(algebra.ring(), start.get(j), 1, length));
      List<Series<V>> values = operator.apply(pass, changed, wanted);
      for (int i = 0; i < operator.size(); i++) {
        Series<V> change = Summation.subtract(algebra, values.get(i), base.get(i));
        long valuation = Math.floorDiv(change.valuation(), change.ramification());
        gains[i][j] = Math.min(valuation, wanted[i]) - length;
      }
    }
    return gains;
  }

  /**
   * Whether the trial solves the equations before a step, and at that step and the next the
   * residuals are affine in the new coefficients, with an invertible matrix.
   */
  static <V, C> boolean holds(Trial<V, C> trial, int step) {
    return trial.satisfied() >= step
        && trial.visible() > step + 1
        && isRegular(trial, step)
        && isRegular(trial, step + 1);
  }

  /** Changes all unknowns at once, and recovers the changes through the matrix. */
  private static <V, C> boolean isRegular(Trial<V, C> trial, int step) {
    SeriesRing<V, C> ring = trial.ring();
    List<List<V>> columns = new ArrayList<>();
    List<V> changed = new ArrayList<>();
    for (V f : trial.polynomials()) {
      int j = columns.size();
      columns.add(trial.probe(j, step));
      changed.add(Trial.plusMonomial(ring, f, j + 2, trial.shifts().inUnknown(j, step)));
    }
    Trial<V, C> moved = trial.with(changed);
    if (moved.satisfied() < Math.min(step, trial.satisfied())) {
      return false;
    }
    Scalars<C> scalars = ring.scalars();
    return Elimination.solve(
            ring, columns, Trial.minus(ring, moved.terms(step), trial.terms(step), 1), 1)
        .filter(
            u ->
                IntStream.range(0, u.size())
                    .allMatch(
                        j ->
                            scalars.isZero(
                                scalars.subtract(ring.get(u.get(j), 0), scalars.of(j + 2)))))
        .isPresent();
  }
}
