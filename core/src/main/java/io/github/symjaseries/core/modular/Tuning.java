package io.github.symjaseries.core.modular;

/**
 * The cutoffs between algorithms. They change the time and never the result, so tests vary them.
 *
 * @param recurrenceProducts a recurrence is used while it takes at most this many products for each
 *     term, and for each prime that a transform would need
 * @param minBlock blocks are no shorter than this, if the series allows
 * @param maxBlock and no longer than this; between the two, {@link BlockCost} decides
 * @param parallelBlock blocks from this size up are worth a second thread
 */
public record Tuning(int recurrenceProducts, int minBlock, int maxBlock, int parallelBlock) {
  /** What the benchmark of cutoffs finds best. */
  public static final Tuning DEFAULT = new Tuning(64, 64, 1 << 21, 8192);
}
