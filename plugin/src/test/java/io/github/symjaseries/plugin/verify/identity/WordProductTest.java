package io.github.symjaseries.plugin.verify.identity;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.Random;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class WordProductTest {
  private static final int[] LENGTHS = {0, 1, 12, 13, 32, 33, 65, 130};

  /** 97 has too few roots of unity for the longer products. */
  @ParameterizedTest
  @ValueSource(
      longs = {
        2,
        4,
        97,
        998244353,
        1000000007,
        (1L << 61) - 1,
        4179340454199820289L,
        Long.MAX_VALUE
      })
  void productsAreThoseOfTheIntegers(long m) {
    Random random = new Random(m);
    WordProduct product = new WordProduct(m);
    for (int a : LENGTHS) {
      for (int b : LENGTHS) {
        long[] f = random.longs(a, 0, m).toArray();
        long[] g = random.longs(b, 0, m).map(c -> a % 2 == 0 ? m - 1 : c).toArray();
        int n = a + b / 2;
        assertThat(Arrays.copyOf(product.multiply(f, g, n), n)).isEqualTo(schoolbook(f, g, n, m));
      }
    }
  }

  private static long[] schoolbook(long[] f, long[] g, int n, long m) {
    long[] product = new long[n];
    for (int k = 0; k < n; k++) {
      BigInteger sum = BigInteger.ZERO;
      for (int i = Math.max(0, k - g.length + 1); i <= k && i < f.length; i++) {
        sum = sum.add(BigInteger.valueOf(f[i]).multiply(BigInteger.valueOf(g[k - i])));
      }
      product[k] = sum.mod(BigInteger.valueOf(m)).longValue();
    }
    return product;
  }
}
