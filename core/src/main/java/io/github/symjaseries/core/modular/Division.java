package io.github.symjaseries.core.modular;

import io.github.symjaseries.core.ntt.Modulus;
import io.github.symjaseries.core.ntt.Spectrum;

/** The quotient q = a/f and the inverse, to n terms, where f(0) is a unit. */
final class Division {
  private static final long[] ONE = {1};

  private Division() {}

  static long[] inverse(ModularRing ring, long[] f, int n) {
    return of(ring, ONE, f, n);
  }

  static long[] of(ModularRing ring, long[] a, long[] f, int n) {
    BlockCost cost = isOne(a, n) ? BlockCost.INVERSE : BlockCost.QUOTIENT;
    return ring.prefersRecurrence(cost, n, f)
        ? recurrence(ring, a, f, n)
        : blockwise(ring, cost, a, f, n);
  }

  private static boolean isOne(long[] a, int n) {
    return Terms.length(a, n) == 1 && a[0] == 1;
  }

  /** Solves f q = a for one term after another: O(n s) for s nonzero terms in f. */
  private static long[] recurrence(ModularRing ring, long[] a, long[] f, int n) {
    Modulus m = ring.modulus();
    long unit = n == 0 ? 1 : m.inverse(Terms.at(f, 0));
    Stencil stencil = new Stencil(m, f, n);
    long[] q = Terms.zeros(n);
    for (int k = 0; k < n; k++) {
      long rest = m.subtract(Terms.at(a, k), stencil.apply(q, k));
      q[k] = unit == 1 ? rest : m.multiply(rest, unit);
    }
    return q;
  }

  /**
   * Block k of q is 1/f times what the earlier blocks leave of block k of a. That takes five
   * transforms for each block: 10 of length n in all.
   */
  private static long[] blockwise(ModularRing ring, BlockCost cost, long[] a, long[] f, int n) {

    Blocks q = new Blocks(ring, cost, n, Terms.length(f, n));
    long[] block = inverse(ring, f, q.size);
    Spectrum inverse;
    if (cost == BlockCost.INVERSE) {
      q.start(block);
      inverse = q.spectrum(0);
    } else {
      inverse = q.transform(block);
      q.setToProduct(0, a, inverse);
    }
    OnlineProduct product = new OnlineProduct(f, q);
    long[] quotient =
        q.solve(
            product::prepare,
            k -> {
              product.finish(k, block);
              Terms.subtractFrom(ring.modulus(), a, k * q.size, block, q.length(k));
              q.setToProduct(k, block, inverse);
            });
    inverse.release();
    return quotient;
  }
}
