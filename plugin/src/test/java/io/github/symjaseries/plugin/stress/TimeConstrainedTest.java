package io.github.symjaseries.plugin.stress;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.symjaseries.plugin.TestEngine;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicReference;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.matheclipse.core.eval.exception.TimeoutException;

/** {@code TimeConstrained} interrupts a thread. That ends any call, and all work done for it. */
@Timeout(60)
class TimeConstrainedTest {
  private static final long POLL_MILLIS = 10;

  /** Long enough for a call to get past its arguments. */
  private static final long HEAD_START_MILLIS = 120;

  private final TestEngine symja = new TestEngine();

  @Test
  void timeConstrainedGivesItsFallback() throws InterruptedException {
    assertThat(symja.evaluate("TimeConstrained[SeriesExp[x/(1-a*x-b*x^2),x,3000],1,late]"))
        .hasToString("late");
    assertThat(symja.messages()).noneMatch(message -> message.startsWith("Series"));
    assertAllWorkEnds();
  }

  /** Symja counts whole seconds, so these interrupt by themselves. A call repeats until then. */
  @ParameterizedTest
  @ValueSource(
      strings = {
        "SeriesInverse[Exp[x]+x,x,3*10^6,Modulus->10^9+7]",
        "SeriesSqrt[Exp[x]+x,x,3*10^6,Modulus->2^61-1]",
        "SeriesLog[Exp[x]+x,x,9000]",
        "SeriesExp[x/(1-x),x,9000]",
        "SeriesPow[Exp[x]+x,1/3,x,10^5,Modulus->2^127-1]",
        "SeriesMultiply[Exp[x],1/(1-3*x),x,9000]",
        "SeriesDivide[1,1-a*x-b*x^2-x^3,x,900]",
        "SeriesProduct[Table[1+k*x,{k,9000}],x,9000]",
        "SeriesQuotientRemainder[x^(2*10^6),1-3*x-x^2,x,Modulus->10^9+7]",
        "SeriesCompose[Exp[x],Sin[x],x,3*10^5,Modulus->10^9+7]",
        "SeriesRevert[x*Cos[x],x,3000]",
        "SeriesAccumulate[Exp[x],10^9,x,5000]",
        "SeriesPowerSums[Range[3000],9000]",
        "SeriesEulerTransform[x/(1-x)^2,x,50000]",
        "SeriesInverseEulerTransform[Exp[x],x,3*10^6,Modulus->10^9+7]",
        "SeriesNthTerm[1/(1-x-x^200000),{x,0,10^300},Modulus->10^9+7]",
        "SeriesTermsEGF[Exp[Exp[x]-1],x,9000]",
        "SeriesExpand[Gamma[1+x],x,80]",
        "SeriesTerms[Sum[x^k/(1-x^k),{k,1,Infinity}],x,2*10^6]",
        "SeriesTerms[Product[1+x^k*Exp[x],{k,1,Infinity}],x,3000]",
        "SeriesSolve[A[x]==x*Exp[A[x]],A,x,2*10^6,Modulus->10^9+7]",
        "SeriesSolve[A[x]==1+x*A[x*A[x]],A,x,900]",
        "SeriesCompare[Tan[x],Sin[x]/Cos[x],x,9000]",
        "SeriesVerify[SeriesExp[Exp[x]-1,x,2000]]",
        "SeriesExpand[Sum[x^k/(1-k*x),{k,Range[50000]}],x,3000]"
      })
  void anInterruptEndsALongCall(String input) throws InterruptedException {
    AtomicReference<Throwable> end = new AtomicReference<>();
    Thread caller = new Thread(() -> repeat(input));
    caller.setUncaughtExceptionHandler((thread, failure) -> end.set(failure));
    caller.setDaemon(true);
    caller.start();
    while (caller.isAlive() && !isInProduct(caller.getStackTrace())) {
      Thread.sleep(POLL_MILLIS);
    }
    caller.join(HEAD_START_MILLIS);
    caller.interrupt();
    caller.join();
    assertThat(end.get()).isInstanceOf(TimeoutException.class);
    assertAllWorkEnds();
  }

  private static void repeat(String input) {
    TestEngine own = new TestEngine();
    while (own.messages().isEmpty()) {
      own.parse(input).evaluate(own.engine());
    }
  }

  private void assertAllWorkEnds() throws InterruptedException {
    while (!threadsAtWork().isEmpty()) {
      Thread.sleep(POLL_MILLIS);
    }
    symja.assertValue("SeriesNthTerm[Exp[Log[1/(1-x)]],{x,0,5000},Modulus->10^9+7]", "1");
    symja.assertValue("SeriesExp[{0,1},3]", "{1,1,1/2,1/6}");
  }

  private static List<Thread> threadsAtWork() {
    return Thread.getAllStackTraces().entrySet().stream()
        .filter(entry -> isInProduct(entry.getValue()))
        .map(Map.Entry::getKey)
        .toList();
  }

  private static boolean isInProduct(StackTraceElement[] stack) {
    return Arrays.stream(stack)
        .map(StackTraceElement::getClassName)
        .anyMatch(name -> name.startsWith("io.github.symjaseries") && !name.contains("Test"));
  }
}
