package io.github.symjaseries.core.exact.integer;

import io.github.symjaseries.core.work.Cutoff;
import io.github.symjaseries.core.work.Interrupts;
import java.math.BigInteger;

/**
 * Division by halving the quotient, so that the work falls to {@link BigInteger#multiply}, whose
 * inner loop is an intrinsic. The JDK's own recursion pads a short quotient to the divisor's
 * length.
 */
public final class Quotients {
  /** With a quotient or a divisor shorter than this, long division is faster. */
  private static final int RECURSION_BITS =
      Math.max(Long.SIZE * 2, Cutoff.of("recursionBits", 640));

  /** A divisor that is this much longer than the quotient gives it with an error below 2^-28. */
  private static final int GUARD_BITS = 32;

  private Quotients() {}

  /** The quotient and the remainder of a &gt;= 0 by b &gt; 0. */
  static BigInteger[] withRemainder(BigInteger a, BigInteger b) {
    int quotientBits = a.bitLength() - b.bitLength();
    if (Math.min(quotientBits, b.bitLength()) < RECURSION_BITS) {
      return a.divideAndRemainder(b);
    }
    Interrupts.check();
    if (spareBits(a, b) > 0) {
      BigInteger quotient = fromLeadingBits(a, b);
      BigInteger remainder = a.subtract(Products.product(quotient, b));
      return remainder.signum() < 0
          ? new BigInteger[] {quotient.subtract(BigInteger.ONE), remainder.add(b)}
          : new BigInteger[] {quotient, remainder};
    }
    int half = quotientBits / 2;
    BigInteger top = a.shiftRight(half);
    BigInteger[] high = withRemainder(top, b);
    BigInteger[] low = withRemainder(a.subtract(top.subtract(high[1]).shiftLeft(half)), b);
    return new BigInteger[] {high[0].shiftLeft(half).add(low[0]), low[1]};
  }

  /** a/b, where b &gt; 0 divides a. */
  public static BigInteger exact(BigInteger a, BigInteger b) {
    if (a.signum() <= 0) {
      return a.signum() == 0 ? a : exact(a.negate(), b).negate();
    }
    int twos = b.getLowestSetBit();
    return twos == b.bitLength() - 1 ? a.shiftRight(twos) : fromLeadingBits(a, b);
  }

  /**
   * The floor of a/b or one more, and a/b itself if that is an integer: cutting the same low bits
   * off both cannot lower the floor, and raises the ratio by less than 1.
   */
  private static BigInteger fromLeadingBits(BigInteger a, BigInteger b) {
    int spare = Math.max(0, spareBits(a, b));
    return withRemainder(a.shiftRight(spare), b.shiftRight(spare))[0];
  }

  private static int spareBits(BigInteger a, BigInteger b) {
    return b.bitLength() - (a.bitLength() - b.bitLength()) - GUARD_BITS;
  }
}
