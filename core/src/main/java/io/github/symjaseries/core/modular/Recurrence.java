package io.github.symjaseries.core.modular;

import io.github.symjaseries.core.ntt.Modulus;
import io.github.symjaseries.core.work.Cutoff;
import io.github.symjaseries.core.work.Interrupts;
import org.jspecify.annotations.Nullable;

/**
 * Turns a into the g with g[k] = w[k] (a[k] - the sum of f[j] g[k - j] over j from 1), one term
 * after another: O(n s) for s nonzero terms in f.
 */
final class Recurrence {
  /** Quads beat a {@link Stencil} if one term of f in this many is not zero. */
  private static final int QUAD_DENSITY = Cutoff.of("quadDensity", 6);

  private Recurrence() {}

  /** Works in place. Null stands for weights of 1. */
  static long[] solve(Modulus m, long[] f, long[] a, long @Nullable [] weights) {
    int length = Terms.length(f, a.length);
    if (QuadSolver.suits(m, length) && isDense(f, length)) {
      byQuads(m, f, length, a, weights);
      return a;
    }
    Stencil stencil = new Stencil(m, f, length);
    for (int k = 0; k < a.length; k++) {
      long rest = m.subtract(a[k], stencil.apply(a, k));
      a[k] = weights == null ? rest : m.multiply(rest, weights[k]);
    }
    return a;
  }

  /** Counts the nonzero terms a quad at a time, by the sign bits of their negatives. */
  private static boolean isDense(long[] f, int length) {
    long missing = length / QUAD_DENSITY;
    for (int k = 0; k + Quad.TERMS <= length && missing > 0; k += Quad.TERMS) {
      missing -= (-f[k] >>> 63) + (-f[k + 1] >>> 63) + (-f[k + 2] >>> 63) + (-f[k + 3] >>> 63);
    }
    return missing <= 0;
  }

  /** Once all of f is in use, the oldest quad of g drops out at each step. */
  private static void byQuads(
      Modulus m, long[] f, int length, long[] g, long @Nullable [] weights) {
    QuadSolver solver = QuadSolver.start(m, f);
    Quad top = solver.factor;
    Quad oldest = solver.found;
    Quad newest = oldest;
    top.set(m.value(), f, 0);
    for (int k = 0, pairs = 0; k < g.length; k += Quad.TERMS) {
      if (k >= length) {
        Interrupts.check();
        oldest = oldest.next;
      } else if (k > 0) {
        top = top.next;
        top.set(m.value(), f, k);
        pairs++;
      }
      solver.sums.addProducts(oldest, top, pairs);
      solver.find(g, k, weights, newest);
      newest = newest.next;
    }
  }
}
