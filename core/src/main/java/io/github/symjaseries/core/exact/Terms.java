package io.github.symjaseries.core.exact;

import static io.github.symjaseries.core.exact.Rationals.Q;

import io.github.symjaseries.core.exact.integer.Gcd;
import io.github.symjaseries.core.work.Limits;
import java.util.Arrays;
import java.util.function.IntFunction;
import org.hipparchus.fraction.BigFraction;

/** Where the nonzero terms of a polynomial lie, and moves that do no arithmetic. */
final class Terms {
  private Terms() {}

  static BigFraction[] zeros(int n) {
    Limits.requireMemory((double) Long.BYTES * Limits.requireTerms(n), "the exact series");
    BigFraction[] zeros = new BigFraction[n];
    Arrays.fill(zeros, BigFraction.ZERO);
    return zeros;
  }

  static BigFraction get(BigFraction[] f, long k) {
    return k >= 0 && k < f.length ? f[(int) k] : BigFraction.ZERO;
  }

  /** Computes n terms in order, and stops early if they are not going to fit. */
  static BigFraction[] generate(int n, IntFunction<BigFraction> term) {
    BigFraction[] f = zeros(n);
    Forecast forecast = new Forecast(n);
    for (int k = 0; k < n; k++) {
      f[k] = term.apply(k);
      forecast.add(f[k]);
    }
    return f;
  }

  /** The n terms from x^from on, for {@code from} of either sign. */
  static BigFraction[] slice(BigFraction[] f, int from, int n) {
    if (from == 0 && n == f.length) {
      return f;
    }
    BigFraction[] slice = zeros(n);
    int first = Math.max(0, from);
    long count = Math.min(f.length, (long) from + n) - first;
    if (count > 0) {
      System.arraycopy(f, first, slice, first - from, (int) count);
    }
    return slice;
  }

  /** The polynomial f modulo x^n, without trailing zeros. */
  static BigFraction[] trimmed(BigFraction[] f, int n) {
    int length = Math.min(n, f.length);
    while (length > 0 && Q.isZero(f[length - 1])) {
      length--;
    }
    return slice(f, 0, length);
  }

  /** The index of the first nonzero term, or the length if there is none. */
  static int valuation(BigFraction[] f) {
    int k = 0;
    while (k < f.length && Q.isZero(f[k])) {
      k++;
    }
    return k;
  }

  /** f/x^v modulo x^n, without trailing zeros. */
  static BigFraction[] lowered(BigFraction[] f, int v, int n) {
    return trimmed(slice(f, v, Math.max(0, Math.min(n, f.length - v))), n);
  }

  /** The indices of the nonzero terms, in order. */
  static int[] support(BigFraction[] f) {
    int[] support = new int[f.length];
    int count = 0;
    for (int k = 0; k < f.length; k++) {
      if (!Q.isZero(f[k])) {
        support[count++] = k;
      }
    }
    return Arrays.copyOf(support, count);
  }

  /** The greatest s such that all are polynomials in x^s, or 1 if they are constants. */
  static int stride(BigFraction[]... polynomials) {
    long stride = 0;
    for (BigFraction[] f : polynomials) {
      for (int k = 1; k < f.length && stride != 1; k++) {
        stride = Q.isZero(f[k]) ? stride : Gcd.of(stride, k);
      }
    }
    return (int) Math.max(1, stride);
  }

  /** How many multiples of the stride lie below n. */
  static int multiples(int stride, int n) {
    return n == 0 ? 0 : (n - 1) / stride + 1;
  }

  /** The g with g(x^stride) = f. */
  static BigFraction[] compressed(BigFraction[] f, int stride) {
    return stride == 1 ? f : sample(f, 0, stride, multiples(stride, f.length));
  }

  /** The n terms at {@code from, from + step, ...}. */
  static BigFraction[] sample(BigFraction[] f, int from, int step, int n) {
    BigFraction[] g = zeros(n);
    for (int k = 0; k < n; k++) {
      g[k] = get(f, from + (long) k * step);
    }
    return g;
  }

  /** n terms of x^offset f(x^stride). */
  static BigFraction[] spread(BigFraction[] f, int stride, int offset, int n) {
    if (stride == 1) {
      return slice(f, -offset, n);
    }
    BigFraction[] g = zeros(n);
    for (int k = 0; k < f.length && offset + (long) k * stride < n; k++) {
      g[offset + k * stride] = f[k];
    }
    return g;
  }
}
