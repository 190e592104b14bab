package io.github.symjaseries.core.generic;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.hipparchus.FieldElement;

/**
 * Composition and reversion to n terms, with no division by an index. Baby steps and giant steps
 * take about 2 sqrt(n) products; input with s nonzero terms takes n single steps of O(ns) where
 * that is less.
 */
final class Composition<T extends FieldElement<T>> {
  private final CoefficientField<T> field;
  private final Recurrences<T> recurrences;

  Composition(CoefficientField<T> field) {
    this.field = field;
    this.recurrences = new Recurrences<>(field);
  }

  /** f(g), where g(0) = 0: Horner's rule in g^m over blocks of m terms of f (Brent and Kung). */
  List<T> compose(List<T> f, List<T> g, int n) {
    int[] outer = recurrences.support(f, 0, n);
    int length = outer.length == 0 ? 1 : outer[outer.length - 1] + 1;
    int m = stride(g, length, n);
    List<List<T>> powers = powers(g, m, n);
    List<T> h = List.of();
    for (int start = (length - 1) / m * m; start >= 0; start -= m) {
      // This partial sum is still to be multiplied by g^start, so fewer of its terms count.
      int needed = Math.max(0, n - start);
      List<T> carried = recurrences.multiply(h, powers.get(m), needed);
      List<T> block = f.subList(Math.min(start, f.size()), Math.min(start + m, f.size()));
      h = recurrences.unfold(needed, (unused, k) -> carried.get(k).add(combine(block, powers, k)));
    }
    return h;
  }

  /**
   * The reversion of f, where f(0) = 0 and f'(0) is a unit. By Lagrange's formula, with h = x/f,
   * its term k is the coefficient of x^(k-1) in f' h^(k+1).
   */
  List<T> revert(List<T> f, int n) {
    if (n <= 1) {
      return Collections.nCopies(n, field.getZero());
    }
    int length = n - 1;
    List<T> unit = recurrences.unfold(length, (unused, k) -> recurrences.get(f, k + 1));
    int m = stride(unit, n, n);
    List<List<T>> powers = powers(recurrences.divide(List.of(field.getOne()), unit, length), m, n);
    List<T> giant = recurrences.unfold(length, (unused, k) -> unit.get(k).multiply(k + 1));
    List<T> g = new ArrayList<>(List.of(field.getZero()));
    for (int exponent = 1; exponent <= n; exponent++) {
      if (exponent % m == 0) {
        giant =
            m == 1
                ? recurrences.divide(giant, unit, length)
                : recurrences.multiply(giant, powers.get(m), length);
      }
      if (exponent >= 2) {
        List<T> baby = powers.get(exponent % m);
        g.add(recurrences.convolution(baby, recurrences.support(baby, 0, n), giant, exponent - 2));
      }
    }
    return g;
  }

  /** The length of a giant step, when the given number of powers of g is needed. */
  private int stride(List<T> g, int count, int n) {
    int root = (int) Math.ceil(Math.sqrt(count));
    return (long) recurrences.support(g, 0, n).length * root <= n ? 1 : root;
  }

  /** g^0 to g^m. */
  private List<List<T>> powers(List<T> g, int m, int n) {
    List<List<T>> powers = new ArrayList<>(List.of(List.of(field.getOne())));
    for (int i = 0; i < m; i++) {
      powers.add(recurrences.multiply(powers.get(i), g, n));
    }
    return powers;
  }

  /** The coefficient of x^k in the sum of block_i g^i. */
  private T combine(List<T> block, List<List<T>> powers, int k) {
    ProductSum<T> sum = field.newSum();
    for (int i = 0; i < block.size(); i++) {
      T term = recurrences.get(powers.get(i), k);
      if (!term.isZero() && !block.get(i).isZero()) {
        sum.add(block.get(i), term);
      }
    }
    return sum.total();
  }
}
