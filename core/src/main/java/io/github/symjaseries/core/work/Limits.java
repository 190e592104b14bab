package io.github.symjaseries.core.work;

import io.github.symjaseries.core.error.LimitExceededException;
import java.util.Locale;

/** Refuses work before its memory is taken. */
public final class Limits {
  /** The most terms in a series: twice as many, for a product, still index an array. */
  public static final int MAX_TERMS = 1 << 28;

  /** Requests this small pass without a look at the heap. */
  private static final long NEGLIGIBLE_BYTES = 1 << 20;

  /** A collector needs room to work, so only this share of the heap is handed out. */
  private static final double USABLE_SHARE = 0.85;

  private Limits() {}

  /** Returns the count, if a series may have that many terms. */
  public static int requireTerms(long count) {
    if (count > MAX_TERMS) {
      throw new LimitExceededException(count + " terms are over the limit of " + MAX_TERMS);
    }
    return (int) count;
  }

  /**
   * Throws unless the heap has room for this many more bytes.
   *
   * @param what the work, as the subject of a sentence: "the exact inverse"
   */
  public static void requireMemory(double bytes, String what) {
    if (bytes <= NEGLIGIBLE_BYTES || bytes <= freeBytes()) {
      return;
    }
    double room = usableHeap();
    if (bytes <= room) {
      System.gc(); // garbage counts as used until it is collected
      room = freeBytes();
      if (bytes <= room) {
        return;
      }
    }
    throw new LimitExceededException(
        String.format(
            Locale.ROOT,
            "%s needs about %s, over the limit of %s that the heap can give (java -Xmx sets it)",
            what,
            megabytes(bytes),
            megabytes(Math.max(0, room))));
  }

  /** The bytes that an empty heap could give. */
  public static double usableHeap() {
    return USABLE_SHARE * (double) Runtime.getRuntime().maxMemory();
  }

  private static double freeBytes() {
    Runtime runtime = Runtime.getRuntime();
    long used = runtime.totalMemory() - runtime.freeMemory();
    return usableHeap() - (double) used;
  }

  private static String megabytes(double bytes) {
    return String.format(Locale.ROOT, bytes < 1e15 ? "%.0f MB" : "%.1e MB", bytes / (1 << 20));
  }
}
