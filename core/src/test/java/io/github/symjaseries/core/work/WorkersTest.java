package io.github.symjaseries.core.work;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.github.symjaseries.core.error.SeriesInterruptedException;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicIntegerArray;
import java.util.stream.IntStream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

class WorkersTest {
  private final int threads = Workers.threads();
  private final AtomicInteger running = new AtomicInteger();

  @BeforeEach
  void allowWorkers() {
    Workers.setThreads(4);
  }

  @AfterEach
  void restoreThreads() {
    Workers.setThreads(threads);
  }

  @Test
  void nestedTasksRunOnceEach() {
    AtomicIntegerArray runs = new AtomicIntegerArray(400);
    Workers.forEach(20, i -> Workers.forEach(20, j -> runs.incrementAndGet(20 * i + j)));
    assertThat(IntStream.range(0, 400).map(runs::get)).containsOnly(1);
  }

  @Test
  void withOneThreadTheCallerDoesEverything() {
    Workers.setThreads(1);
    Set<Thread> used = ConcurrentHashMap.newKeySet();
    Workers.forEach(1000, i -> used.add(Thread.currentThread()));
    assertThat(used).containsExactly(Thread.currentThread());
  }

  @Test
  void aFailureStopsTheOtherTasksAndIsThrown() {
    Thread caller = Thread.currentThread();
    assertThatThrownBy(
            () ->
                Workers.forEach(
                    8,
                    i -> {
                      if (Thread.currentThread().equals(caller)) {
                        throw new ArithmeticException("first");
                      }
                      spinUntilInterrupted();
                    }))
        .hasMessage("first");
    assertThat(running).hasValue(0);
    assertThat(Thread.currentThread().isInterrupted()).isFalse();
  }

  @Test
  void anInterruptOfTheCallerStopsTheWorkers() {
    Thread caller = Thread.currentThread();
    assertThatThrownBy(
            () ->
                Workers.forEach(
                    8,
                    i -> {
                      caller.interrupt();
                      spinUntilInterrupted();
                    }))
        .isInstanceOf(SeriesInterruptedException.class);
    assertThat(Thread.interrupted()).isTrue();
    assertThat(running).hasValue(0);
  }

  private void spinUntilInterrupted() {
    running.incrementAndGet();
    try {
      while (true) {
        Interrupts.check();
      }
    } finally {
      running.decrementAndGet();
    }
  }
}
