package io.github.symjaseries.core.work;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.BooleanSupplier;
import java.util.function.IntConsumer;
import org.jspecify.annotations.Nullable;

/** Numbered tasks that one leading thread and any number of assistants take in turn. */
final class Batch {
  /** About what it costs to put a thread to sleep and wake it, several times over. */
  private static final long SPIN_NANOS = Cutoff.of("spinNanos", 200_000);

  private final int count;
  private final IntConsumer task;
  private final AtomicInteger next = new AtomicInteger();
  private final List<Thread> assistants = new ArrayList<>();
  private volatile boolean assisted;
  private @Nullable Throwable failure;

  Batch(int count, IntConsumer task) {
    this.count = count;
    this.task = task;
  }

  /** Works until every task has ended, and throws the first failure. */
  void lead() {
    work();
    spinUntil(() -> !assisted);
    Throwable first = awaitAssistants();
    if (first instanceof Error error) {
      throw error;
    }
    if (first instanceof RuntimeException exception) {
      throw exception;
    }
  }

  /** Works until no task is left to start. */
  void assist() {
    synchronized (this) {
      assistants.add(Thread.currentThread());
      assisted = true;
    }
    work();
    synchronized (this) {
      assistants.remove(Thread.currentThread());
      assisted = !assistants.isEmpty();
      notifyAll();
    }
  }

  /** Waits without sleeping, but only for a moment. */
  static void spinUntil(BooleanSupplier condition) {
    long start = System.nanoTime();
    while (!condition.getAsBoolean() && System.nanoTime() - start < SPIN_NANOS) {
      Thread.onSpinWait();
    }
  }

  private void work() {
    try {
      for (int index; (index = next.getAndIncrement()) < count; ) {
        Interrupts.check();
        task.accept(index);
      }
    } catch (RuntimeException | Error e) {
      fail(e);
    }
  }

  private synchronized void fail(Throwable cause) {
    if (failure == null) {
      failure = cause;
    }
    next.set(count);
    assistants.forEach(Thread::interrupt);
  }

  private synchronized @Nullable Throwable awaitAssistants() {
    boolean interrupted = false;
    while (!assistants.isEmpty()) {
      try {
        wait();
      } catch (InterruptedException e) {
        interrupted = true;
        assistants.forEach(Thread::interrupt);
      }
    }
    if (interrupted) {
      Thread.currentThread().interrupt();
    }
    return failure;
  }
}
