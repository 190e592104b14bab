package io.github.symjaseries.core.modular;

import io.github.symjaseries.core.ntt.Convolver;

/**
 * What a blockwise algorithm costs, in transforms and products of spectra, and so how long its
 * blocks should be. Short blocks make many products and rows too short for vectors; long ones leave
 * the cache, waste the last block, and make the first one dear.
 */
enum BlockCost {
  PRODUCT(3, 0, 1),
  INVERSE(5, 0, 1),
  QUOTIENT(5, 4, 1),
  ROOT(4, 8, 0.5),
  EXPONENTIAL(7, 9, 1),
  POWER(9, 13, 2);

  /** Times in nanoseconds, of which only the ratios matter: a call of the kernel, and an entry. */
  private static final double ROW = 7;

  private static final double BUTTERFLY = 0.11;
  private static final double PRODUCT_ENTRY = 0.25;

  /** Conversion, twist and transposition of an entry, and the fixed cost of a transform. */
  private static final double HANDLING = 0.9;

  private static final double CALL = 300;

  /** Transforms longer than 2^CACHED_LOG pay this much more for each entry and doubling. */
  private static final double UNCACHED = 0.2;

  private static final int CACHED_LOG = 15;

  private final int transformsPerBlock;

  /** What the first block costs beyond the others, mostly in shorter transforms. */
  private final int startingTransforms;

  /** Products for each pair of blocks. */
  private final double productsPerPair;

  BlockCost(int transformsPerBlock, int startingTransforms, double productsPerPair) {
    this.transformsPerBlock = transformsPerBlock;
    this.startingTransforms = startingTransforms;
    this.productsPerPair = productsPerPair;
  }

  /** The best size below n, where one factor has {@code factorLength} terms. */
  int bestSize(Tuning tuning, int n, int factorLength) {
    int largest = Math.min(tuning.maxBlock(), Integer.highestOneBit(n - 1));
    int smallest = Math.max(tuning.minBlock(), Convolver.MIN_LENGTH / 2);
    int best = largest;
    for (int size = largest / 2; size >= smallest; size /= 2) {
      if (time(size, n, factorLength) < time(best, n, factorLength)) {
        best = size;
      }
    }
    return best;
  }

  /** The cost of a short series, in inverses. It has about three blocks. */
  double inInverses() {
    return (3.0 * transformsPerBlock + startingTransforms) / (3 * INVERSE.transformsPerBlock);
  }

  /** The most spectra held at once, if each block reaches over this many others. */
  int spectra(int reach) {
    int knownFactors = (int) productsPerPair;
    return reach + 3 + knownFactors * (reach + OnlineProduct.BATCH);
  }

  private double time(int size, int n, int factorLength) {
    int length = 2 * size;
    int log = Integer.numberOfTrailingZeros(length);
    double row = ROW / Math.sqrt(length);
    double entry =
        log * (BUTTERFLY + row) / 2 + HANDLING + UNCACHED * Math.max(0, log - CACHED_LOG);
    int blocks = (n - 1) / size + 1;
    double reach = Math.min(blocks, factorLength / size + 1);
    double pairs = reach * (blocks - reach / 2);
    return ((double) transformsPerBlock * blocks + startingTransforms) * (CALL + entry * length)
        + productsPerPair * pairs * (PRODUCT_ENTRY + row) * length;
  }
}
