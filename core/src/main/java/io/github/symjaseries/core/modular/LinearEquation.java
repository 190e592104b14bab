package io.github.symjaseries.core.modular;

import io.github.symjaseries.core.ntt.Modulus;
import io.github.symjaseries.core.ntt.Spectrum;

/**
 * The g with g(0) = 1 and x (a g)' = b g for b = c x f', to n terms, where a(0) = 1 and the
 * integers below n are units.
 *
 * <p>With a = c = 1 that is exp f. With a = f and c = e + 1 it is f^e.
 */
final class LinearEquation {
  private LinearEquation() {}

  static long[] solve(ModularRing ring, long[] a, long c, long[] f, int n) {
    ring.reciprocals().prepare(n);
    return ring.prefersRecurrence(cost(a, n), n, a, f)
        ? recurrence(ring, a, Terms.weighted(ring.modulus(), f, n, 0, c), n)
        : blockwise(ring, a, c, f, n);
  }

  private static BlockCost cost(long[] a, int n) {
    return Terms.length(a, n) <= 1 ? BlockCost.EXPONENTIAL : BlockCost.POWER;
  }

  /** Term k of a g is term k of b g, over k: O(n s) for s nonzero terms in a and b. */
  private static long[] recurrence(ModularRing ring, long[] a, long[] b, int n) {
    Modulus m = ring.modulus();
    long[] reciprocals = ring.reciprocals().below(n);
    boolean plain = Terms.length(a, n) <= 1;
    Stencil left = new Stencil(m, a, n);
    Stencil right = new Stencil(m, b, n);
    long[] g = Terms.slice(new long[] {1}, 0, n);
    for (int k = 1; k < n; k++) {
      long term = m.multiply(right.apply(g, k), reciprocals[k]);
      g[k] = plain ? term : m.subtract(term, left.apply(g, k));
    }
    return g;
  }

  /**
   * Variation of constants. If the earlier blocks leave r of block k of the equation, then block k
   * is g u, where x u' = r/(a g). That takes seven transforms for each block, or nine if a is not
   * 1: 14 or 18 of length n in all.
   */
  private static long[] blockwise(ModularRing ring, long[] a, long c, long[] f, int n) {
    boolean plain = Terms.length(a, n) <= 1;
    int length = Math.max(Terms.length(a, n), Terms.length(f, n));
    Blocks g = new Blocks(ring, cost(a, n), Terms.zeros(n), length);
    long[] first = solve(ring, a, c, f, g.size);
    g.start(first);
    long[] block =
        Division.inverse(ring, plain ? first : Product.of(ring, a, first, g.size), g.size);
    Spectrum inverse = g.transform(block);
    OnlineProduct left = OnlineProduct.of(a, g);
    OnlineProduct right = OnlineProduct.ofDerivative(ring.modulus(), c, f, g);
    long[] terms =
        g.solve(
            k -> {
              if (!plain) {
                left.prepare(k);
              }
              right.prepare(k);
            },
            k -> {
              right.finish(k, block);
              if (!plain) {
                left.finish(k, first);
                subtractDerivative(ring.modulus(), block, first, k * g.size, g.length(k));
              }
              g.multiply(k, block, inverse);
              ring.reciprocals().divide(block, g.length(k), (long) k * g.size);
              g.setToProduct(k, block, g.spectrum(0));
            });
    inverse.release();
    return terms;
  }

  /** Takes x h' from a block, where both start at an exponent below the modulus. */
  private static void subtractDerivative(Modulus m, long[] block, long[] h, int from, int count) {
    for (int k = 0; k < count; k++) {
      block[k] = m.subtract(block[k], m.multiply(h[k], from + k));
    }
  }
}
