package io.github.symjaseries.core.ntt;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigInteger;
import java.util.List;
import java.util.Random;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Runs the range arguments of both kernels at their limits. FMA runs even without the hardware. */
class RowKernelTest {
  private static final int N = 203;

  /** Both twins, for long and for short rows. */
  private static List<RowKernel> kernels(long p) {
    return List.of(
        new RowKernel(true, p, N), new RowKernel(true, p, 67), new RowKernel(false, p, N));
  }

  static LongStream primes() {
    return LongStream.of(193, 998244353, TransformPrimes.below(TransformPrimes.BOUND, 12));
  }

  /** Entries of at most the given size: half of them right at it. */
  private static double[] row(Random random, double size, long p) {
    long limit = (long) (size * (double) p);
    double[] row = new double[N];
    for (int i = 0; i < N; i++) {
      long magnitude = i % 2 == 0 ? limit - random.nextInt(4) : random.nextLong(limit);
      row[i] = (double) (random.nextBoolean() ? magnitude : -magnitude);
    }
    return row;
  }

  private static void assertProduct(double product, double a, double b, long p) {
    BigInteger exact = BigInteger.valueOf((long) a).multiply(BigInteger.valueOf((long) b));
    assertThat(product).isEqualTo(Math.rint(product));
    assertThat(Math.floorMod((long) product, p))
        .isEqualTo(exact.mod(BigInteger.valueOf(p)).longValue());
    assertThat(Math.abs(product)).isLessThanOrEqualTo(p / 2.0 + Math.abs(a * b) * 0x1p-52);
  }

  @ParameterizedTest
  @MethodSource("primes")
  void productsAreExactAndWithinTheirBound(long p) {
    Random random = new Random(p);
    for (double[] sizes : new double[][] {{16, 0.5}, {2.8, 2.8}, {0.52, 0.52}, {1, 8}}) {
      double[] a = row(random, sizes[0], p);
      double[] b = row(random, sizes[1], p);
      double[] start = row(random, 30, p);
      for (RowKernel kernel : kernels(p)) {
        double[] product = new double[N];
        double[] sum = start.clone();
        kernel.multiply(product, a, b);
        kernel.multiplyAdd(sum, a, b);
        for (int i = 0; i < kernel.width; i++) {
          assertProduct(product[i], a[i], b[i], p);
          assertProduct(sum[i] - start[i], a[i], b[i], p);
        }
      }
    }
  }

  @ParameterizedTest
  @MethodSource("primes")
  void butterfliesAreExactAtTheLargestSizes(long p) {
    Random random = new Random(p);
    double[] a = row(random, ColumnTransform.OUTPUT_SIZE, p);
    double[] b = row(random, ColumnTransform.OUTPUT_SIZE, p);
    double w = (double) (p >> 1);
    for (RowKernel kernel : kernels(p)) {
      double[] sum = a.clone();
      double[] difference = b.clone();
      kernel.butterfly(sum, difference, w);
      for (int i = 0; i < kernel.width; i++) {
        assertProduct(sum[i] - a[i], b[i], w, p);
        assertProduct(a[i] - difference[i], b[i], w, p);
      }
    }
  }

  @Test
  void theSizesOfTheLongestTransformStayWithinTheKernelsRange() {
    double size = ColumnTransform.INPUT_SIZE;
    for (int layer = 0; layer < Integer.numberOfTrailingZeros(Transform.MAX_LENGTH) / 2; layer++) {
      double product = productSize(size, 0.5);
      size += layer < ColumnTransform.PLAIN_LAYERS ? Math.max(size, product) : product;
    }
    assertThat(size).isLessThanOrEqualTo(ColumnTransform.OUTPUT_SIZE);
    assertThat(productSize(ColumnTransform.OUTPUT_SIZE, Transform.REDUCED_SIZE))
        .isLessThan(Math.min(1, ColumnTransform.INPUT_SIZE));
    assertThat(productSize(Transform.REDUCED_SIZE, Transform.REDUCED_SIZE))
        .isLessThanOrEqualTo(Transform.REDUCED_SIZE);
    assertThat((Spectrum.PRODUCTS_PER_REDUCTION + 1) * Transform.REDUCED_SIZE).isLessThan(32);
  }

  private static double productSize(double a, double b) {
    assertThat(a * b * (double) TransformPrimes.BOUND).isLessThanOrEqualTo(0x1p51);
    return 0.5 + a * b * (double) TransformPrimes.BOUND * 0x1p-52;
  }

  @ParameterizedTest
  @MethodSource("primes")
  void theTwinsGiveTheSameTransformAndUndoIt(long p) {
    for (int length = Transform.MIN_LENGTH; length <= 4096 && p % length == 1; length *= 2) {
      long[] terms = new Random(length).longs(length, 0, p).toArray();
      long[][] values = new long[2][];
      for (int t = 0; t < values.length; t++) {
        Transform transform = new TransformPrime(t == 0, new Modulus(p)).transform(length);
        double[][] rows = Rows.matrix(transform.height, transform.width);
        for (int k = 0; k < length; k++) {
          rows[k / transform.width][k % transform.width] = (double) terms[k];
        }
        double[][] spectrum = transform.forward(rows);
        values[t] = residues(spectrum, p);
        for (double[] row : spectrum) {
          transform.valueKernel.reduce(row);
        }
        long[] back = residues(transform.backward(spectrum), p);
        for (int k = 0; k < length; k++) {
          assertThat(back[-k & (length - 1)]).isEqualTo(terms[k] * length % p);
        }
      }
      assertThat(values[0]).isEqualTo(values[1]);
    }
  }

  private static long[] residues(double[][] matrix, long p) {
    int width = Rows.width(matrix);
    return LongStream.range(0, (long) matrix.length * width)
        .map(k -> Math.floorMod((long) matrix[(int) (k / width)][(int) (k % width)], p))
        .toArray();
  }
}
