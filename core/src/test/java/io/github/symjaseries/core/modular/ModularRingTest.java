package io.github.symjaseries.core.modular;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.github.symjaseries.core.error.NotInvertibleException;
import io.github.symjaseries.core.ntt.Modulus;
import io.github.symjaseries.core.work.Workers;
import java.math.BigInteger;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.LongStream;
import org.hipparchus.fraction.BigFraction;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Every operation against its definition, with the cutoffs set so that each algorithm runs. */
class ModularRingTest {
  private static final int[] LENGTHS = {0, 1, 2, 3, 32, 33, 64, 65, 127, 128, 129, 130, 257, 300};
  private static final List<Tuning> TUNINGS =
      List.of(
          Tuning.DEFAULT,
          new Tuning(0, 32, 32, 32),
          new Tuning(0, 64, 64, 64),
          new Tuning(0, 256, 256, 1 << 30));

  /** Tiny, composite, with few roots of unity, friendly, unfriendly, and at the limits. */
  static LongStream moduli() {
    return LongStream.of(
        2,
        3,
        12,
        193,
        1001,
        65537,
        998244353,
        1_000_000_007,
        1L << 30,
        1L << 31,
        4294967291L,
        281474976709249L,
        (1L << 61) - 1,
        1_000_000_007L * 998244353L,
        Long.MAX_VALUE - 24,
        Long.MAX_VALUE);
  }

  private final int threads = Workers.threads();

  /** Convolutions in two parts are tested on one core too. */
  @BeforeEach
  void allowAWorker() {
    Workers.setThreads(2);
  }

  @AfterEach
  void restoreThreads() {
    Workers.setThreads(threads);
  }

  /** 1/(1 - x - ... - x^255) has the largest terms in f, and a is made to give the largest in q. */
  @Test
  void aLongRecurrenceIsExactAtTheLargestTermsOnBothSidesOfTheLimitOfQuads() {
    for (long m : new long[] {1L << 30, (1L << 30) - 1}) {
      long[] f = new long[256];
      long[] q = new long[1000];
      Arrays.fill(f, m - 1);
      Arrays.fill(q, m - 1);
      f[0] = 1;
      assertThat(QuadSolver.suits(new Modulus(m), f.length)).isEqualTo(m < 1L << 30);
      long[] a = new SchoolbookOracle(m).multiply(f, q, q.length);
      assertThat(Recurrence.solve(new Modulus(m), f, a, null)).isEqualTo(q);
    }
  }

  private static List<ModularRing> rings(long m) {
    return TUNINGS.stream().map(tuning -> new ModularRing(m, tuning)).toList();
  }

  /** Dense, short, sparse and overlong inputs with the given constant term. */
  private static List<long[]> shapes(SchoolbookOracle oracle, Random random, int n, long constant) {
    long[] sparse = oracle.random(random, n, constant);
    for (int k = 1; k < sparse.length; k++) {
      sparse[k] = random.nextInt(20) == 0 ? sparse[k] : 0;
    }
    return List.of(
        oracle.random(random, n + random.nextInt(3), constant),
        oracle.random(random, random.nextInt(n / 2 + 1), constant),
        sparse);
  }

  @ParameterizedTest
  @MethodSource("moduli")
  void productsAndQuotientsAgreeWithTheSchoolbook(long m) {
    SchoolbookOracle oracle = new SchoolbookOracle(m);
    Random random = new Random(m);
    List<ModularRing> rings = rings(m);
    for (int n : LENGTHS) {
      for (long[] f : shapes(oracle, random, n, m - 1)) {
        long[] g = oracle.random(random, random.nextBoolean() ? n : random.nextInt(n + 1));
        long[] product = oracle.multiply(f, g, 2 * n);
        long[] inverse = rings.get(0).inverse(f, n);
        assertThat(oracle.multiply(f, inverse, n)).isEqualTo(Arrays.copyOf(new long[] {1}, n));
        for (ModularRing ring : rings) {
          assertThat(ring.multiply(f, g, 2 * n)).isEqualTo(product);
          assertThat(ring.multiply(g, f, n)).isEqualTo(Arrays.copyOf(product, n));
          assertThat(ring.divide(product, f, n)).isEqualTo(Arrays.copyOf(g, n));
          assertThat(ring.inverse(f, n)).isEqualTo(inverse);
        }
      }
    }
  }

