package io.github.symjaseries.core.modular;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.Random;

/** Series arithmetic by the definitions, on BigInteger: it shares no code with the product. */
record SchoolbookOracle(long modulus) {
  long[] random(Random random, int n) {
    return random.longs(n, 0, modulus).toArray();
  }

  /** Random terms after a given constant; n may be 0. */
  long[] random(Random random, int n, long constant) {
    long[] f = random(random, Math.max(1, n));
    f[0] = constant;
    return f;
  }

  long term(long[] f, long[] g, int k) {
    BigInteger sum = BigInteger.ZERO;
    for (int i = Math.max(0, k - g.length + 1); i <= k && i < f.length; i++) {
      if (f[i] != 0 && g[k - i] != 0) {
        sum = sum.add(BigInteger.valueOf(f[i]).multiply(BigInteger.valueOf(g[k - i])));
      }
    }
    return reduce(sum);
  }

  long[] multiply(long[] f, long[] g, int n) {
    long[] h = new long[n];
    Arrays.setAll(h, k -> term(f, g, k));
    return h;
  }

  /** x f'. */
  long[] timesIndex(long[] f) {
    long[] g = new long[f.length];
    Arrays.setAll(g, k -> reduce(BigInteger.valueOf(f[k]).multiply(BigInteger.valueOf(k))));
    return g;
  }

  long[] pow(long[] f, BigInteger e, int n) {
    long[] power = Arrays.copyOf(new long[] {1}, n);
    for (int bit = e.bitLength() - 1; bit >= 0; bit--) {
      power = multiply(power, power, n);
      power = e.testBit(bit) ? multiply(power, f, n) : power;
    }
    return power;
  }

  long[] compose(long[] f, long[] g, int n) {
    long[] h = new long[n];
    for (int k = Math.min(n, f.length) - 1; k >= 0; k--) {
      h = multiply(h, g, n - k);
      h[0] = f[k];
    }
    return Arrays.copyOf(h, n);
  }

  private long reduce(BigInteger value) {
    return value.mod(BigInteger.valueOf(modulus)).longValue();
  }
}
