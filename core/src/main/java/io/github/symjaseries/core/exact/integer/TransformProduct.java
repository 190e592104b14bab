package io.github.symjaseries.core.exact.integer;

import io.github.symjaseries.core.modular.ModularRing;
import io.github.symjaseries.core.modular.Tuning;
import java.math.BigInteger;

/**
 * The product of two long integers, as that of the polynomials of their 16-bit digits. It takes
 * time n log n, and answers an interrupt.
 *
 * <p>With d digits in the shorter factor, each term of that product is below d 2^32, so any modulus
 * from there up gives it exactly.
 */
final class TransformProduct {
  /** One transform serves while the terms fit below this prime. */
  private static final ModularRing NARROW = new ModularRing(Digits.PRIME, Tuning.DEFAULT);

  /** A BigInteger has fewer than 2^27 digits. */
  private static final ModularRing WIDE = new ModularRing(1L << 59, Tuning.DEFAULT);

  private TransformProduct() {}

  static BigInteger of(BigInteger a, BigInteger b) {
    long[] f = Digits.of(a);
    long[] g = a.equals(b) ? f : Digits.of(b);
    long largest = (long) Math.min(f.length, g.length) << (2 * Digits.BITS);
    ModularRing ring = largest <= NARROW.modulus().value() ? NARROW : WIDE;
    return Digits.join(a.signum() * b.signum(), ring.multiply(f, g, f.length + g.length));
  }
}
