package io.github.symjaseries.core.modular;

import io.github.symjaseries.core.ntt.Spectrum;
import java.util.ArrayList;
import java.util.List;

/**
 * The product of a known polynomial f and a series g that is found block by block.
 *
 * <p>Let window j be blocks j - 1 and j of f. What block i of g adds to block k of the product is
 * the upper half of its cyclic product with window k - i: the part that wraps around spoils only
 * the lower half. So a block of the product costs one transform of a window and one transform back.
 */
final class OnlineProduct {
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

  /** Gathers what the blocks of g up to k - 2 add to block k. */
  void prepare(int k) {
    if (k <= g.reach) {
      windows[k] = g.convolution.transform(f, (k - 1) * g.size, g.size + g.length(k));
    }
    List<Spectrum> left = new ArrayList<>();
    List<Spectrum> right = new ArrayList<>();
    for (int j = Math.min(k, g.reach); j >= 2; j--) {
      left.add(g.spectrum(k - j));
      right.add(windows[j]);
    }
    sums[k] = g.convolution.zero().addProducts(left, right);
  }

  /** Writes block k of the product of f with the blocks of g before k. */
  void finish(int k, long[] target) {
    sums[k].addProduct(g.spectrum(k - 1), windows[1]).extract(g.size, g.length(k), target, 0);
    for (int j = 1; k + 1 == g.count && j <= Math.min(k, g.reach); j++) {
      windows[j].release();
    }
  }
}
