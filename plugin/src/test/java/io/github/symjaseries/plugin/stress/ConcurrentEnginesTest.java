package io.github.symjaseries.plugin.stress;

import io.github.symjaseries.plugin.TestEngine;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.concurrent.CyclicBarrier;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;

/** Threads with their own engines share the plugin's symbols, tables and workers. */
class ConcurrentEnginesTest {
  private static final int THREADS = 8;
  private static final int ROUNDS = 3;

  /** Calls and their closed forms. Each thread and round puts another number in the place of #. */
  private static final Map<String, String> CASES =
      Map.of(
          "SeriesNthTerm[Exp[Log[1/(1-#*x)]],{x,0,40000},Modulus->998244353]",
          "PowerMod[#,40000,998244353]",
          "Last[SeriesSqrt[SeriesTerms[1/(1-#*x)^2,x,9000,Modulus->10^9+1+2*#],Modulus->10^9+1+2*#]]",
          "PowerMod[#,9000,10^9+1+2*#]",
          "Last[SeriesTerms[1/(Exp[#*x]*Exp[x]),x,200]]",
          "(#+1)^200/200!",
          "Expand[Last[SeriesTerms[1/((1-a*x)*(1-#*x)),x,3]]]",
          "a^3+#*a^2+#^2*a+#^3",
          "Together[Last[SeriesTerms[1/(a^2-#^2-(a-#)*x),x,2]]*(a+#)^3*(a-#)]",
          "1",
          "Last[SeriesTerms[Sum[k*x^k/(1-x^k),{k,1,Infinity}],x,300+#]]",
          "DivisorSigma[1,300+#]",
          "Last[SeriesTerms[Product[1/(1-x^k),{k,1,Infinity}],x,100]]",
          "190569292",
          "SeriesNthTerm[SeriesSolve[A[x]==1+#*x*A[x]^2,A,x,60],{x,0,60}]",
          "#^60*120!/(60!*61!)");

  @Test
  @Timeout(180)
  void eightEnginesGetRightAnswersAndOnlyTheirOwnMessages() throws Exception {
    CyclicBarrier start = new CyclicBarrier(THREADS);
    ExecutorService pool = Executors.newFixedThreadPool(THREADS);
    try {
      List<Future<?>> runs = new ArrayList<>();
      for (int thread = 0; thread < THREADS; thread++) {
        int seed = thread;
        runs.add(
            pool.submit(
                () -> {
                  start.await();
                  work(seed);
                  return seed;
                }));
      }
      for (Future<?> run : runs) {
        run.get();
      }
    } finally {
      pool.shutdownNow();
    }
  }

  private static void work(int seed) {
    TestEngine symja = new TestEngine();
    List<String> calls = new ArrayList<>(CASES.keySet().stream().sorted().toList());
    Random random = new Random(seed);
    for (int round = 0; round < ROUNDS; round++) {
      String number = Integer.toString(2 + seed + THREADS * round);
      Collections.shuffle(calls, random);
      for (String call : calls) {
        symja.assertValue(
            call.replace("#", number), CASES.getOrDefault(call, "").replace("#", number));
      }
      symja.assertRefused("SeriesExp[x,x,3,Modulus->-" + number + "]", "not -" + number);
    }
  }
}
