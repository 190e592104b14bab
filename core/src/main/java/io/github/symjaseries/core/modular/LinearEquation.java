package io.github.symjaseries.core.modular;

import io.github.symjaseries.core.ntt.Modulus;
import io.github.symjaseries.core.ntt.Spectrum;
import io.github.symjaseries.core.work.Workers;
import java.util.function.IntFunction;

/**
 * The g with g(0) = 1 and x (a g)' = b g for b = c x f', to n terms, where a(0) = 1 and the
 * integers below n are units.
 *
 * <p>With a = 1 that is exp(c f). With a = f and c = e + 1 it is f^e.
 */
final class LinearEquation {
  private static final long[] ONE = {1};

  private LinearEquation() {}

  /** exp(c f). */
  static long[] exp(ModularRing ring, long c, long[] f, int n) {
    ring.reciprocals().prepare(n);
    if (!ring.prefersRecurrence(BlockCost.EXPONENTIAL, n, f)) {
      return blockwise(ring, ONE, c, f, n, size -> exp(ring, c, f, size));
    }
    // The weight at 0 is 1, so the constant term stays.
    Modulus m = ring.modulus();
    long[] minusB = Terms.weighted(m, f, n, 0, m.negate(c));
    return Recurrence.solve(m, minusB, Terms.one(n), ring.reciprocals().below(n));
  }

  /** f^e. For few terms, two recurrences in quads beat one over two stencils. */
  static long[] power(ModularRing ring, long[] f, long e, int n) {
    Modulus m = ring.modulus();
    if ((QuadSolver.suits(m, n) && ring.isShort(n / 2)) || Terms.length(f, n) <= 1) {
      return exp(ring, e, ring.log(f, n), n);
    }
    ring.reciprocals().prepare(n);
    return ring.prefersRecurrence(BlockCost.POWER, n, f, f)
        ? recurrence(ring, f, Terms.weighted(m, f, n, 0, m.add(e, 1)), n)
        : blockwise(ring, f, m.add(e, 1), f, n, size -> power(ring, f, e, size));
  }

  /** Term k of a g is term k of b g, over k: O(n s) for s nonzero terms in a and b. */
  private static long[] recurrence(ModularRing ring, long[] a, long[] b, int n) {
    Modulus m = ring.modulus();
    long[] reciprocals = ring.reciprocals().below(n);
    Stencil left = new Stencil(m, a, n);
    Stencil right = new Stencil(m, b, n);
    long[] g = Terms.one(n);
    for (int k = 1; k < n; k++) {
      g[k] = m.subtract(m.multiply(right.apply(g, k), reciprocals[k]), left.apply(g, k));
    }
    return g;
  }

  /**
   * Variation of constants. If the earlier blocks leave r of block k of the equation, then block k
   * is g u, where x u' = r/(a g). That takes seven transforms for each block, or nine if a is not
   * 1: 14 or 18 of length n in all.
   */
  private static long[] blockwise(
      ModularRing ring, long[] a, long c, long[] f, int n, IntFunction<long[]> firstTerms) {
    boolean plain = Terms.length(a, n) <= 1;
    int length = Math.max(Terms.length(a, n), Terms.length(f, n));
    Blocks g =
        new Blocks(ring, plain ? BlockCost.EXPONENTIAL : BlockCost.POWER, Terms.zeros(n), length);
    long[] first = firstTerms.apply(g.size);
    g.start(first);
    long[] block = Inverse.of(ring, plain ? first : Product.of(ring, a, first, g.size), g.size);
    Spectrum inverse = g.transform(block);
    OnlineProduct left = OnlineProduct.of(a, g);
    OnlineProduct right = OnlineProduct.ofDerivative(ring.modulus(), c, f, g);
    long[] terms =
        g.solve(
            k -> {
              right.write(k, block);
              if (!plain) {
                left.write(k, first);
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
    Workers.inHalves(
        count,
        (first, end) -> {
          for (int k = first; k < end; k++) {
            block[k] = m.subtract(block[k], m.multiply(h[k], from + k));
          }
        });
  }
}
