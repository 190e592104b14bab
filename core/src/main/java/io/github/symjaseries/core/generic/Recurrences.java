package io.github.symjaseries.core.generic;

import io.github.symjaseries.core.work.Interrupts;
import io.github.symjaseries.core.work.Limits;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.hipparchus.FieldElement;

/**
 * Products, quotients, exponentials and powers, one term after another.
 *
 * <p>Each is exact to n terms and costs O(ns) operations on coefficients, where s counts the
 * nonzero terms of the sparser factor, of the divisor, or of the argument.
 */
final class Recurrences<T extends FieldElement<T>> {
  private static final int REFERENCE_BYTES = 8;

  /** After this many terms, the rest are taken to be no smaller on average. */
  private static final int STEADY_TERMS = 1 << 15;

  private final CoefficientField<T> field;

  Recurrences(CoefficientField<T> field) {
    this.field = field;
  }

  /** Gives term k from the terms before it. */
  interface Rule<T> {
    T term(List<T> earlier, int k);
  }

  /**
   * The n terms that a rule defines. The sizes of terms are not known in advance, so each time that
   * the memory taken doubles, the heap must have room for it to double again.
   */
  List<T> unfold(int n, Rule<T> rule) {
    requireRoom(n);
    List<T> terms = new ArrayList<>(n);
    double taken = 0;
    double granted = 0;
    for (int k = 0; k < n; k++) {
      Interrupts.check();
      T term = rule.term(terms, k);
      terms.add(term);
      double bytes = term.isZero() ? 0 : field.bytes(term);
      taken += bytes;
      if (taken > granted) {
        double steady = k < STEADY_TERMS ? 0 : taken / k * (n - 1 - k);
        double expected = Math.max(taken, steady);
        Limits.requireMemory(Math.min(expected, bytes * (n - 1 - k)), "the rest of the series");
        granted = 2 * taken;
      }
    }
    return terms;
  }

  /** Throws unless the heap has room for a list of n terms, however small they are. */
  static void requireRoom(int n) {
    Limits.requireMemory((double) REFERENCE_BYTES * n, "the series");
  }

  T get(List<T> f, int k) {
    return k >= 0 && k < f.size() ? f.get(k) : field.getZero();
  }

  /** The indices of the nonzero terms from {@code from} and below n, in order. */
  int[] support(List<T> f, int from, int n) {
    return IntStream.range(from, Math.min(n, f.size())).filter(i -> !f.get(i).isZero()).toArray();
  }

  /** The sum of f_i g_(k-i) over the given indices i. */
  T convolution(List<T> f, int[] support, List<T> g, int k) {
    ProductSum<T> sum = field.newSum();
    for (int i : support) {
      if (i > k) {
        break;
      }
      if (k - i < g.size() && !g.get(k - i).isZero()) {
        sum.add(f.get(i), g.get(k - i));
      }
    }
    return sum.total();
  }

  List<T> multiply(List<T> f, List<T> g, int n) {
    int[] left = support(f, 0, n);
    int[] right = support(g, 0, n);
    return left.length <= right.length
        ? unfold(n, (unused, k) -> convolution(f, left, g, k))
        : unfold(n, (unused, k) -> convolution(g, right, f, k));
  }

  /** From g q = f, where g(0) is a unit. */
  List<T> divide(List<T> f, List<T> g, int n) {
    if (n == 0) {
      return List.of();
    }
    T unit = field.quotient(field.getOne(), get(g, 0));
    int[] support = support(g, 1, n);
    return unfold(n, (q, k) -> get(f, k).subtract(convolution(g, support, q, k)).multiply(unit));
  }

  /** From g' = f' g, where f(0) = 0. */
  List<T> exp(List<T> f, int n) {
    int[] support = support(f, 1, n);
    List<T> slope = weighted(f, field.getOne(), n);
    return unfold(
        n, (g, k) -> k == 0 ? field.getOne() : over(convolution(slope, support, g, k), k));
  }

  /**
   * Miller's recurrence, from f g' = e f' g, where f(0) = 1: k g_k is the sum of (e i - (k - i))
   * f_i g_(k-i). The exponent is added to nothing, which would round a small float away.
   */
  List<T> pow(List<T> f, T exponent, int n) {
    int[] support = support(f, 1, n);
    List<T> slope = weighted(f, exponent, n);
    List<T> derivative = new ArrayList<>(List.of(field.getZero()));
    return unfold(
        n,
        (g, k) -> {
          if (k == 0) {
            return field.getOne();
          }
          derivative.add(
              convolution(slope, support, g, k).subtract(convolution(f, support, derivative, k)));
          return over(derivative.get(k), k);
        });
  }

  T over(T a, long k) {
    return field.quotient(a, field.of(BigInteger.valueOf(k)));
  }

  /** The terms of factor times x f'. */
  private List<T> weighted(List<T> f, T factor, int n) {
    return unfold(Math.min(n, f.size()), (unused, i) -> f.get(i).multiply(factor.multiply(i)));
  }
}
