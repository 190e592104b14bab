package io.github.symjaseries.core.modular;

import io.github.symjaseries.core.ntt.ProductSums;
import io.github.symjaseries.core.ntt.Spectrum;

/**
 * The product of a known polynomial f and a series g that is found block by block.
 *
 * <p>Let window j be blocks j - 1 and j of f. What block i of g adds to block k of the product is
 * the upper half of its cyclic product with window k - i: the part that wraps around spoils only
 * the lower half. So a block of the product costs one transform of a window and one transform back.
 */
final class OnlineProduct {
  /** Blocks whose sums are started together, which saves trips to memory. */
  static final int BATCH = 4;

  private final long[] f;
  private final Blocks g;
  private final Spectrum[] windows;
  private final Spectrum[] sums;

  OnlineProduct(long[] f, Blocks g) {
    this.f = f;
    this.g = g;
    windows = new Spectrum[g.count];
    sums = new Spectrum[g.count];
  }

  /** Gathers what the blocks of g up to k - 2 add to block k, and to the rest of a new batch. */
  void prepare(int k) {
    ProductSums products = new ProductSums();
    int batchStart = k - (k - 1) % BATCH;
    if (k == batchStart) {
      for (int target = k; target < Math.min(k + BATCH, g.count); target++) {
        if (target <= g.reach) {
          int count = g.size + g.length(target);
          windows[target] = g.convolution.transform(f, (target - 1) * g.size, count);
        }
        sums[target] = g.convolution.zero();
        gather(products, target, 0, k - 1);
      }
    } else {
      gather(products, k, batchStart - 1, k - 1);
    }
    products.run();
  }

  private void gather(ProductSums products, int target, int from, int to) {
    for (int i = Math.max(from, target - g.reach); i < to; i++) {
      products.add(sums[target], g.spectrum(i), windows[target - i]);
    }
  }

  /** Writes block k of the product of f with the blocks of g before k. */
  void finish(int k, long[] target) {
    sums[k].addProduct(g.spectrum(k - 1), windows[1]).extract(g.size, g.length(k), target, 0);
    for (int j = 1; k + 1 == g.count && j <= Math.min(k, g.reach); j++) {
      windows[j].release();
    }
  }
}
