package io.github.symjaseries.core.modular;

import io.github.symjaseries.core.ntt.Spectrum;

/** f(g) to n terms, where g(0) = 0. It never divides, so it serves every modulus. */
final class Composition {
  private Composition() {}

  static long[] of(ModularRing ring, long[] f, long[] g, int n) {
    int valuation = Terms.valuation(g, n);
    if (valuation == n) {
      return Terms.slice(Terms.slice(f, 0, 1), 0, n);
    }
    int length = Terms.length(f, (n - 1) / valuation + 1);
    if (Terms.length(g, n) == valuation + 1) {
      return Terms.stretch(Terms.dilate(ring.modulus(), f, length, g[valuation]), valuation, n);
    }
    if (prefersHorner(length, n)) {
      return horner(ring, f, length, g, n);
    }
    GraeffeStep first = GraeffeStep.first(ring, g, n, true);
    long[] composition = topOfQuotient(first, f, length);
    first.minusX.release();
    return Terms.slice(composition, 0, n);
  }

  /** Each of the log n steps of the general method costs about two products. */
  static boolean prefersHorner(int length, int n) {
    return length <= 2 * (Integer.SIZE - Integer.numberOfLeadingZeros(n));
  }

  private static long[] horner(ModularRing ring, long[] f, int length, long[] g, int n) {
    long[] h = Terms.zeros(n);
    for (int k = length - 1; k >= 0; k--) {
      h = Product.of(ring, h, g, n);
      h[0] = f[k];
    }
    return h;
  }

  /**
   * Kinoshita and Li's method, O(n log^2 n): f(g) is the term in y^0 of f(1/y)/(1 - y g).
   *
   * <p>For a step's Q of degree d in y, this gives the terms in y^(1-d) to y^0 of f(1/y)/Q. They
   * come from twice as many of f(1/y)/V, times Q(-x, y). After the last step, V is 1.
   */
  private static long[] topOfQuotient(GraeffeStep step, long[] f, int length) {
    long[] terms;
    if (step.isLast()) {
      terms = new long[step.size];
      for (int k = 0; k < length; k++) {
        terms[step.size - 1 - k] = f[k];
      }
    } else {
      terms = topOfQuotient(step.next(), f, length);
    }
    Spectrum inner = step.transform(terms, 0, 1, false);
    step.gather(step.even.multiplyBy(inner), step.size, step.size / 2, terms, 0, 2);
    step.gather(step.odd.multiplyBy(inner), step.size, step.size / 2, terms, 1, 2);
    inner.release();
    return terms;
  }
}
