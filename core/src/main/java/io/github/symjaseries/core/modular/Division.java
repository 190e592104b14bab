package io.github.symjaseries.core.modular;

import io.github.symjaseries.core.ntt.Modulus;
import io.github.symjaseries.core.ntt.Spectrum;

/** The quotient q = a/f to n terms, where f(0) is a unit. */
final class Division {
  private Division() {}

  static long[] of(ModularRing ring, long[] a, long[] f, int n) {
    return inPlace(ring, Terms.slice(a, 0, n), f);
  }

  /** Turns the terms of a into those of q. */
  static long[] inPlace(ModularRing ring, long[] a, long[] f) {
    return ring.prefersRecurrence(BlockCost.QUOTIENT, a.length, f)
        ? recurrence(ring.modulus(), a, f)
        : blockwise(ring, a, f);
  }

  /** Solves f q = a for one term after another. */
  static long[] recurrence(Modulus m, long[] a, long[] f) {
    long first = Terms.at(f, 0);
    if (first == 1 || a.length == 0) {
      return Recurrence.solve(m, f, a, null);
    }
    long unit = m.inverse(first);
    Terms.writeWeighted(m, a, 0, a.length, unit, 0, a, 0);
    return Recurrence.solve(m, Terms.weighted(m, f, Terms.length(f, a.length), unit, 0), a, null);
  }

  /**
   * Block k of q is 1/f times what the earlier blocks leave of block k of a. That takes five
   * transforms for each block: 10 of length n in all.
   */
  private static long[] blockwise(ModularRing ring, long[] a, long[] f) {
    Blocks q = new Blocks(ring, BlockCost.QUOTIENT, a, Terms.length(f, a.length));
    long[] block = Inverse.of(ring, f, q.size);
    Spectrum inverse = q.transform(block);
    q.setToProduct(0, a, inverse);
    OnlineProduct product = OnlineProduct.of(f, q);
    long[] quotient =
        q.solve(
            k -> {
              product.write(k, block);
              Terms.subtractFrom(ring.modulus(), a, k * q.size, block, q.length(k));
              q.setToProduct(k, block, inverse);
            });
    inverse.release();
    return quotient;
  }
}
