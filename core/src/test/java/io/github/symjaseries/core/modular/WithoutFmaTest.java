package io.github.symjaseries.core.modular;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.symjaseries.core.exact.RationalRing;
import io.github.symjaseries.core.exact.RationalVector;
import io.github.symjaseries.core.ntt.Kernels;
import java.io.IOException;
import java.math.BigInteger;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Random;
import java.util.concurrent.TimeUnit;
import org.hipparchus.fraction.BigFraction;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/**
 * Whole operations in a JVM that has no FMA, as on an old processor. Its log of loaded classes
 * shows which loops the transforms had.
 */
class WithoutFmaTest {
  private static final long HANG_GUARD_SECONDS = 180;

  /** One transform of a sparse prime and of a 48-bit one, then two, three and four fixed primes. */
  private static final long[] MODULI = {
    998244353, 281474976694273L, 1000000007, (1L << 61) - 1, 9223372036854775783L
  };

  private static final int TERMS = 5000;
  private static final int COMPOSED_TERMS = 130;

  @Test
  void operationsOnTheIntegerKernelAgreeWithTheSchoolbook(@TempDir Path folder)
      throws IOException, InterruptedException {
    Path output = folder.resolve("output");
    Process jvm =
        new ProcessBuilder(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-XX:-UseFMA",
                "-Xlog:class+load:file=classes",
                "-cp",
                System.getProperty("java.class.path"),
                WithoutFmaTest.class.getName())
            .directory(folder.toFile())
            .redirectErrorStream(true)
            .redirectOutput(output.toFile())
            .start();
    try {
      assertThat(jvm.waitFor(HANG_GUARD_SECONDS, TimeUnit.SECONDS)).isTrue();
    } finally {
      jvm.destroyForcibly();
    }
    assertThat(jvm.exitValue()).as(Files.readString(output)).isZero();
    assertThat(Files.readAllLines(folder.resolve("classes")))
        .anyMatch(line -> line.contains(".ntt.IntegerLoops "))
        .noneMatch(line -> line.contains(".ntt.SparsePrimeLoops "));
  }

  public static void main(String[] arguments) {
    assertThat(Kernels.hasFma()).as(Kernels.description()).isFalse();
    for (long modulus : MODULI) {
      checkResidues(modulus);
    }
    checkRationals();
  }

  private static void checkResidues(long modulus) {
    ModularRing ring = ModularRing.of(modulus);
    SchoolbookOracle oracle = new SchoolbookOracle(modulus);
    Random random = new Random(modulus);
    long[] f = oracle.random(random, TERMS, 1);
    long[] g = oracle.random(random, TERMS, 0);
    long[] one = Arrays.copyOf(new long[] {1}, TERMS);
    long[] root = ring.pow(f, BigFraction.ONE_HALF, TERMS);
    long[] exp = ring.exp(g, TERMS);
    assertProduct(oracle, f, g, ring.multiply(f, g, TERMS));
    assertProduct(oracle, f, ring.inverse(f, TERMS), one);
    assertProduct(oracle, f, ring.divide(g, f, TERMS), g);
    assertProduct(oracle, root, root, f);
    assertProduct(oracle, f, oracle.timesIndex(ring.log(f, TERMS)), oracle.timesIndex(f));
    assertProduct(oracle, exp, oracle.timesIndex(g), oracle.timesIndex(exp));
    assertThat(exp[0]).isOne();

    long[] inner = Arrays.copyOf(g, COMPOSED_TERMS);
    long[] outer = Arrays.copyOf(f, COMPOSED_TERMS);
    assertThat(ring.compose(outer, inner, COMPOSED_TERMS))
        .isEqualTo(oracle.compose(outer, inner, COMPOSED_TERMS));
    assertThat(oracle.compose(inner, ring.revert(inner, COMPOSED_TERMS), COMPOSED_TERMS))
        .isEqualTo(Arrays.copyOf(new long[] {0, 1}, COMPOSED_TERMS));
  }

  /** f g = h at some exponents. The last ones depend on every term of both factors. */
  private static void assertProduct(SchoolbookOracle oracle, long[] f, long[] g, long[] h) {
    for (int k = TERMS - 1; k >= 0; k -= 311) {
      assertThat(oracle.term(f, g, k)).as("term %d modulo %d", k, oracle.modulus()).isEqualTo(h[k]);
    }
  }

  /** The square of 1/(1 - 3 x/2) is dense, and has the terms (k + 1) (3/2)^k. */
  private static void checkRationals() {
    int n = 600;
    RationalRing ring = RationalRing.INSTANCE;
    BigFraction ratio = new BigFraction(3, 2);
    RationalVector f = ring.vector(n, ratio::pow);
    RationalVector square = ring.pow(f, BigInteger.TWO, n);
    RationalVector quotient = ring.divide(square, f, n);
    for (int k = 0; k < n; k++) {
      assertThat(ring.get(square, k)).isEqualTo(ratio.pow(k).multiply(k + 1));
      assertThat(ring.get(quotient, k)).isEqualTo(ratio.pow(k));
    }
  }
}
