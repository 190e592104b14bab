package io.github.symjaseries.core.modular;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.symjaseries.core.ntt.Modulus;
import java.util.Arrays;
import java.util.Random;
import java.util.function.IntToLongFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Each input is made by the schoolbook from the answer, so that the answer can be extreme. */
class QuadSolverTest {
  private static final int LONGEST = 512;

  /** Every remainder by four, at the least length, at the end of a run, and at the most. */
  private static final int[] LENGTHS = {12, 13, 14, 15, 67, 68, 69, 134, 509, 510, 511, LONGEST};

  /** A bit of the mask makes that term of each quad as large as can be, and the others are 0. */
  @ParameterizedTest
  @ValueSource(longs = {3, 998244353, (1L << 30) - 1})
  void theLongestRecurrenceIsExactAtTheLargestSums(long m) {
    assertThat(QuadSolver.suits(new Modulus(m), LONGEST)).isTrue();
    assertThat(QuadSolver.suits(new Modulus(m), LONGEST + 1)).isFalse();
    assertThat(QuadSolver.suits(new Modulus(m + 1), LONGEST)).isFalse();
    for (int mask : new int[] {1, 2, 4, 8, 3, 5, 6, 9, 10, 12, 15}) {
      IntToLongFunction term = k -> (m - 1) * (mask >> (k % 4) & 1);
      long[] f = IntStream.range(0, LONGEST).mapToLong(term).toArray();
      long[] g = IntStream.range(0, LONGEST + 90).mapToLong(term).toArray();
      f[0] = 1;
      long[] a = new SchoolbookOracle(m).multiply(f, g, g.length);
      assertThat(Recurrence.solve(new Modulus(m), f, a, null)).isEqualTo(g);
    }
  }

  /** Near m/2 the centred residues of the first quad, and so the reduced sums, are largest. */
  @ParameterizedTest
  @ValueSource(longs = {3, 5, 16385, 998244353, (1L << 30) - 1})
  void mixturesOfExtremeTermsAreExact(long m) {
    long[] extremes = {1, m / 2, m / 2 + 1, m - 1};
    Random random = new Random(m);
    for (int trial = 0; trial < 200; trial++) {
      int n = trial < 4 ? LONGEST : 12 + random.nextInt(30);
      long[] f = random.ints(n, 0, extremes.length).mapToLong(i -> extremes[i]).toArray();
      long[] g = random.ints(n, 0, extremes.length).mapToLong(i -> extremes[i]).toArray();
      f[0] = 1;
      long[] a = new SchoolbookOracle(m).multiply(f, g, n);
      assertThat(Recurrence.solve(new Modulus(m), f, a, null)).isEqualTo(g);
    }
  }

  @ParameterizedTest
  @ValueSource(longs = {3, 65537, 998244353, (1L << 30) - 35})
  void weightsApplyToEachTermHoweverFarItIsFromTheFactor(long m) {
    SchoolbookOracle oracle = new SchoolbookOracle(m);
    Modulus modulus = new Modulus(m);
    Random random = new Random(m);
    for (int length : LENGTHS) {
      int n = length + (length % 2 == 0 ? 0 : LONGEST + random.nextInt(4));
      long[] f = oracle.random(random, length, 0);
      long[] a = oracle.random(random, n);
      long[] weights = oracle.random(random, n);
      long[] g = Recurrence.solve(modulus, f, a.clone(), weights);
      long[] fg = oracle.multiply(f, g, n);
      for (int k = 0; k < n; k++) {
        assertThat(g[k]).isEqualTo(Math.floorMod((a[k] - fg[k]) * weights[k], m));
      }
    }
  }

  @ParameterizedTest
  @ValueSource(longs = {3, 998244353, (1L << 30) - 1})
  void squareRootsOfEveryShapeUndoTheSquare(long m) {
    SchoolbookOracle oracle = new SchoolbookOracle(m);
    Random random = new Random(m);
    for (int n : LENGTHS) {
      long[] largest = new long[n];
      Arrays.fill(largest, m - 1);
      largest[0] = 1;
      for (long[] g : new long[][] {largest, oracle.random(random, n, 1)}) {
        assertThat(ShortSquareRoot.of(new Modulus(m), oracle.multiply(g, g, n), n)).isEqualTo(g);
      }
    }
  }
}
