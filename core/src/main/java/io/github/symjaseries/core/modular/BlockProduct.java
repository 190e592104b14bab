package io.github.symjaseries.core.modular;

import io.github.symjaseries.core.ntt.Convolution;
import io.github.symjaseries.core.ntt.ProductSums;
import io.github.symjaseries.core.ntt.Spectrum;
import io.github.symjaseries.core.work.Workers;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.IntConsumer;

/**
 * A long product in blocks. Blocks of one factor meet windows of the other, as in {@link
 * OnlineProduct}: 6 transforms of length n in all, and 4 if the first factor is short. The first
 * factor may gain terms between uses.
 */
final class BlockProduct {
  /** With fewer threads, the parts of each convolution keep them busy. */
  private static final int MIN_THREADS = 4;

  final int size;
  private final Convolution convolution;
  private final boolean parallel;
  private final List<Spectrum> blocks = new ArrayList<>();

  /**
   * Plans blocks of a size.
   *
   * @param length the most terms that the first factor will have
   * @param spectra the most blocks and windows that will be held at once
   */
  BlockProduct(ModularRing ring, int size, int length, int spectra) {
    this.size = size;
    convolution = ring.convolution(2 * size, length, spectra + 2 * OnlineProduct.BATCH);
    parallel = ring.parts(2 * size) > 1 && Workers.threads() >= MIN_THREADS;
  }

  /** Writes the first {@code count} terms of f g to h, where f is no longer than g. */
  static void write(ModularRing ring, Factor f, Factor g, long[] h, int count) {
    int size = BlockCost.PRODUCT.bestSize(ring, count, f.length);
    int windowCount = Math.min(count - 1, g.length + size - 1) / size + 1;
    BlockProduct product =
        new BlockProduct(ring, size, f.length, f.length / size + 1 + windowCount);
    product.addBlocks(f.terms, f.length);
    Spectrum[] windows = product.windows(g.terms, 0, g.length, windowCount);
    product.writeTerms(windows, 0, count, h, 0);
    release(windows);
    product.release();
  }

  /** Transforms the blocks of the first factor that are new among its first terms. */
  void addBlocks(long[] f, int length) {
    int from = blocks.size() * size;
    Spectrum[] added = new Spectrum[(length - from - 1) / size + 1];
    forEach(
        added.length,
        i -> {
          int start = from + i * size;
          added[i] = convolution.transform(f, start, Math.min(size, length - start));
        });
    Collections.addAll(blocks, added);
  }

  /** The first windows of the polynomial in a range of an array. */
  Spectrum[] windows(long[] g, int from, int to, int count) {
    Spectrum[] windows = new Spectrum[count];
    forEach(count, j -> windows[j] = window(g, from, to, j));
    return windows;
  }

  Spectrum window(long[] g, int from, int to, int j) {
    return convolution.transform(g, from + (j - 1) * size, from, to);
  }

  /** Writes the product's terms in a range, which starts at a block, to h at an offset. */
  void writeTerms(Spectrum[] windows, int from, int to, long[] h, int offset) {
    int count = (to - from - 1) / size + 1;
    int batch =
        Math.min(OnlineProduct.BATCH, parallel ? (count - 1) / Workers.threads() + 1 : count);
    forEach(
        (count - 1) / batch + 1,
        index -> {
          int start = from + index * batch * size;
          writeBatch(windows, start, Math.min(to, start + batch * size), h, offset + start - from);
        });
  }

  void release() {
    blocks.forEach(Spectrum::release);
  }

  static void release(Spectrum[] spectra) {
    for (Spectrum spectrum : spectra) {
      spectrum.release();
    }
  }

  private void writeBatch(Spectrum[] windows, int from, int to, long[] h, int offset) {
    Spectrum[] sums = new Spectrum[(to - from - 1) / size + 1];
    ProductSums products = new ProductSums();
    for (int t = 0; t < sums.length; t++) {
      int k = from / size + t;
      sums[t] = convolution.zero();
      for (int i = Math.max(0, k - windows.length + 1); i <= k && i < blocks.size(); i++) {
        products.add(sums[t], blocks.get(i), windows[k - i]);
      }
    }
    products.run();
    for (int t = 0; t < sums.length; t++) {
      sums[t].extract(size, Math.min(size, to - from - t * size), h, offset + t * size);
    }
  }

  /** Runs tasks of about a block each, side by side if that pays. */
  void forEach(int count, IntConsumer task) {
    if (parallel) {
      Workers.forEach(count, task);
    } else {
      for (int i = 0; i < count; i++) {
        task.accept(i);
      }
    }
  }
}
