package io.github.symjaseries.core.modular;

/**
 * The cutoffs between algorithms. They change the time and never the result, so tests vary them.
 *
 * @param recurrenceProducts a recurrence is used while it takes at most this many products for each
 *     term, and for each prime that a transform would need
 * @param maxBlocks a long series is cut into at most this many blocks: more of them save
 *     transforms' length, and cost products of spectra
 * @param minBlock and into blocks no shorter than this, below which rows are too short for vectors
 * @param parallelBlock blocks from this size up are worth a second thread
 */
public record Tuning(int recurrenceProducts, int maxBlocks, int minBlock, int parallelBlock) {
  /** What the benchmark of cutoffs finds best. */
  public static final Tuning DEFAULT = new Tuning(64, 16, 128, 8192);
}
