package io.github.symjaseries.console.session;

import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicInteger;

/** Runs one statement on a thread that has a deep stack, and that can be stopped or left behind. */
final class Evaluation {
  /** Symja's parser and printer recurse; only the part of the stack that is used takes memory. */
  private static final long STACK_BYTES = 256L << 20;

  private static final long TICK_MILLIS = 100;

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
        long seconds = TimeUnit.NANOSECONDS.toSeconds(System.nanoTime() - start);
        if (isAborted()) {
          thread.interrupt(); // some of Symja's functions swallow an interrupt
          screen.showProgress("stopping; Ctrl-C again stops waiting    ");
        } else if (seconds > 0) {
          screen.showProgress("working, " + seconds + " s; Ctrl-C aborts");
        }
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
}
