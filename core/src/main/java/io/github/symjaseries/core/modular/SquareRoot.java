package io.github.symjaseries.core.modular;

import io.github.symjaseries.core.ntt.Modulus;
import io.github.symjaseries.core.ntt.ProductSums;
import io.github.symjaseries.core.ntt.Spectrum;

/**
 * The square root g with g(0) = 1, to n terms, where f(0) = 1 and the modulus is odd.
 *
 * <p>Block k of g is 1/(2g) times what the square of the earlier blocks leaves of block k of f. Let
 * S_k be the sum of the products of blocks i and j over i + j = k. Block k of the square is the
 * upper half of S_(k-1) plus the lower half of S_k, which a cyclic shift brings up. That takes four
 * transforms for each block: 8 of length n in all.
 */
final class SquareRoot {
  private final Modulus modulus;
  private final long[] f;
  private final Blocks g;
  private final long[] block;
  private final Spectrum halfInverse;
  private final Spectrum twiceFirst;
  private final Spectrum two;
  private final Spectrum shift;

  /** S_k for the latest block k, without the products with block 0. */
  private Spectrum previous;

  private SquareRoot(ModularRing ring, long[] f, int n) {
    this.f = f;
    modulus = ring.modulus();
    g = new Blocks(ring, BlockCost.ROOT, Terms.zeros(n), n);
    long[] first = of(ring, f, g.size);
    g.start(first);
    block = Terms.scale(modulus, Inverse.of(ring, first, g.size), modulus.value() / 2 + 1);
    halfInverse = g.transform(block);
    two = g.convolution.binomial(2, 0);
    shift = g.convolution.binomial(0, 1);
    twiceFirst = g.convolution.zero().addProduct(two, g.spectrum(0));
    previous = g.convolution.zero();
  }

  static long[] of(ModularRing ring, long[] f, int n) {
    if (prefersRecurrence(ring, n)) {
      return ShortSquareRoot.of(ring.modulus(), f, n);
    }
    SquareRoot root = new SquareRoot(ring, f, n);
    long[] terms = root.g.solve(root::solve);
    root.halfInverse.release();
    root.twiceFirst.release();
    root.previous.release();
    return terms;
  }

  /** Whether the recurrence, which has half the products of others, is faster than blocks. */
  static boolean prefersRecurrence(ModularRing ring, int n) {
    return ring.isShort(n) || n / 4 <= ring.recurrenceProducts(BlockCost.ROOT, n);
  }

  /** Finds S_k without the products with block 0, completes S_(k-1), and finds block k. */
  private void solve(int k) {
    Spectrum sum = g.convolution.zero();
    ProductSums pairs = new ProductSums();
    for (int i = 1; i < k - i; i++) {
      pairs.add(sum, g.spectrum(i), g.spectrum(k - i));
    }
    if (k > 2) {
      pairs.run();
      sum.multiplyBy(two);
    }
    ProductSums rest = new ProductSums();
    if (k % 2 == 0) {
      rest.add(sum, g.spectrum(k / 2), g.spectrum(k / 2));
    }
    rest.add(previous, k == 1 ? g.spectrum(0) : twiceFirst, g.spectrum(k - 1));
    if (k > 1) {
      rest.add(previous, shift, sum);
    }
    rest.run();
    previous.extract(g.size, g.length(k), block, 0);
    previous = sum;
    Terms.subtractFrom(modulus, f, k * g.size, block, g.length(k));
    g.setToProduct(k, block, halfInverse);
  }
}
