package io.github.symjaseries.core.exact.integer;

import io.github.symjaseries.core.modular.ModularRing;
import io.github.symjaseries.core.modular.Tuning;
import io.github.symjaseries.core.ntt.TransformPrimes;
import java.math.BigInteger;

/**
 * The product of two long integers, as that of the polynomials of their 16-bit digits. It takes
 * time n log n, and answers an interrupt.
 *
 * <p>With d digits in the shorter factor, each term of that product is below d 2^32, so any modulus
 * from there up gives it exactly.
 */
final class TransformProduct {
  private static final int DIGIT_BITS = 16;

  /** One transform serves while the terms fit below this prime. */
  private static final ModularRing NARROW =
      new ModularRing(TransformPrimes.below(TransformPrimes.BOUND, 24), Tuning.DEFAULT);

  /** A BigInteger has fewer than 2^27 digits. */
  private static final ModularRing WIDE = new ModularRing(1L << 59, Tuning.DEFAULT);

  private TransformProduct() {}

  static BigInteger of(BigInteger a, BigInteger b) {
    long[] f = digits(a);
    long[] g = a.equals(b) ? f : digits(b);
    long largest = (long) Math.min(f.length, g.length) << (2 * DIGIT_BITS);
    ModularRing ring = largest <= NARROW.modulus().value() ? NARROW : WIDE;
    return join(a.signum() * b.signum(), ring.multiply(f, g, f.length + g.length));
  }

  private static long[] digits(BigInteger value) {
    byte[] bytes = value.abs().toByteArray();
    long[] digits = new long[(bytes.length + 1) / 2];
    for (int i = 0; i < digits.length; i++) {
      int at = bytes.length - 1 - 2 * i;
      digits[i] = (at == 0 ? 0 : bytes[at - 1] & 0xFFL) << Byte.SIZE | (bytes[at] & 0xFFL);
    }
    return digits;
  }

  private static BigInteger join(int sign, long[] terms) {
    byte[] bytes = new byte[2 * terms.length];
    long carry = 0;
    for (int i = 0; i < terms.length; i++) {
      carry += terms[i];
      bytes[bytes.length - 1 - 2 * i] = (byte) carry;
      bytes[bytes.length - 2 - 2 * i] = (byte) (carry >> Byte.SIZE);
      carry >>= DIGIT_BITS;
    }
    return new BigInteger(sign, bytes);
  }
}
