package io.github.symjaseries.plugin.solve;

import io.github.symjaseries.core.ring.Scalars;
import io.github.symjaseries.core.ring.SeriesRing;
import io.github.symjaseries.core.work.Interrupts;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * The derivative L of G at a trial, measured by differences, so that long sums cost no more than
 * their values. It only proposes the next terms: the residual confirms them, and {@link Indicial}
 * shows that there are no others.
 *
 * <p>For a differential operator of order r, x^-k L x^k is a polynomial in k of degree r whose
 * coefficients are series. Newton's forward differences of the probes at k = t, t + 1, ... give it
 * as the sum of D_d binomial(k - t, d). A[x^2] adds nothing within the width that is looked at. For
 * any other operator the differences do not end: A[x A[x]] has degree m at the m-th term, so the
 * first few differences still serve for a few terms at every k; for A[2x] they serve at the probed
 * k alone.
 */
final class Linearisation<V, C> {
  /** The most differences that are taken. */
  private static final int MAX_DEGREE = 24;

  /** Differences that ended over this many terms are expected to end there at later steps too. */
  private static final int TELLING_WIDTH = 32;

  private final SeriesRing<V, C> ring;
  private final int origin;

  /** D_d/d!, by unknown, then d, then equation. */
  private final List<List<List<V>>> differences = new ArrayList<>();

  private int width;
  private int firstMisfit = Integer.MAX_VALUE;

  /**
   * Probes a trial from a step to its end.
   *
   * @param degrees for each unknown, the degree below which a vanishing difference is an accident
   * @param earlier one of an earlier step that proved right, which may save a probe
   */
  Linearisation(Trial<V, C> trial, int step, int[] degrees, @Nullable Linearisation<V, C> earlier) {
    this.ring = trial.ring();
    this.origin = step;
    this.width = trial.end() - step;
    for (int j = 0; j < degrees.length; j++) {
      int probes =
          earlier != null
                  && earlier.width >= TELLING_WIDTH
                  && earlier.firstMisfit == Integer.MAX_VALUE
              ? earlier.differences.get(j).size()
              : Integer.MAX_VALUE;
      differences.add(measure(trial, j, degrees[j], probes));
    }
  }

  private List<List<V>> measure(Trial<V, C> trial, int j, int degree, int probes) {
    Scalars<C> scalars = ring.scalars();
    List<List<V>> scaled = new ArrayList<>();
    List<List<V>> diagonal = new ArrayList<>();
    C factorial = scalars.of(1);
    int window = trial.end() - origin;
    for (int d = 0; d < Math.min(window, probes); d++) {
      List<V> difference = trial.probe(j, origin + d);
      for (int e = 0; e < d; e++) {
        difference = Trial.minus(ring, difference, diagonal.set(e, difference), window - d);
      }
      diagonal.add(difference);
      int valuation = valuation(difference, window - d);
      if (d > degree && valuation == window - d) {
        break;
      }
      factorial = scalars.multiply(factorial, scalars.of(Math.max(1, d)));
      if (d > MAX_DEGREE || !scalars.isUnit(factorial)) {
        firstMisfit = Math.min(firstMisfit, d > degree ? valuation : 0);
        width = Math.min(width, d + (d > degree ? valuation : 0));
        break;
      }
      C weight = scalars.divide(scalars.of(1), factorial);
      scaled.add(difference.stream().map(f -> ring.scale(f, weight)).toList());
    }
    return scaled;
  }

  private int valuation(List<V> vectors, int n) {
    int first = n;
    for (V f : vectors) {
      int k = 0;
      while (k < first && ring.isZero(f, k)) {
        k++;
      }
      first = k;
    }
    return first;
  }

  /** For how many steps from the probed one on this is L. */
  int width() {
    return width;
  }

  /** For how many steps from any later one on this is L, if the differences did not end; else 0. */
  int lastingWidth() {
    return firstMisfit == Integer.MAX_VALUE ? 0 : firstMisfit;
  }

  /**
   * The u with L u = right, for n steps from the given one. It is shorter if the leading matrix is
   * singular at one of them. The cost is O(M(n)) for order 0, and else O(M(n) log n) by halving.
   */
  List<V> solve(List<V> right, int step, int n) {
    Interrupts.check();
    if (n == 1 || differences.stream().allMatch(d -> d.size() == 1)) {
      List<List<V>> columns =
          differences.stream().map(d -> n == 1 ? leading(d, step) : d.get(0)).toList();
      return Elimination.solve(ring, columns, right, n).orElseGet(() -> slices(right, 0, 0));
    }
    int half = n / 2;
    List<V> low = solve(slices(right, 0, half), step, half);
    if (ring.length(low.get(0)) < half) {
      return low;
    }
    List<V> high = solve(remainder(right, low, step, half, n), step + half, n - half);
    int length = half + ring.length(high.get(0));
    return IntStream.range(0, low.size())
        .mapToObj(j -> ring.add(low.get(j), ring.slice(high.get(j), -half, length), length))
        .toList();
  }

  /** The terms of right - L u from {@code half} to n, where u starts at the step. */
  private List<V> remainder(List<V> right, List<V> u, int step, int half, int n) {
    List<V> rest = slices(right, half, n - half);
    for (int j = 0; j < u.size(); j++) {
      V weighted = u.get(j);
      for (int d = 0; d < differences.get(j).size(); d++) {
        weighted = d == 0 ? weighted : ring.timesIndex(weighted, (long) step - origin - d + 1);
        List<V> products = new ArrayList<>();
        for (V coefficient : slices(differences.get(j).get(d), 0, n)) {
          products.add(ring.slice(ring.multiply(coefficient, weighted, n), half, n - half));
        }
        rest = Trial.minus(ring, rest, products, n - half);
      }
    }
    return rest;
  }

  /** One column of the leading matrix at a step, by Horner's rule on falling powers. */
  private List<V> leading(List<List<V>> column, int step) {
    Scalars<C> scalars = ring.scalars();
    List<V> entries = new ArrayList<>();
    for (int i = 0; i < differences.size(); i++) {
      C sum = scalars.of(0);
      for (int d = column.size() - 1; d >= 0; d--) {
        sum = scalars.multiply(sum, scalars.of((long) step - origin - d));
        sum = scalars.add(sum, ring.get(column.get(d).get(i), 0));
      }
      C entry = sum;
      entries.add(ring.vector(1, k -> entry));
    }
    return entries;
  }

  private List<V> slices(List<V> vectors, int from, int n) {
    return vectors.stream().map(f -> ring.slice(f, from, n)).toList();
  }
}
