package io.github.symjaseries.core.modular;

import io.github.symjaseries.core.ntt.Modulus;
import io.github.symjaseries.core.work.Interrupts;

/** A short or sparse polynomial without its constant term, ready to be applied term by term. */
final class Stencil {
  /** Terms between two looks for an interrupt. */
  static final int CHECK_EVERY = 256;

  private final Modulus modulus;
  private final int length;
  private final boolean dense;

  /** All the terms if the polynomial is dense; else the nonzero ones, with their exponents. */
  private final long[] values;

  private final int[] exponents;
  private int reached;

  /** Takes the terms of f from x to x^(n-1). */
  Stencil(Modulus modulus, long[] f, int n) {
    this.modulus = modulus;
    length = Terms.length(f, n);
    int count = 0;
    for (int k = 1; k < length; k++) {
      count += f[k] != 0 ? 1 : 0;
    }
    dense = 2 * count >= length;
    values = dense ? f : new long[count];
    exponents = new int[dense ? 0 : count];
    for (int k = 1, i = 0; i < exponents.length; k++) {
      if (f[k] != 0) {
        values[i] = f[k];
        exponents[i++] = k;
      }
    }
  }

  /** The products that applying f to n terms takes. Counting stops once it passes the limit. */
  static long products(long[] f, int n, long limit) {
    long products = 0;
    for (int k = 1; k < Math.min(n, f.length) && products <= limit; k++) {
      products += f[k] != 0 ? n - k : 0;
    }
    return products;
  }

  /** The sum of f[j] g[k - j] over j from 1 to k, where g has k terms or more. k must not fall. */
  long apply(long[] g, int k) {
    if (k % CHECK_EVERY == 0) {
      Interrupts.check();
    }
    if (dense) {
      return Dot.of(modulus, values, g, k, 1, Math.min(k + 1, length));
    }
    while (reached < exponents.length && exponents[reached] <= k) {
      reached++;
    }
    return Dot.sparse(modulus, values, exponents, reached, g, k);
  }
}
