package io.github.symjaseries.core.modular;

import io.github.symjaseries.core.ntt.Convolution;
import io.github.symjaseries.core.ntt.Spectrum;
import java.util.function.IntConsumer;

/**
 * A series that is found one block after another, with the spectra of the blocks found so far.
 *
 * <p>Transforms have twice the length of a block, and each block is transformed once, however often
 * it is used. They are short enough to stay in the cache, and the cost grows by one block at a time
 * instead of doubling at each power of two.
 */
final class Blocks {
  /** Terms in a block: a power of two. */
  final int size;

  final int count;
  final Convolution convolution;

  /** The series, right as far as its blocks have been found. */
  final long[] terms;

  /** How many blocks back a block of the result still matters. */
  final int reach;

  private final Spectrum[] spectra;

  /**
   * Plans to fill an array that is longer than the shortest block.
   *
   * @param factorLength terms of the known factor; a short one allows many short blocks
   */
  Blocks(ModularRing ring, BlockCost cost, long[] terms, int factorLength) {
    this.terms = terms;
    int n = terms.length;
    size = cost.bestSize(ring, n, factorLength);
    count = (n + size - 1) / size;
    reach = Math.min(count, (factorLength - 2) / size + 1);
    long summands = 2L * (factorLength + 2L * size);
    convolution = ring.convolution(2 * size, summands, cost.spectra(reach));
    spectra = new Spectrum[count];
  }

  static int ceilingPowerOfTwo(int n) {
    return n <= 1 ? 1 : Integer.highestOneBit(n - 1) << 1;
  }

  /** Terms in block k: only the last one can be short. */
  int length(int k) {
    return Math.min(size, terms.length - k * size);
  }

  Spectrum spectrum(int k) {
    return spectra[k];
  }

  /** The spectrum of a polynomial's first block. */
  Spectrum transform(long[] f) {
    return convolution.transform(f, 0, size);
  }

  /** Takes the first block from an array. */
  void start(long[] first) {
    System.arraycopy(first, 0, terms, 0, size);
    spectra[0] = transform(first);
  }

  /** Replaces the terms of a would-be block k by the low terms of their product with a factor. */
  void multiply(int k, long[] block, Spectrum factor) {
    convolution.transform(block, 0, length(k)).multiplyBy(factor).extract(0, length(k), block, 0);
  }

  /** Sets block k to the low terms of a product. */
  void setToProduct(int k, long[] block, Spectrum factor) {
    Spectrum product = convolution.transform(block, 0, length(k)).multiplyBy(factor);
    product.extract(0, length(k), terms, k * size);
    if (k + 1 < count) {
      spectra[k] = convolution.transform(terms, k * size, size);
    }
  }

  /** Finds the blocks after the first, and releases their spectra. */
  long[] solve(IntConsumer findBlock) {
    for (int k = 1; k < count; k++) {
      findBlock.accept(k);
      if (k > reach) {
        spectra[k - reach].release();
      }
    }
    for (int k = 0; k + 1 < count; k++) {
      spectra[k].release();
    }
    return terms;
  }
}
