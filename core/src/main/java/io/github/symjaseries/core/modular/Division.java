package io.github.symjaseries.core.modular;

import io.github.symjaseries.core.ntt.Modulus;
import io.github.symjaseries.core.ntt.Spectrum;

/** The quotient q = a/f and the inverse, to n terms, where f(0) is a unit. */
final class Division {
  private Division() {}

  static long[] inverse(ModularRing ring, long[] f, int n) {
    return solve(ring, BlockCost.INVERSE, Terms.slice(new long[] {1}, 0, n), f);
  }

  static long[] of(ModularRing ring, long[] a, long[] f, int n) {
    return inPlace(ring, Terms.slice(a, 0, n), f);
  }

  /** Turns the terms of a into those of q. */
  static long[] inPlace(ModularRing ring, long[] a, long[] f) {
    return solve(ring, BlockCost.QUOTIENT, a, f);
  }

  private static long[] solve(ModularRing ring, BlockCost cost, long[] a, long[] f) {
    return ring.prefersRecurrence(cost, a.length, f)
        ? recurrence(ring.modulus(), a, f)
        : blockwise(ring, cost, a, f);
  }

  /** Solves f q = a for one term after another: O(n s) for s nonzero terms in f. */
  private static long[] recurrence(Modulus m, long[] q, long[] f) {
    long unit = q.length == 0 ? 1 : m.inverse(Terms.at(f, 0));
    Stencil stencil = new Stencil(m, f, q.length);
    for (int k = 0; k < q.length; k++) {
      long rest = m.subtract(q[k], stencil.apply(q, k));
      q[k] = unit == 1 ? rest : m.multiply(rest, unit);
    }
    return q;
  }

  /**
   * Block k of q is 1/f times what the earlier blocks leave of block k of a. That takes five
   * transforms for each block: 10 of length n in all.
   */
  private static long[] blockwise(ModularRing ring, BlockCost cost, long[] a, long[] f) {
    Blocks q = new Blocks(ring, cost, a, Terms.length(f, a.length));
    long[] block = inverse(ring, f, q.size);
    Spectrum inverse;
    if (cost == BlockCost.INVERSE) {
      q.start(block);
      inverse = q.spectrum(0);
    } else {
      inverse = q.transform(block);
      q.setToProduct(0, a, inverse);
    }
    OnlineProduct product = OnlineProduct.of(f, q);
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
