package io.github.symjaseries.core.modular;

import io.github.symjaseries.core.ntt.Modulus;
import io.github.symjaseries.core.ntt.ProductSums;
import io.github.symjaseries.core.ntt.Spectrum;
import io.github.symjaseries.core.work.Cutoff;
import io.github.symjaseries.core.work.Workers;
import java.util.function.IntFunction;

/**
 * The product of a known polynomial f and a series g that is found block by block.
 *
 * <p>Let window j be blocks j - 1 and j of f. What block i of g adds to block k of the product is
 * the upper half of its cyclic product with window k - i: the part that wraps around spoils only
 * the lower half. So a block of the product costs one transform of a window and one transform back.
 */
final class OnlineProduct {
  /** Blocks whose sums are started together, which saves trips to memory. */
  static final int BATCH = Cutoff.of("batchOfSums", 4);

  /** Gives the spectra of the windows, which are asked for once each and in order. */
  private final IntFunction<Spectrum> window;

  private final Blocks g;
  private final Spectrum[] windows;
  private final Spectrum[] sums;

  private OnlineProduct(IntFunction<Spectrum> window, Blocks g) {
    this.window = window;
    this.g = g;
    windows = new Spectrum[g.count];
    sums = new Spectrum[g.count];
  }

  static OnlineProduct of(long[] f, Blocks g) {
    return new OnlineProduct(
        j -> g.convolution.transform(f, (j - 1) * g.size, g.size + g.length(j)), g);
  }

  /** The product with c x f', which is made a window at a time and so takes no memory. */
  static OnlineProduct ofDerivative(Modulus m, long c, long[] f, Blocks g) {
    long[] terms = new long[2 * g.size];
    Terms.writeDerivative(m, c, f, 0, g.size, terms, g.size);
    return new OnlineProduct(
        j -> {
          Workers.inHalves(
              g.size, (from, to) -> System.arraycopy(terms, g.size + from, terms, from, to - from));
          Terms.writeDerivative(m, c, f, j * g.size, g.length(j), terms, g.size);
          return g.convolution.transform(terms, 0, g.size + g.length(j));
        },
        g);
  }

  /** Writes block k of the product of f with the blocks of g before k. k rises by one from 1. */
  void write(int k, long[] target) {
    ProductSums products = new ProductSums();
    int batchStart = k - (k - 1) % BATCH;
    if (k == batchStart) {
      for (int later = k; later < Math.min(k + BATCH, g.count); later++) {
        if (later <= g.reach) {
          windows[later] = window.apply(later);
        }
        sums[later] = g.convolution.zero();
        gather(products, later, 0, k);
      }
    } else {
      gather(products, k, batchStart, k);
    }
    products.run();
    sums[k].extract(g.size, g.length(k), target, 0);
    for (int j = 1; k + 1 == g.count && j <= Math.min(k, g.reach); j++) {
      windows[j].release();
    }
  }

  /** Notes what the blocks of g in a range add to block k. */
  private void gather(ProductSums products, int k, int from, int to) {
    for (int i = Math.max(from, k - g.reach); i < to; i++) {
      products.add(sums[k], g.spectrum(i), windows[k - i]);
    }
  }
}
