package io.github.symjaseries.core.exact;

/**
 * Where the exact ring changes algorithm. Any values give right answers.
 *
 * @param directTerms a recurrence with at most this many nonzero terms runs on integers
 * @param limbLength up to this length, a quotient of small integers is found limb by limb
 * @param schoolbookBias a product is taken term by term if that is estimated to cost at most this
 *     multiple of the multi-modular method
 * @param block the least count of terms that are bounded and recovered together
 * @param pilotLength the first of the trial runs that size up a much longer one
 */
record Cutoffs(int directTerms, int limbLength, double schoolbookBias, int block, int pilotLength) {
  static final Cutoffs MEASURED = new Cutoffs(64, 12_000, 1, 32, 2048);

  /** Bounding a block takes time in proportion to the count of blocks, which is kept to this. */
  private static final int MAX_BLOCKS = 8192;

  /** The width of the blocks for a result of n terms. */
  int width(int n) {
    return Math.max(block, n / MAX_BLOCKS);
  }
}
