package io.github.symjaseries.core.modular;

import io.github.symjaseries.core.ntt.Modulus;
import io.github.symjaseries.core.work.Limits;
import io.github.symjaseries.core.work.Workers;
import java.util.Arrays;

/** Term-by-term work on arrays of residues. Terms outside an array are zero. */
final class Terms {
  private Terms() {}

  /** An array of n zeros, if the heap has room for it. */
  static long[] zeros(int n) {
    Limits.requireMemory((double) Long.BYTES * Limits.requireTerms(n), "the series");
    return new long[n];
  }

  /** The series 1, to n terms. */
  static long[] one(int n) {
    long[] one = zeros(n);
    if (n > 0) {
      one[0] = 1;
    }
    return one;
  }

  static long at(long[] f, int k) {
    return k >= 0 && k < f.length ? f[k] : 0;
  }

  /** The count of terms up to the last nonzero one below x^n. */
  static int length(long[] f, int n) {
    int length = Math.min(f.length, n);
    while (length > 0 && f[length - 1] == 0) {
      length--;
    }
    return length;
  }

  /** The exponent of the first nonzero term, or n if there is none below x^n. */
  static int valuation(long[] f, int n) {
    for (int k = 0; k < Math.min(f.length, n); k++) {
      if (f[k] != 0) {
        return k;
      }
    }
    return n;
  }

  /** A copy of the n terms from x^from on. */
  static long[] slice(long[] f, int from, int n) {
    long[] slice = zeros(n);
    int start = Math.max(0, from);
    long count = Math.min(f.length, (long) from + n) - start;
    if (count > 0) {
      System.arraycopy(f, start, slice, start - from, (int) count);
    }
    return slice;
  }

  /** f(x^step), to n terms. */
  static long[] stretch(long[] f, int step, int n) {
    long[] g = zeros(n);
    for (int k = 0; k < f.length && (long) k * step < n; k++) {
      g[k * step] = f[k];
    }
    return g;
  }

  static long[] add(Modulus m, long[] f, long[] g, int n) {
    long[] sum = slice(f, 0, n);
    for (int k = 0; k < Math.min(n, g.length); k++) {
      sum[k] = m.add(sum[k], g[k]);
    }
    return sum;
  }

  static long[] subtract(Modulus m, long[] f, long[] g, int n) {
    long[] difference = slice(f, 0, n);
    for (int k = 0; k < Math.min(n, g.length); k++) {
      difference[k] = m.subtract(difference[k], g[k]);
    }
    return difference;
  }

  /** Replaces the first terms of a block by the terms of f from x^from on, less those. */
  static void subtractFrom(Modulus m, long[] f, int from, long[] block, int count) {
    int present = Math.max(0, Math.min(count, f.length - from));
    Workers.inHalves(
        present,
        (first, end) -> {
          for (int k = first; k < end; k++) {
            block[k] = m.subtract(f[from + k], block[k]);
          }
        });
    negate(m, block, present, count - present);
  }

  /** Negates {@code count} terms in place, from x^from on. */
  static void negate(Modulus m, long[] f, int from, int count) {
    Workers.inHalves(
        count,
        (first, end) -> {
          for (int k = from + first; k < from + end; k++) {
            f[k] = m.negate(f[k]);
          }
        });
  }

  /** The first n terms of f, with term k multiplied by {@code first + k step}. */
  static long[] weighted(Modulus m, long[] f, int n, long first, long step) {
    long[] g = zeros(Math.min(n, f.length));
    writeWeighted(m, f, 0, g.length, first, step, g, 0);
    return g;
  }

  /** Writes {@code count} terms of c x f', from x^from on, to the target at an offset. */
  static void writeDerivative(
      Modulus m, long c, long[] f, int from, int count, long[] target, int offset) {
    int present = Math.max(0, Math.min(count, f.length - from));
    writeWeighted(m, f, from, present, m.multiply(c, m.reduce(from)), c, target, offset);
    Arrays.fill(target, offset + present, offset + count, 0);
  }

  /** Writes {@code count} terms from x^from on, times {@code first + k step}, at an offset. */
  static void writeWeighted(
      Modulus m, long[] f, int from, int count, long first, long step, long[] target, int offset) {
    Workers.inHalves(
        count,
        (start, end) -> {
          long weight = m.add(first, m.multiply(step, m.reduce(start)));
          for (int k = start; k < end; k++) {
            target[offset + k] = m.multiply(f[from + k], weight);
            weight = m.add(weight, step);
          }
        });
  }

  static long[] scale(Modulus m, long[] f, long factor) {
    return factor == 1 ? f : weighted(m, f, f.length, factor, 0);
  }

  /** f(factor x), from the first n terms of f, which has that many. */
  static long[] dilate(Modulus m, long[] f, int n, long factor) {
    long[] g = zeros(n);
    long power = 1;
    for (int k = 0; k < g.length; k++) {
      g[k] = m.multiply(f[k], power);
      power = m.multiply(power, factor);
    }
    return g;
  }
}
