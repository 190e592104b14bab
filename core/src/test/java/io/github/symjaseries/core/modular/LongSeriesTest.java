package io.github.symjaseries.core.modular;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.github.symjaseries.core.error.LimitExceededException;
import io.github.symjaseries.core.error.SeriesInterruptedException;
import io.github.symjaseries.core.ntt.Convolution;
import io.github.symjaseries.core.work.Workers;
import java.math.BigInteger;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.hipparchus.fraction.BigFraction;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** What only shows on long series: large transforms, their count, threads and interrupts. */
class LongSeriesTest {
  private static final long P = 998244353;
  private static final BigInteger EXPONENT = BigInteger.valueOf(123456789);

  private final ModularRing ring = ModularRing.of(P);
  private final int threads = Workers.threads();

  @AfterEach
  void restoreThreads() {
    Workers.setThreads(threads);
  }

  /** The lengths for 7681 and 40961 pass their own roots of unity. The last number is that of f. */
  @ParameterizedTest
  @CsvSource({
    "998244353, 131073, 131073",
    "998244353, 300000, 8000",
    "998244353, 60000, 300",
    "7681, 7681, 7681",
    "40961, 40000, 40000",
    "1000000007, 32767, 32767",
    "9223372036854775783, 140000, 140000"
  })
  void identitiesHoldAtSampledTerms(long m, int n, int length) {
    SchoolbookOracle oracle = new SchoolbookOracle(m);
    ModularRing modular = ModularRing.of(m);
    Random random = new Random(n);
    long[] f = Arrays.copyOf(oracle.random(random, length, 1), n);
    long[] g = oracle.random(random, n);
    long[] product = modular.multiply(f, g, n);
    long[] root = modular.pow(f, BigFraction.ONE_HALF, n);
    long[] log = modular.log(f, n);
    for (int k : new int[] {random.nextInt(n), n - 1}) {
      assertThat(product[k]).isEqualTo(oracle.term(f, g, k));
      assertThat(f[k]).isEqualTo(oracle.term(root, root, k));
      assertThat(oracle.timesIndex(f)[k]).isEqualTo(oracle.term(f, oracle.timesIndex(log), k));
    }
    assertSameTerms(modular.multiply(root, root, n), f);
    assertSameTerms(modular.divide(product, f, n), g);
    assertSameTerms(modular.multiply(modular.inverse(f, n), product, n), g);
    assertSameTerms(modular.exp(log, n), f);
    assertSameTerms(
        modular.pow(f, EXPONENT, n),
        modular.exp(modular.scale(log, modular.modulus().reduce(EXPONENT)), n));
  }

  /** Convolutions whole and in two parts, and with blocks as tasks for four threads. */
  @ParameterizedTest
  @ValueSource(longs = {P, 281474975662081L, (1L << 61) - 1})
  void threadsDoNotChangeTheAnswers(long m) {
    ModularRing modular = new ModularRing(m, new Tuning(16, 32, 1 << 20, 64));
    for (int n = 100; n < (m == P ? 600_000 : 80_000); n = 2 * n + 1) {
      long[] f = new SchoolbookOracle(m).random(new Random(n), n, 1);
      Workers.setThreads(1);
      long[] square = modular.multiply(f, f, n);
      long[] inverse = modular.inverse(f, n);
      for (int count : new int[] {2, 4}) {
        Workers.setThreads(count);
        assertSameTerms(modular.multiply(f, f, n), square);
        assertSameTerms(modular.inverse(f, n), inverse);
        assertSameTerms(modular.pow(square, BigFraction.ONE_HALF, n), f);
      }
    }
  }

  /** AssertJ compares long arrays by reflection, which takes seconds at these lengths. */
  private static void assertSameTerms(long[] actual, long[] expected) {
    assertThat(Arrays.mismatch(actual, expected)).as("first wrong term").isEqualTo(-1);
  }

  @Test
  void reversionOfLogIsExp() {
    int n = 5000;
    long[] log = ring.log(new long[] {1, 1}, n);
    long[] exp = ring.exp(new long[] {0, 1}, n);
    assertThat(ring.compose(exp, log, n)).isEqualTo(Arrays.copyOf(new long[] {1, 1}, n));
    assertThat(ring.revert(log, n)).isEqualTo(ring.subtract(exp, new long[] {1}, n));
  }

