package io.github.symjaseries.plugin.stress;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** One run of a host with 256 MB of heap, which ends at the first OutOfMemoryError. */
class SmallHeapTest {
  private static final long HANG_GUARD_SECONDS = 180;

  /** The bounded tables and pools, and what Symja loads on first use. */
  private static final int MOST_RETAINED_MEGABYTES = 80;

  /** Each is too large through x^(10^6) when exact, and through x^(5*10^7) with a modulus. */
  private static final List<String> GROWING =
      List.of(
          "SeriesInverse[1-3x-x^2,x,#]",
          "SeriesSqrt[1-4x,x,#]",
          "SeriesLog[1-3x-x^2,x,#]",
          "SeriesExp[x,x,#]",
          "SeriesExp[x/(1-x),x,#]",
          "SeriesPow[1+x+x^2,1/3,x,#]",
          "SeriesMultiply[1/(1-2x),1/(1-3x),x,#]",
          "SeriesDivide[1+x,1-5x-x^2,x,#]",
          "SeriesProduct[{1/(1-2x),1+x},x,#]",
          "SeriesCompose[1/(1-x),x/(1-x),x,#]",
          "SeriesRevert[x-x^2,x,#]",
          "SeriesAccumulate[1+x,10^9,x,#]",
          "SeriesPowerSums[{2,3,5},#]",
          "SeriesEulerTransform[x/(1-2x),x,#]",
          "SeriesInverseEulerTransform[1/(1-2x),x,#]",
          "SeriesExpand[Tan[x],x,#]",
          "SeriesTerms[Sum[k!*x^k,{k,0,Infinity}],x,#]",
          "SeriesTermsEGF[1/(1-x),x,#]",
          "SeriesSolve[A[x]==1+x*A[x]^2,A,x,#]",
          "SeriesCompare[1/(1-2x),1/(1-3x),x,#]",
          "SeriesVerify[SeriesSqrt[1-4x,x,#]]");

  private static final List<String> OTHERS =
      List.of(
          "SeriesExp[x,x,10^12]",
          "SeriesSqrt[1-4x,x,10^7]",
          "SeriesInverse[1-x,x,10^7]",
          "SeriesExp[a*x,x,10^6]",
          "SeriesInverse[1-a*x-x^2,x,10^6]",
          "SeriesExpand[Hypergeometric2F1[a,b,c,x],x,10^6]",
          "SeriesExpand[Zeta[2+x],x,10^6]",
          "SeriesNthTerm[Gamma[1+x]/(1-x^10),x,10^5]",
          "SeriesSolve[A[x]==1+a*x*A[x]^2,A,x,10^6]",
          "SeriesExpand[Sum[(a+k)^k*x^k,{k,0,Infinity}],x,10^5]",
          "SeriesExpand[Product[1/(1-a*x^k),{k,1,Infinity}],x,10^5]",
          "SeriesExpand[Hypergeometric2F1[a,b,c,x],x,10^6,Modulus->10^9+7]",
          "SeriesExpand[1/QPochhammer[x],x,10^6]",
          "SeriesInverse[1-1.5x,x,10^8]",
          "SeriesInverse[1-x-x^2,x,10^7,Modulus->2^127-1]",
          "SeriesNthTerm[1/(1-x-x^2),{x,0,10^18}]",
          "SeriesQuotientRemainder[x^(10^6),1-3x-x^2,x]",
          "SeriesQuotientRemainder[x^(3*10^6),1-3x-x^2,x,Modulus->998244353]",
          "SeriesExpand[Exp[x^(1/1000003)+x^(1/999983)],x,5]",
          "SeriesExpand[Nest[1+x*#&,x,10000],x,5]",
          "SeriesExpand[Fold[1/(1-x*#1)&,1,Range[10000]],x,3]",
          "h[n_]:=1+x*h[n+1]; SeriesExpand[h[0],x,3]",
          "SeriesImport[\"far.txt\",x]");

  private static String output = "";
  private static boolean ended;

  static Stream<String> oversized() {
    return Stream.concat(
        Stream.of("10^6", "5*10^7,Modulus->998244353")
            .flatMap(order -> GROWING.stream().map(call -> call.replace("#", order))),
        OTHERS.stream());
  }

  static Stream<String> fitting() {
    return Stream.of(
        "SeriesExp[x/(1-x),x,500000,Modulus->998244353]",
        "SeriesInverse[1-x-x^2,x,20000]",
        "SeriesInverse[(1-x)^3,x,200000]",
        "SeriesExpand[(1+x)^8000+1/(1-x),x,10^5]",
        "SeriesExpand[(1+x)^8000,x,10^8]",
        "SeriesExpand[Sum[k!*x^k,{k,0,2000}],x,10^6]",
        "SeriesExpand[(1+a*x)^60,x,10^6]",
        "SeriesExpand[(1+a*x)^200,x,10^6,Modulus->7]",
        "SeriesInverse[1-a*x,x,5000]",
        "SeriesInverse[a^4+a^2*b^2+b^4-x,x,4]",
        "SeriesInverse[(a^2+3)^2*(2a^3-a+7)-x,x,2]",
        "SeriesSolve[{A[x]^2-(a+b)*A[x]+a*b==x,A[0]==a},A,x,3]");
  }

  @BeforeAll
  static void runHost(@TempDir Path folder) throws IOException, InterruptedException {
    Files.writeString(folder.resolve("far.txt"), "99999999999999 1\n");
    Files.write(folder.resolve("script"), Stream.concat(oversized(), fitting()).toList());
    Process host =
        new ProcessBuilder(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-Xmx256m",
                "-XX:+ExitOnOutOfMemoryError",
                "-cp",
                System.getProperty("java.class.path"),
                SmallHost.class.getName(),
                "script")
            .directory(folder.toFile())
            .redirectOutput(folder.resolve("output").toFile())
            .redirectError(ProcessBuilder.Redirect.DISCARD)
            .start();
    try {
      ended = host.waitFor(HANG_GUARD_SECONDS, TimeUnit.SECONDS) && host.exitValue() == 0;
    } finally {
      host.destroyForcibly();
    }
    output = Files.readString(folder.resolve("output"));
  }

  @ParameterizedTest
  @MethodSource("oversized")
  void anOversizedCallIsRefused(String input) {
    assertThat(answerTo(input)).hasSize(2).first().asString().contains("Over a limit");
  }

  @ParameterizedTest
  @MethodSource("fitting")
  void aCallThatFitsIsAnsweredAfterwards(String input) {
    assertThat(answerTo(input)).containsExactly("SeriesData");
  }

  @Test
  void noThreadKeepsTheHostAlive() {
    // Symja's own loader of integration rules may still be at work, and ends by itself.
    assertThat(answerTo(SmallHost.THREADS))
        .contains("main")
        .isSubsetOf("main", "IntegrateInitializer");
    assertThat(ended).as(output).isTrue();
  }

  @Test
  void hugeCallsPinNoMemory() {
    String last = output.lines().reduce("", (earlier, later) -> later);
    assertThat(last).startsWith(SmallHost.INPUT + SmallHost.RETAINED);
    assertThat(Integer.parseInt(last.substring(last.lastIndexOf(' ') + 1)))
        .isLessThan(MOST_RETAINED_MEGABYTES);
  }

  private static List<String> answerTo(String input) {
    return output
        .lines()
        .dropWhile(line -> !line.equals(SmallHost.INPUT + input))
        .skip(1)
        .takeWhile(line -> !line.startsWith(SmallHost.INPUT))
        .toList();
  }
}
