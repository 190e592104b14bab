package io.github.symjaseries.core.exact.integer;

import io.github.symjaseries.core.ntt.TransformPrimes;
import java.math.BigInteger;

/** Integers as polynomials in 2^16, which transforms can multiply. */
final class Digits {
  static final int BITS = 16;
  static final int PER_LIMB = Limbs.BITS / BITS;

  /** A transform prime above 2^47: a sum of 2^15 products of digits stays below it. */
  static final long PRIME = TransformPrimes.below(TransformPrimes.BOUND, 24);

  private static final long MASK = (1L << BITS) - 1;

  private Digits() {}

  /** The digits of the absolute value, from the lowest up. */
  static long[] of(BigInteger value) {
    byte[] bytes = value.abs().toByteArray();
    long[] digits = new long[(bytes.length + 1) / 2];
    for (int i = 0; i < digits.length; i++) {
      int at = bytes.length - 1 - 2 * i;
      digits[i] = (at == 0 ? 0 : bytes[at - 1] & 0xFFL) << Byte.SIZE | (bytes[at] & 0xFFL);
    }
    return digits;
  }

  /** Writes the digits of {@link Limbs} to the start of an array. */
  static void write(long[] limbs, long[] digits) {
    for (int i = 0; i < limbs.length; i++) {
      digits[PER_LIMB * i] = limbs[i] & MASK;
      digits[PER_LIMB * i + 1] = (limbs[i] >> BITS) & MASK;
      digits[PER_LIMB * i + 2] = (limbs[i] >> (2 * BITS)) & MASK;
    }
  }

  /** The value of terms that are not negative and leave no last carry, with a sign. */
  static BigInteger join(int sign, long[] terms) {
    byte[] bytes = new byte[2 * terms.length];
    long carry = 0;
    for (int i = 0; i < terms.length; i++) {
      carry += terms[i];
      bytes[bytes.length - 1 - 2 * i] = (byte) carry;
      bytes[bytes.length - 2 - 2 * i] = (byte) (carry >> Byte.SIZE);
      carry >>= BITS;
    }
    return new BigInteger(sign, bytes);
  }
}
