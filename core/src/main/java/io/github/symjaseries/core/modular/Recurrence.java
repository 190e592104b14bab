package io.github.symjaseries.core.modular;

import io.github.symjaseries.core.ntt.Modulus;
import org.jspecify.annotations.Nullable;

/**
 * Turns a into the g with g[k] = w[k] (a[k] - the sum of f[j] g[k - j] over j from 1), one term
 * after another: O(n s) for s nonzero terms in f.
 */
final class Recurrence {
  private Recurrence() {}

  /** Works in place. Null stands for weights of 1. */
  static long[] solve(Modulus m, long[] f, long[] a, long @Nullable [] weights) {
    int length = Terms.length(f, a.length);
    if (RowRecurrence.suits(m, length) && hasTerms(f, length, length / RowRecurrence.GAIN / 2)) {
      new RowRecurrence(m, f, length, a, weights).solve();
      return a;
    }
    Stencil stencil = new Stencil(m, f, a.length);
    for (int k = 0; k < a.length; k++) {
      long rest = m.subtract(a[k], stencil.apply(a, k));
      a[k] = weights == null ? rest : m.multiply(rest, weights[k]);
    }
    return a;
  }

  private static boolean hasTerms(long[] f, int length, int count) {
    int missing = count;
    for (int k = 1; k < length && missing > 0; k++) {
      missing -= f[k] != 0 ? 1 : 0;
    }
    return missing == 0;
  }
}
