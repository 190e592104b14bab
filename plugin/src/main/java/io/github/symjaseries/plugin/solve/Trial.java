package io.github.symjaseries.plugin.solve;

import io.github.symjaseries.core.ring.SeriesRing;
import io.github.symjaseries.core.series.Series;
import io.github.symjaseries.core.work.Limits;
import io.github.symjaseries.plugin.graph.Expansion;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;

/**
 * Polynomials that stand for the unknowns, with their residuals G(A).
 *
 * @param end the step before which the residuals were asked for
 */
record Trial<V, C>(
    Expansion<V, C> expansion,
    Operator operator,
    Shifts shifts,
    List<V> polynomials,
    List<Series<V>> residuals,
    int end) {
  static <V, C> Trial<V, C> of(
      Expansion<V, C> expansion, Operator operator, Shifts shifts, List<V> polynomials, int end) {
    List<Series<V>> residuals = operator.apply(expansion, polynomials, shifts.inEquations(end));
    return new Trial<>(expansion, operator, shifts, polynomials, residuals, end);
  }

  SeriesRing<V, C> ring() {
    return expansion.algebra().ring();
  }

  /** The first step at which truncated input leaves a residual unknown, or else the end. */
  int visible() {
    return firstStep(Series::wholeOrder);
  }

  /** The first step at which a residual is not known to vanish. */
  int satisfied() {
    return firstStep(f -> Math.floorDiv(f.valuation(), f.ramification()));
  }

  private int firstStep(Function<Series<V>, Long> exponent) {
    long step = end;
    for (int i = 0; i < residuals.size(); i++) {
      step = Math.min(step, exponent.apply(residuals.get(i)) - shifts.inEquation(i, 0));
    }
    return (int) Math.max(step, Integer.MIN_VALUE);
  }

  /** The terms of each residual from a step to the end, at whole exponents. */
  List<V> terms(int step) {
    return IntStream.range(0, residuals.size()).mapToObj(i -> terms(i, step)).toList();
  }

  private V terms(int i, int step) {
    int d = residuals.get(i).ramification();
    int n = end - step;
    V terms =
        expansion
            .algebra()
            .padded(
                residuals.get(i),
                shifts.inEquation(i, step) * d,
                Limits.requireTerms((long) n * d));
    return d == 1 ? terms : ring().sample(terms, 0, d, n);
  }

  /** G(A + u) - G(A) from a step on, where u is that step's power of x in unknown j. */
  List<V> probe(int j, int step) {
    List<V> changed = new ArrayList<>(polynomials);
    changed.set(j, plusMonomial(ring(), polynomials.get(j), 1, shifts.inUnknown(j, step)));
    return minus(ring(), with(changed).terms(step), terms(step), end - step);
  }

  Trial<V, C> with(List<V> others) {
    return of(expansion, operator, shifts, others, end);
  }

  /** f + c x^k. */
  static <V, C> V plusMonomial(SeriesRing<V, C> ring, V f, int c, int k) {
    V monomial = ring.slice(ring.vector(1, i -> ring.scalars().of(c)), -k, k + 1);
    return ring.add(f, monomial, Math.max(ring.length(f), k + 1));
  }

  /** The first n terms of each difference. */
  static <V, C> List<V> minus(SeriesRing<V, C> ring, List<V> f, List<V> g, int n) {
    return IntStream.range(0, f.size())
        .mapToObj(i -> ring.subtract(f.get(i), g.get(i), n))
        .toList();
  }
}
