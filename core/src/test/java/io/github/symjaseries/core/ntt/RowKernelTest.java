package io.github.symjaseries.core.ntt;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Runs the range arguments of both kernels at their limits. FMA runs even without the hardware. */
class RowKernelTest {
  private static final int N = 203;

  /** Both twins, for long and for short rows. */
  private static List<RowKernel> kernels(long p) {
    return List.of(
        new RowKernel(true, p, N), new RowKernel(true, p, 67), new RowKernel(false, p, N));
  }

  static LongStream primes() {
    return LongStream.of(193, 998244353, TransformPrimes.below(TransformPrimes.BOUND, 18));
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

  /**
   * After two plain cases come two primes at the limit of the loop for sparse primes, and the two
   * fixed ones.
   */
  @ParameterizedTest
  @ValueSource(
      longs = {
        281474976709249L,
        998244353,
        1073692673L,
        33973862401L,
        2748779069441L,
        2061584302081L
      })
  void twoLayersAreFourButterfliesAtTheLargestSizes(long p) {
    Random random = new Random(p);
    boolean roomy = p < RowKernel.ROOMY_BELOW;
    double size = roomy ? RowKernel.ROOMY_SIZE - 1 : ColumnTransform.OUTPUT_SIZE - 2;
    double u = (double) (p >> 1);
    double v = -u;
    double w = u - 1;
    for (RowKernel kernel : kernels(p)) {
      double[][] actual = new double[4][];
      Arrays.setAll(actual, i -> row(random, size, p));
      double[][] expected = Arrays.stream(actual).map(double[]::clone).toArray(double[][]::new);
      kernel.twoLayers(actual[0], actual[1], actual[2], actual[3], u, v, w);
      kernel.butterfly(expected[0], expected[2], u);
      kernel.butterfly(expected[1], expected[3], u);
      kernel.butterfly(expected[0], expected[1], v);
      kernel.butterfly(expected[2], expected[3], w);
      assertThat(residues(actual, N, p)).isEqualTo(residues(expected, N, p));
      assertThat(
              Arrays.stream(actual).flatMapToDouble(Arrays::stream).map(Math::abs).max().orElse(0))
          .isLessThan((size + 2) * (double) p);
    }
  }

  @Test
  void theLoopForSparsePrimesNeedsEnoughTwos() {
    assertThat(SparsePrimeLoops.suit(998244353, RowKernel.ROOMY_SIZE)).isTrue();
    assertThat(SparsePrimeLoops.suit(998244353 + (1 << 13), RowKernel.ROOMY_SIZE)).isFalse();
  }

  @Test
  void theSizesOfTheLongestTransformStayWithinTheKernelsRange() {
    assertThat(sizeAfter(ColumnTransform.MAX_LAYERS, ColumnTransform.PLAIN_LAYERS))
        .isLessThanOrEqualTo(ColumnTransform.OUTPUT_SIZE);
    assertThat(sizeAfter(ColumnTransform.MAX_LAYERS + 1, 1))
        .isLessThanOrEqualTo(ColumnTransform.OUTPUT_SIZE);
    for (int entries = Transform.MIN_LENGTH; entries <= Transform.MAX_LENGTH; entries *= 2) {
      assertThat(entries / Transform.width(entries))
          .isBetween(Transform.width(entries), 1 << ColumnTransform.MAX_LAYERS);
    }
    assertThat(productSize(ColumnTransform.OUTPUT_SIZE, Transform.REDUCED_SIZE))
        .isLessThan(Math.min(1, ColumnTransform.INPUT_SIZE));
    assertThat(productSize(Transform.REDUCED_SIZE, Transform.REDUCED_SIZE))
        .isLessThanOrEqualTo(Transform.REDUCED_SIZE);
    assertThat((Spectrum.PRODUCTS_PER_REDUCTION + 1) * Transform.REDUCED_SIZE).isLessThan(32);
  }

  @Test
  void theSumsOfARoomyPrimeStayWithinTheKernelsRange() {
    double p = (double) RowKernel.ROOMY_BELOW;
    int layers = ColumnTransform.MAX_LAYERS - ColumnTransform.PLAIN_LAYERS;
    int doubling = 1 << ColumnTransform.PLAIN_LAYERS;
    double perLayer = 0.5 + RowKernel.ROOMY_SIZE / 2 * p * 0x1p-52;
    double sum =
        doubling * ColumnTransform.INPUT_SIZE + layers * perLayer + Spectrum.PRODUCTS_PER_REDUCTION;
    assertThat(sum * sum * p).isLessThan(0x1p51);
    assertThat(doubling * sum + layers * perLayer).isLessThan(RowKernel.ROOMY_SIZE);
  }

  private static double sizeAfter(int layers, int plainLayers) {
    double size = ColumnTransform.INPUT_SIZE;
    for (int layer = 0; layer < layers; layer++) {
      double product = productSize(size, 0.5);
      size += layer < plainLayers ? Math.max(size, product) : product;
    }
    return size;
  }

  private static double productSize(double a, double b) {
    assertThat(a * b * (double) TransformPrimes.BOUND).isLessThanOrEqualTo(0x1p51);
    return 0.5 + a * b * (double) TransformPrimes.BOUND * 0x1p-52;
  }

  @ParameterizedTest
  @MethodSource("primes")
  void theTwinsGiveTheSameTransformAndUndoIt(long p) {
    for (int length = Transform.MIN_LENGTH; length <= 1 << 18 && p % length == 1; length *= 2) {
      long[] terms = new Random(length).longs(length, 0, p).toArray();
      long[][] values = new long[2][];
      for (int t = 0; t < values.length; t++) {
        Transform transform = new TransformPrime(t == 0, new Modulus(p)).transform(length, 1);
        double[][] rows = Rows.matrix(transform.height, transform.width);
        for (int k = 0; k < length; k++) {
          rows[k / transform.width][k % transform.width] = (double) terms[k];
        }
        transform.forward(rows, 0);
        values[t] = residues(rows, transform.width, p);
        for (double[] row : rows) {
          transform.kernel.reduce(row);
        }
        transform.backward(rows, 0);
        for (double[] row : rows) {
          transform.kernel.multiply(row, row, transform.correction);
        }
        assertThat(Arrays.mismatch(residues(rows, transform.width, p), terms)).isEqualTo(-1);
      }
      assertThat(Arrays.mismatch(values[0], values[1])).isEqualTo(-1);
    }
  }

  private static long[] residues(double[][] matrix, int width, long p) {

    return LongStream.range(0, (long) matrix.length * width)
        .map(k -> Math.floorMod((long) matrix[(int) (k / width)][(int) (k % width)], p))
        .toArray();
  }
}
