package io.github.symjaseries.plugin.verify.identity;

import io.github.symjaseries.core.work.Interrupts;
import io.github.symjaseries.core.work.Limits;
import java.math.BigInteger;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Products modulo any m below 2^63. A prime with enough roots of unity takes one transform. For any
 * other modulus, the product over the integers is put together from up to three fixed primes.
 */
final class WordProduct {
  /** Each is 1 modulo 2^32 and above 2^61, so together they hold 2^30 products of 126 bits. */
  private static final List<PrimeField> FIELDS =
      Stream.of(0x3fffffee00000001L, 0x3fffffb400000001L, 0x3fffffa000000001L)
          .map(PrimeField::new)
          .toList();

  private static final int BITS_PER_PRIME = 61;
  private static final int PRIME_CERTAINTY = 64;

  /** A factor with at most this many nonzero terms is multiplied term by term. */
  private static final int SCHOOLBOOK_CUTOFF = 12;

  /** Two transforms, the roots and three images, each up to twice as long as the product. */
  private static final double BYTES_PER_TERM = 96;

  private final long m;
  private final BigInteger modulus;
  private final @Nullable PrimeField own;

  WordProduct(long m) {
    this.m = m;
    this.modulus = BigInteger.valueOf(m);
    boolean fits = m > 2 && modulus.bitLength() <= BITS_PER_PRIME + 1;
    this.own = fits && modulus.isProbablePrime(PRIME_CERTAINTY) ? new PrimeField(m) : null;
  }

  long add(long a, long b) {
    long sum = a - m + b;
    return sum < 0 ? sum + m : sum;
  }

  /** a b, for any a from 0 up and a residue b. */
  long multiply(long a, long b) {
    if (own != null) {
      return own.multiply(a, b);
    }
    return m <= Integer.MAX_VALUE
        ? a % m * b % m
        : BigInteger.valueOf(a).multiply(BigInteger.valueOf(b)).mod(modulus).longValue();
  }

  /** At most n terms of the product. */
  long[] multiply(long[] left, long[] right, int n) {
    long[] f = trim(left, n);
    long[] g = trim(right, n);
    if (f.length == 0 || g.length == 0) {
      return new long[0];
    }
    int whole = f.length + g.length - 1;
    int count = Math.min(n, whole);
    if (isSparse(f) || isSparse(g)) {
      return isSparse(f) ? schoolbook(f, g, count) : schoolbook(g, f, count);
    }
    Limits.requireMemory(BYTES_PER_TERM * whole, "the check of a product");
    return own != null && whole <= own.maxLength()
        ? own.multiply(f, g, count)
        : overIntegers(f, g, count);
  }

  private static long[] trim(long[] f, int n) {
    int length = Math.min(n, f.length);
    while (length > 0 && f[length - 1] == 0) {
      length--;
    }
    return length == f.length ? f : Arrays.copyOf(f, length);
  }

  private static boolean isSparse(long[] f) {
    int nonzero = 0;
    for (int k = 0; k < f.length && nonzero <= SCHOOLBOOK_CUTOFF; k++) {
      nonzero += f[k] == 0 ? 0 : 1;
    }
    return nonzero <= SCHOOLBOOK_CUTOFF;
  }

  private long[] schoolbook(long[] sparse, long[] g, int n) {
    long[] product = new long[n];
    for (int i = 0; i < sparse.length; i++) {
      Interrupts.check();
      for (int j = 0; sparse[i] != 0 && j < Math.min(g.length, n - i); j++) {
        product[i + j] = add(product[i + j], multiply(sparse[i], g[j]));
      }
    }
    return product;
  }

  /** Garner's mixed-radix digits of each term, which are summed modulo m. */
  private long[] overIntegers(long[] f, long[] g, int n) {
    int bits =
        2 * modulus.bitLength() + BigInteger.valueOf(Math.min(f.length, g.length)).bitLength();
    long[][] digits = new long[(bits + BITS_PER_PRIME - 1) / BITS_PER_PRIME][];
    long[] product = new long[n];
    long radix = 1;
    for (int i = 0; i < digits.length; i++) {
      PrimeField field = FIELDS.get(i);
      digits[i] = field.multiply(f, g, n);
      for (int j = 0; j < i; j++) {
        removeDigit(field, digits[i], digits[j], FIELDS.get(j).prime());
      }
      for (int k = 0; k < n; k++) {
        product[k] = add(product[k], multiply(digits[i][k], radix));
      }
      radix = multiply(field.prime(), radix);
    }
    return product;
  }

  /** Turns each value v into (v - digit)/radix. */
  private static void removeDigit(PrimeField field, long[] values, long[] digits, long radix) {
    long p = field.prime();
    long inverse = BigInteger.valueOf(radix).modInverse(BigInteger.valueOf(p)).longValue();
    Arrays.setAll(values, k -> field.multiply(Math.floorMod(values[k] - digits[k], p), inverse));
  }
}
