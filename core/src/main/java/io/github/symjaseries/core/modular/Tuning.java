package io.github.symjaseries.core.modular;

/**
 * The cutoffs between algorithms. They change the time and never the result, so tests vary them.
 *
 * @param recurrenceProducts an inverse takes its recurrence while that needs at most this many
 *     products for each term and each prime of the transform; other operations scale it by their
 *     cost
 * @param minBlock blocks are no shorter than this, if the series allows
 * @param maxBlock and no longer than this; between the two, {@link BlockCost} decides
 * @param parallelBlock blocks from this size up are worth a convolution in two parts
 */
public record Tuning(int recurrenceProducts, int minBlock, int maxBlock, int parallelBlock) {
  /** What the benchmark of cutoffs finds best. */
  public static final Tuning DEFAULT = new Tuning(128, 64, 1 << 21, 16_384);
}
