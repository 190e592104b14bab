package io.github.symjaseries.plugin.verify.witness;

import io.github.symjaseries.core.work.Interrupts;
import java.io.OutputStream;
import java.io.PrintStream;
import java.lang.management.ManagementFactory;
import java.lang.management.ThreadMXBean;
import java.nio.charset.StandardCharsets;
import java.time.Duration;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Supplier;
import org.matheclipse.core.eval.EvalEngine;

/**
 * Lets Symja work until a deadline. Symja can only be stopped by an interrupt, so the work runs on
 * a thread of its own with a silent copy of the engine, and the caller's interrupt stays its own.
 */
final class TimeBudget {
  /** Symja swallows an interrupt now and then, so it is repeated at this interval. */
  private static final long NUDGE_MILLIS = 20;

  /** A thread that ignores so many is left to end by itself, so that the caller does not hang. */
  private static final int MAX_NUDGES = 250;

  /** Work that mostly waits is stopped after this many times its budget. */
  private static final int MAX_SLOWDOWN = 5;

  private TimeBudget() {}

  /**
   * The value of the work, or empty if it fails or takes too long.
   *
   * @throws SeriesInterruptedException if the caller is interrupted
   */
  static <T> Optional<T> run(EvalEngine engine, Duration budget, Supplier<T> work) {
    EvalEngine copy = engine.copy();
    copy.setQuietMode(true);
    copy.setErrorPrintStream(
        new PrintStream(OutputStream.nullOutputStream(), false, StandardCharsets.UTF_8));
    AtomicReference<Optional<T>> value = new AtomicReference<>(Optional.empty());
    Thread worker =
        new Thread(
            () -> {
              EvalEngine.set(copy);
              T result = work.get();
              value.set(Optional.of(result).filter(r -> !Thread.currentThread().isInterrupted()));
            },
            "symja-series-verify");
    worker.setUncaughtExceptionHandler((thread, failure) -> value.set(Optional.empty()));
    worker.setDaemon(true);
    worker.start();
    long start = System.nanoTime();
    boolean interrupted = false;
    while (!interrupted && worker.isAlive() && spent(worker, start).compareTo(budget) < 0) {
      interrupted = !await(worker, NUDGE_MILLIS);
    }
    for (int nudges = 0; worker.isAlive() && nudges < MAX_NUDGES; nudges++) {
      worker.interrupt();
      interrupted |= !await(worker, NUDGE_MILLIS);
    }
    if (interrupted) {
      Thread.currentThread().interrupt();
    }
    Interrupts.check();
    return Objects.requireNonNull(value.get());
  }

  /** The processor time of a thread, so that a busy machine comes to the same verdict. */
  private static Duration spent(Thread worker, long start) {
    long waited = System.nanoTime() - start;
    ThreadMXBean threads = ManagementFactory.getThreadMXBean();
    long worked =
        threads.isThreadCpuTimeSupported() ? threads.getThreadCpuTime(worker.getId()) : -1;
    return Duration.ofNanos(worked < 0 ? waited : Math.max(worked, waited / MAX_SLOWDOWN));
  }

  /** Whether the wait was not interrupted. */
  private static boolean await(Thread worker, long millis) {
    try {
      worker.join(millis);
      return true;
    } catch (InterruptedException e) {
      return false;
    }
  }
}