  @ParameterizedTest
  @MethodSource("moduli")
  void squareRootUndoesTheSquare(long m) {
    SchoolbookOracle oracle = new SchoolbookOracle(m);
    Random random = new Random(m);
    for (int n : LENGTHS) {
      for (long[] g : shapes(oracle, random, n, 1)) {
        long[] square = oracle.multiply(g, g, n);
        for (ModularRing ring : rings(m)) {
          assertThat(ring.multiply(g, g, n)).isEqualTo(square);
          if (m % 2 == 1) {
            assertThat(ring.pow(square, BigFraction.ONE_HALF, n)).isEqualTo(Arrays.copyOf(g, n));
          }
        }
      }
    }
  }

  @ParameterizedTest
  @MethodSource("moduli")
  void exponentialAndLogarithmSolveTheirEquation(long m) {
    SchoolbookOracle oracle = new SchoolbookOracle(m);
    Random random = new Random(m);
    List<ModularRing> rings = rings(m);
    for (int length : LENGTHS) {
      int n = (int) LongStream.range(2, length).filter(k -> m % k == 0).findFirst().orElse(length);
      for (long[] f : shapes(oracle, random, n, 0)) {
        long[] g = rings.get(0).exp(f, n);
        assertThat(oracle.timesIndex(g)).isEqualTo(oracle.multiply(oracle.timesIndex(f), g, n));
        assertThat(n == 0 || g[0] == 1).isTrue();
        for (ModularRing ring : rings) {
          assertThat(ring.exp(f, n)).isEqualTo(g);
          assertThat(ring.log(g, n)).isEqualTo(Arrays.copyOf(f, n));
        }
      }
    }
  }

  @ParameterizedTest
  @MethodSource("moduli")
  void integerPowersAgreeWithRepeatedProducts(long m) {
    SchoolbookOracle oracle = new SchoolbookOracle(m);
    Random random = new Random(m);
    List<ModularRing> rings = rings(m);
    for (int n : new int[] {0, 1, 2, 9, 70}) {
      for (long constant : new long[] {0, 1, m - 1, 2 % m}) {
        for (long[] f : shapes(oracle, random, n, constant)) {
          BigInteger e = new BigInteger(new int[] {1, 3, 6, 12, 70}[random.nextInt(5)], random);
          long[] power = oracle.pow(f, e, n);
          for (ModularRing ring : rings) {
            assertThat(ring.pow(f, e, n)).isEqualTo(power);
            if (ring.modulus().isUnit(constant)) {
              assertThat(ring.pow(f, e.negate(), n)).isEqualTo(ring.inverse(power, n));
            }
          }
        }
      }
    }
  }

  @ParameterizedTest
  @MethodSource("moduli")
  void rationalPowersHaveTheRightIntegerPower(long m) {
    SchoolbookOracle oracle = new SchoolbookOracle(m);
    Random random = new Random(m);
    for (int n : new int[] {0, 1, 2, 33, 200}) {
      for (long[] f : shapes(oracle, random, n, 1)) {
        for (ModularRing ring : rings(m)) {
          long[] root = ring.pow(f, new BigFraction(-2, 5), n);
          assertThat(ring.pow(root, BigInteger.valueOf(-5), n)).isEqualTo(ring.multiply(f, f, n));
        }
      }
    }
  }

  @ParameterizedTest
  @MethodSource("moduli")
  void compositionAgreesWithHornerAndReversionUndoesIt(long m) {
    SchoolbookOracle oracle = new SchoolbookOracle(m);
    Random random = new Random(m);
    ModularRing ring = ModularRing.of(m);
    for (int n : new int[] {0, 1, 2, 3, 4, 17, 32, 33, 64, 65}) {
      for (long[] g : shapes(oracle, random, n, 0)) {
        long[] f = oracle.random(random, random.nextInt(2 * n + 1));
        assertThat(ring.compose(f, g, n)).isEqualTo(oracle.compose(f, g, n));
        long[] h = Arrays.copyOf(g, Math.max(2, g.length));
        h[1] = m % 5 == 0 || m < 5 ? m - 1 : 5;
        assertThat(ring.compose(h, ring.revert(h, n), n))
            .isEqualTo(Arrays.copyOf(new long[] {0, 1}, n));
      }
    }
  }

  @Test
  void divisionByAnIndexNamesTheFirstThatIsNoUnit() {
    ModularRing ring = ModularRing.of(77);
    assertThatThrownBy(() -> ring.exp(new long[] {0, 1}, 20))
        .isInstanceOf(NotInvertibleException.class)
        .hasMessage("7 has no inverse modulo 77");
    assertThatThrownBy(() -> ring.overIndex(new long[] {1, 1, 1, 1, 1}, 8))
        .hasMessage("11 has no inverse modulo 77");
    assertThat(ring.overIndex(new long[] {2, 1, 0, 1, 1}, -2)).containsExactly(76, 76, 0, 1, 39);
  }
}
