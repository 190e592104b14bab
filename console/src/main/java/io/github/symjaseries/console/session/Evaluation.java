package io.github.symjaseries.console.session;

import java.util.concurrent.atomic.AtomicInteger;

/** Runs one statement on a thread that has a deep stack, and that can be stopped or left behind. */
final class Evaluation {
  /** Symja's parser and printer recurse; only the part of the stack that is used takes memory. */
  private static final long STACK_BYTES = 256L << 20;

  private static final long TICK_MILLIS = 100;
  private static final long NANOS_PER_SECOND = 1_000_000_000;

  private final Thread thread;
  private final AtomicInteger aborts = new AtomicInteger();

  Evaluation(Runnable work) {
    thread = new Thread(null, work, "symja-series-evaluation", STACK_BYTES);
    thread.setDaemon(true);
  }

  /** Asks the work to stop. Asked twice, {@link #run} stops waiting for it. */
  void abort() {
    aborts.incrementAndGet();
    thread.interrupt();
  }

  boolean isAborted() {
    return aborts.get() > 0;
  }

  /** Does the work and shows its progress. Returns false if it was left running. */
  boolean run(Screen screen) {
    long start = System.nanoTime();
    thread.start();
    try {
      for (thread.join(TICK_MILLIS); thread.isAlive(); thread.join(TICK_MILLIS)) {
        if (aborts.get() > 1) {
          return false;
        }
        if (isAborted()) {
          thread.interrupt(); // some of Symja's functions swallow an interrupt
        }
        showProgress(screen, (System.nanoTime() - start) / NANOS_PER_SECOND);
      }
      return true;
    } catch (InterruptedException e) {
      abort();
      Thread.currentThread().interrupt();
      return false;
    } finally {
      screen.eraseProgress();
    }
  }

  /**
   * The work may have filled the heap, and that must end the work and not the console. So this does
   * without string concatenation, whose first use loads classes.
   */
  @SuppressWarnings("UnnecessaryStringBuilder") // see above
  private void showProgress(Screen screen, long seconds) {
    try {
      if (isAborted()) {
        screen.showProgress("stopping; Ctrl-C again stops waiting    ");
      } else if (seconds > 0) {
        screen.showProgress(
            new StringBuilder("working, ").append(seconds).append(" s; Ctrl-C aborts").toString());
      }
    } catch (OutOfMemoryError expected) {
      // The evaluation's own thread meets the full heap too, and reports it.
    }
  }
}
