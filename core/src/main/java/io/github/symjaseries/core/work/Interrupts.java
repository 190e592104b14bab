package io.github.symjaseries.core.work;

import io.github.symjaseries.core.error.SeriesInterruptedException;

/** The poll that every long loop makes. */
public final class Interrupts {
  private Interrupts() {}

  /** Throws if this thread has been interrupted, and leaves its flag set. */
  public static void check() {
    if (Thread.currentThread().isInterrupted()) {
      throw new SeriesInterruptedException("the computation was interrupted");
    }
  }
}
