package io.github.symjaseries.core.ntt;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigInteger;
import java.util.Arrays;
import org.junit.jupiter.api.Test;

class ConvolutionTest {
  /**
   * Sums of the largest centred residues, of either sign, as large as each count of primes allows.
   */
  @Test
  void theLargestSumsAreRecoveredForEveryWidthOfModulus() {
    int length = Convolver.MIN_LENGTH;
    for (int bits = 2; bits < Long.SIZE; bits++) {
      long m = (1L << bits) - 1;
      for (int products : new int[] {1, 2, 4, 8, 150}) {
        checkConstantSum(m, length, products, m / 2);
        checkConstantSum(m, length, products, m / 2 + 1);
      }
    }
    checkConstantSum(998244353, 4096, 500, 998244352);
    for (int products : new int[] {5, 1000, 1200}) {
      checkConstantSum(1_000_000_007, 4096, products, 500_000_004);
    }
    checkConstantSum(TransformPrimes.below(TransformPrimes.BOUND, 12), 4096, 500, 12345);
    checkConstantSum(Long.MAX_VALUE, 4096, 500, Long.MAX_VALUE / 2 + 1);
  }

  private static void checkConstantSum(long m, int length, int products, long other) {
    long summands = (long) length * products;
    Convolution convolution =
        new Convolver(new Modulus(m))
            .convolution(length, summands, 3, length > Convolver.MIN_LENGTH ? 2 : 1);
    Spectrum left = constant(convolution, m / 2);
    Spectrum right = constant(convolution, other);
    Spectrum sum = convolution.zero();
    ProductSums sums = new ProductSums();
    for (int i = 0; i < products; i++) {
      sums.add(sum, left, right);
    }
    sums.run();
    long[] terms = new long[length];
    sum.extract(0, length, terms, 0);
    BigInteger product = BigInteger.valueOf(m / 2).multiply(BigInteger.valueOf(other));
    assertThat(terms)
        .as("modulo %d", m)
        .containsOnly(
            product.multiply(BigInteger.valueOf(summands)).mod(BigInteger.valueOf(m)).longValue());
  }

  private static Spectrum constant(Convolution convolution, long value) {
    long[] terms = new long[convolution.length()];
    Arrays.fill(terms, value);
    return convolution.transform(terms, 0, terms.length);
  }

  @Test
  void onlyAPrimeWithEnoughRootsGetsByWithOneTransform() {
    assertThat(new Convolver(new Modulus(998244353)).primeCount(1 << 23, 1 << 23)).isEqualTo(1);
    assertThat(new Convolver(new Modulus(998244353)).primeCount(1 << 24, 1 << 24)).isEqualTo(2);
    assertThat(new Convolver(new Modulus(65537L * 257)).primeCount(256, 256)).isEqualTo(2);
    assertThat(new Convolver(new Modulus((1L << 61) - 1)).primeCount(256, 1 << 20)).isEqualTo(3);
  }
}
