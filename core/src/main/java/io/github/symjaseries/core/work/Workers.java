package io.github.symjaseries.core.work;

import java.util.concurrent.Executor;
import java.util.concurrent.SynchronousQueue;
import java.util.concurrent.ThreadPoolExecutor;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.IntConsumer;

/**
 * Spreads independent tasks over the cores.
 *
 * <p>The caller always works too, and only idle workers join it, so calls may nest and come from
 * many threads. Workers are daemons that end when they have been idle for a second.
 */
public final class Workers {
  private static final long IDLE_SECONDS = 1;
  private static final AtomicInteger BUSY = new AtomicInteger();
  private static final Executor POOL =
      new ThreadPoolExecutor(
          0,
          Integer.MAX_VALUE,
          IDLE_SECONDS,
          TimeUnit.SECONDS,
          new SynchronousQueue<>(),
          Worker::new);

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
    for (int recruits = 1; recruits < count && reserveWorker(); recruits++) {
      POOL.execute(
          () -> {
            try {
              batch.assist();
            } finally {
              BUSY.decrementAndGet();
            }
          });
    }
    batch.lead();
  }

  /** Runs two tasks, side by side if a worker is idle, and else in this order. */
  public static void both(Runnable first, Runnable second) {
    forEach(2, index -> (index == 0 ? first : second).run());
  }

  /** Whether this thread is one of the workers, rather than a caller. */
  public static boolean isWorker() {
    return Thread.currentThread() instanceof Worker;
  }

  private static boolean reserveWorker() {
    int limit = threads - 1;
    return BUSY.getAndUpdate(busy -> busy < limit ? busy + 1 : busy) < limit;
  }

  private static final class Worker extends Thread {
    Worker(Runnable work) {
      super(work, "symja-series-worker");
      setDaemon(true);
    }
  }
}
