package io.github.symjaseries.plugin.verify.witness;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.github.symjaseries.core.error.SeriesInterruptedException;
import io.github.symjaseries.plugin.TestEngine;
import java.time.Duration;
import java.util.concurrent.atomic.AtomicReference;
import org.junit.jupiter.api.Test;
import org.matheclipse.core.expression.F;
import org.matheclipse.core.interfaces.IExpr;

class TimeBudgetTest {
  private final TestEngine symja = new TestEngine();
  private final IExpr endless = symja.parse("While[True,1+1]");
  private final AtomicReference<Thread> worker = new AtomicReference<>();

  private IExpr neverFinish() {
    worker.set(Thread.currentThread());
    return F.eval(endless);
  }

  @Test
  void workPastTheDeadlineIsStopped() {
    assertThat(TimeBudget.run(symja.engine(), Duration.ofMillis(20), this::neverFinish)).isEmpty();
    assertThat(worker.get().isAlive()).isFalse();
    assertThat(Thread.currentThread().isInterrupted()).isFalse();
    symja.assertValue("1+1", "2");
  }

  @Test
  void theCallersInterruptStopsTheWorkAndIsKept() {
    Thread.currentThread().interrupt();
    try {
      assertThatThrownBy(
              () -> TimeBudget.run(symja.engine(), Duration.ofDays(1), this::neverFinish))
          .isInstanceOf(SeriesInterruptedException.class);
    } finally {
      assertThat(Thread.interrupted()).isTrue();
    }
    assertThat(worker.get().isAlive()).isFalse();
  }

  @Test
  void symjasMessagesStayInside() {
    IExpr noisy = symja.parse("1/0");
    assertThat(TimeBudget.run(symja.engine(), Duration.ofDays(1), () -> F.eval(noisy))).isPresent();
    assertThat(symja.messages()).isEmpty();
  }
}
