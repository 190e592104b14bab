package io.github.symjaseries.core.modular;

import io.github.symjaseries.core.ntt.Convolution;
import io.github.symjaseries.core.ntt.ProductSums;
import io.github.symjaseries.core.ntt.Spectrum;
import io.github.symjaseries.core.work.Workers;
import java.util.List;
import java.util.function.IntConsumer;

/**
 * A long product in blocks. Blocks of the shorter factor meet windows of the longer one, as in
 * {@link OnlineProduct}: 6 transforms of length n in all, and 4 if one factor is short.
 */
final class BlockProduct {
  private final int size;
  private final Convolution convolution;
  private final Spectrum[] blocks;
  private final Spectrum[] windows;
  private final boolean parallel;

  private BlockProduct(ModularRing ring, int shortLength, int longLength, int count) {
    size = BlockCost.PRODUCT.bestSize(ring.tuning(), count, shortLength);
    blocks = new Spectrum[(shortLength - 1) / size + 1];
    windows = new Spectrum[Math.min(count - 1, longLength + size - 1) / size + 1];
    int spectra = blocks.length + windows.length + 2 * OnlineProduct.BATCH;
    convolution = ring.convolver().convolution(2 * size, shortLength, spectra);
    parallel = size >= ring.tuning().parallelBlock();
  }

  /** Writes the first {@code count} terms of f g to h, where f is no longer than g. */
  static void write(ModularRing ring, Factor f, Factor g, long[] h, int count) {
    BlockProduct product = new BlockProduct(ring, f.length, g.length, count);
    int size = product.size;
    Spectrum[] blocks = product.blocks;
    Spectrum[] windows = product.windows;
    product.forEach(
        blocks.length, i -> blocks[i] = f.transform(product.convolution, i * size, size));
    product.forEach(
        windows.length,
        j -> windows[j] = g.transform(product.convolution, (j - 1) * size, 2 * size));
    int batchSize = OnlineProduct.BATCH * size;
    product.forEach(
        (count - 1) / batchSize + 1,
        batch ->
            product.writeBatch(h, batch * batchSize, Math.min(count, (batch + 1) * batchSize)));
    List.of(blocks).forEach(Spectrum::release);
    List.of(windows).forEach(Spectrum::release);
  }

  private void writeBatch(long[] h, int from, int to) {
    Spectrum[] sums = new Spectrum[(to - from - 1) / size + 1];
    ProductSums products = new ProductSums();
    for (int t = 0; t < sums.length; t++) {
      int k = from / size + t;
      sums[t] = convolution.zero();
      for (int i = Math.max(0, k - windows.length + 1); i <= k && i < blocks.length; i++) {
        products.add(sums[t], blocks[i], windows[k - i]);
      }
    }
    products.run();
    for (int t = 0, start = from; t < sums.length; t++, start += size) {
      sums[t].extract(size, Math.min(size, to - start), h, start);
    }
  }

  private void forEach(int count, IntConsumer task) {
    if (parallel) {
      Workers.forEach(count, task);
    } else {
      for (int i = 0; i < count; i++) {
        task.accept(i);
      }
    }
  }
}
