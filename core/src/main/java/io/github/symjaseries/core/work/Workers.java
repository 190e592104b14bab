package io.github.symjaseries.core.work;

import java.util.function.IntConsumer;

/**
 * Spreads independent tasks over the cores.
 *
 * <p>The caller always works too, and only idle workers join it, so calls may nest and come from
 * many threads.
 */
public final class Workers {
  /** Fewer indices than this take less time than a hand-over to a worker. */
  private static final int MIN_HALVED = Cutoff.of("minHalved", 16_384);

  private static volatile int threads =
      Math.max(
          1, Integer.getInteger("symjaseries.threads", Runtime.getRuntime().availableProcessors()));

  private Workers() {}

  /** The most threads that work on one call, the caller's included. */
  public static int threads() {
    return threads;
  }

  /** Allows {@code count - 1} workers in the whole JVM; with 1, callers do all the work. */
  public static void setThreads(int count) {
    if (count < 1) {
      throw new IllegalArgumentException("the count of threads must be at least 1, not " + count);
    }
    threads = count;
  }

  /**
   * Runs the tasks 0 to {@code count - 1}, starting them in that order. After a failure or an
   * interrupt no more start and the workers are interrupted. No task is still running when this
   * method ends.
   */
  public static void forEach(int count, IntConsumer task) {
    Batch batch = new Batch(count, task);
    if (count < 2 || threads < 2) {
      batch.lead();
      return;
    }
    try {
      Worker.open(batch, count - 1);
      batch.lead();
    } finally {
      Worker.close(batch);
    }
  }

  /** Work on the indices from {@code from} to {@code to - 1}. */
  @FunctionalInterface
  public interface Range {
    void run(int from, int to);
  }

  /**
   * Does a few operations for each index below the count. If they are many, the caller takes the
   * lower half and a worker the upper, so that in a row of such calls each meets its own memory.
   */
  public static void inHalves(int count, Range task) {
    if (count < MIN_HALVED || threads < 2) {
      task.run(0, count);
    } else {
      forEach(2, half -> task.run(half * (count / 2), half == 0 ? count / 2 : count));
    }
  }
}
