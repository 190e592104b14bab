package io.github.symjaseries.core.modular;

import io.github.symjaseries.core.ntt.Convolver;

/**
 * What a blockwise algorithm costs, in transforms and products of spectra, and so how long its
 * blocks should be. Short blocks make many products and rows too short for vectors; long ones leave
 * the cache, waste the last block, and make the first one dear.
 */
enum BlockCost {
  PRODUCT(3, 0, 1),
  INVERSE(4.5, 1, 1),
  QUOTIENT(5, 2, 1),
  ROOT(4, 11, 0.5),
  EXPONENTIAL(7, 13, 1),
  POWER(9, 17, 2);

  /**
   * Times in nanoseconds, of which only the ratios matter: a call of the kernel, and an entry. They
   * and the starting costs above are a least-squares fit to the times of all block sizes.
   */
  private static final double ROW = 4.7;

  private static final double BUTTERFLY = 0.075;
  private static final double PRODUCT_ENTRY = 0.43;

  /** Conversion, twist and transposition of an entry. */
  private static final double HANDLING = 1.7;

  /** Transforms longer than 2^CACHED_LOG pay this much more for each entry and doubling. */
  private static final double UNCACHED = 0.1;

  private static final int CACHED_LOG = 16;

  /** How many times faster two threads are, after the first block. */
  private static final double GAIN_OF_TWO_PARTS = 1.2;

  private final double transformsPerBlock;

  /** What the first block costs beyond the others, mostly in shorter transforms. */
  private final int startingTransforms;

  /** Products for each pair of blocks. */
  private final double productsPerPair;

  BlockCost(double transformsPerBlock, int startingTransforms, double productsPerPair) {
    this.transformsPerBlock = transformsPerBlock;
    this.startingTransforms = startingTransforms;
    this.productsPerPair = productsPerPair;
  }

  /** The best size below n, where one factor has {@code factorLength} terms. */
  int bestSize(ModularRing ring, int n, int factorLength) {
    Tuning tuning = ring.tuning();
    int largest = Math.min(tuning.maxBlock(), Integer.highestOneBit(n - 1));
    int smallest = Math.max(tuning.minBlock(), Convolver.MIN_LENGTH / 2);
    int best = largest;
    for (int size = largest / 2; size >= smallest; size /= 2) {
      if (time(ring, size, n, factorLength) < time(ring, best, n, factorLength)) {
        best = size;
      }
    }
    return best;
  }

  /** The cost of a block, where that of an inverse is 1. */
  double inInverses() {
    return transformsPerBlock / INVERSE.transformsPerBlock;
  }

  /** The most spectra held at once, if each block reaches over this many others. */
  int spectra(int reach) {
    int knownFactors = (int) productsPerPair;
    return reach + 3 + knownFactors * (reach + OnlineProduct.BATCH);
  }

  private double time(ModularRing ring, int size, int n, int factorLength) {
    int length = 2 * size;
    int parts = ring.parts(length);
    int log = Integer.numberOfTrailingZeros(length / parts);
    double row = ROW / Convolver.rowLength(length / parts);
    double entry =
        log * (BUTTERFLY + row) / 2 + HANDLING + UNCACHED * Math.max(0, log - CACHED_LOG);
    int blocks = (n - 1) / size + 1;
    double reach = Math.min(blocks, factorLength / size + 1);
    double pairs = reach * (blocks - reach / 2);
    double shared =
        transformsPerBlock * blocks * entry + productsPerPair * pairs * (PRODUCT_ENTRY + row);
    return (startingTransforms * entry + (parts == 1 ? shared : shared / GAIN_OF_TWO_PARTS))
        * length;
  }
}