  /** In transforms of length n, with 16 blocks. */
  @Test
  void transformsAreReused() {
    int n = 1 << 15;
    ModularRing blocked = new ModularRing(P, new Tuning(64, 128, n / 16, n));
    SchoolbookOracle oracle = new SchoolbookOracle(P);
    long[] f = oracle.random(new Random(1), n, 1);
    long[] g = oracle.random(new Random(2), n, 0);
    assertThat(work(() -> ring.multiply(f, g, n)) / n).isEqualTo(6);
    assertThat(work(() -> blocked.inverse(f, n)) / n).isBetween(8.5, 9.1);
    assertThat(work(() -> blocked.pow(f, BigFraction.ONE_HALF, n)) / n).isBetween(8.0, 8.9);
    assertThat(work(() -> blocked.log(f, n)) / n).isBetween(9.0, 10.4);
    assertThat(work(() -> blocked.exp(g, n)) / n).isBetween(13.0, 15.0);
    assertThat(work(() -> blocked.pow(f, EXPONENT, n)) / n).isBetween(17.0, 19.4);
    assertThat(work(() -> ring.compose(f, g, n)) / n / 15).isBetween(11.0, 12.1);
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 2})
  void oneTermPastAPowerOfTwoBringsNoStepInCost(int threadCount) {
    Workers.setThreads(threadCount);
    int n = 1 << 15;
    long[] f = new SchoolbookOracle(P).random(new Random(1), n + 1, 1);
    assertThat(work(() -> ring.log(f, n + 1))).isLessThan(1.25 * work(() -> ring.log(f, n)));
    assertThat(work(() -> ring.multiply(f, f, n + 1))).isLessThan(1.25 * 6 * n);
  }

  @Test
  void sparseInputTakesNoTransform() {
    long[] f = new long[5000];
    f[0] = 1;
    f[7] = 5;
    f[4999] = 3;
    assertThat(work(() -> ring.inverse(f, 50_000))).isZero();
    assertThat(work(() -> ring.pow(f, BigFraction.ONE_HALF, 50_000))).isZero();
    assertThat(work(() -> ring.pow(f, EXPONENT, 50_000))).isZero();
    assertThat(work(() -> ring.exp(ring.timesIndex(f, 0), 50_000))).isZero();
  }

  private static double work(Supplier<long[]> operation) {
    long before = Convolution.transformedTerms();
    assertThat(operation.get()).isNotEmpty();
    return (double) (Convolution.transformedTerms() - before);
  }

  @Test
  void threadsThatShareARingGetTheSameAnswers() {
    long[] f = new SchoolbookOracle(P).random(new Random(3), 20_000, 0);
    long[] expected = ring.exp(f, f.length);
    ModularRing fresh = new ModularRing(P, new Tuning(16, 32, 1024, 32));
    List<Integer> mismatches =
        IntStream.range(0, 32)
            .parallel()
            .mapToObj(i -> Arrays.mismatch(fresh.exp(f, f.length - 500 * i), expected))
            .toList();
    assertThat(mismatches)
        .isEqualTo(IntStream.range(0, 32).mapToObj(i -> i == 0 ? -1 : f.length - 500 * i).toList());
  }

  @Test
  void anInterruptStopsTransformsAndRecurrences() {
    long[] dense = new SchoolbookOracle(P).random(new Random(4), 50_000, 1);
    long[] expected = ring.inverse(dense, dense.length);
    for (long[] f : List.of(dense, new long[] {1, 1})) {
      Thread.currentThread().interrupt();
      assertThatThrownBy(() -> ring.inverse(f, dense.length))
          .isInstanceOf(SeriesInterruptedException.class);
      assertThat(Thread.interrupted()).isTrue();
    }
    assertSameTerms(ring.inverse(dense, dense.length), expected);
  }

  @Test
  void tooManyTermsAreRefused() {
    assertThatThrownBy(() -> ring.inverse(new long[] {1, 1}, Integer.MAX_VALUE))
        .isInstanceOf(LimitExceededException.class);
  }
}
