package io.github.symjaseries.core.work;

import java.util.ArrayDeque;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;

/**
 * A daemon that assists with whichever batch is open, and ends when it has been idle for a second.
 *
 * <p>Batches come in quick succession and last less than a millisecond. A worker therefore spins
 * for a moment before it sleeps, and looks for work itself: an executor hands work only to threads
 * that are already waiting.
 */
final class Worker extends Thread {
  private static final long IDLE_NANOS = TimeUnit.SECONDS.toNanos(1);

  /** Batches that may have tasks left, oldest first. Its lock guards the counts too. */
  private static final ArrayDeque<Batch> OPEN = new ArrayDeque<>();

  private static volatile boolean anyOpen;
  private static int alive;
  private static int busy;

  private Worker() {
    super("symja-series-worker");
    setDaemon(true);
  }

  /** Invites up to this many workers to a batch, until it is closed. */
  static void open(Batch batch, int wanted) {
    synchronized (OPEN) {
      OPEN.add(batch);
      anyOpen = true;
      for (; alive < Math.min(Workers.threads() - 1, busy + wanted); alive++) {
        new Worker().start();
      }
      OPEN.notifyAll();
    }
  }

  static void close(Batch batch) {
    synchronized (OPEN) {
      OPEN.remove(batch);
      anyOpen = !OPEN.isEmpty();
    }
  }

  @Override
  public void run() {
    for (Batch batch; (batch = nextBatch()) != null; ) {
      batch.assist();
      Thread.interrupted(); // it was meant for that batch
      close(batch);
      synchronized (OPEN) {
        busy--;
      }
    }
  }

  /** Null tells this worker to end. */
  private static @Nullable Batch nextBatch() {
    long deadline = System.nanoTime() + IDLE_NANOS;
    Batch.spinUntil(() -> anyOpen);
    synchronized (OPEN) {
      for (long left = IDLE_NANOS; left > 0; left = deadline - System.nanoTime()) {
        if (anyOpen && busy < Workers.threads() - 1) {
          busy++;
          return OPEN.getFirst();
        }
        try {
          TimeUnit.NANOSECONDS.timedWait(OPEN, left);
        } catch (InterruptedException e) {
          break;
        }
      }
      alive--;
      return null;
    }
  }
}
