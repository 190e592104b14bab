package io.github.symjaseries.core.exact.integer;

import java.math.BigInteger;

/**
 * Greatest common divisors of any integers. The cost falls with the cofactors: a pair whose ratio
 * is a short fraction takes linear time.
 */
public final class Gcd {
  /** These first steps are plain divisions: often they finish, and then nothing is unpacked. */
  private static final int PLAIN_STEPS = 2;

  private Gcd() {}

  /** The greatest common divisor, which is not negative. */
  public static BigInteger of(BigInteger a, BigInteger b) {
    if (a.signum() == 0 || b.signum() == 0) {
      return a.add(b).abs();
    }
    int twos = Math.min(a.getLowestSetBit(), b.getLowestSetBit());
    return euclid(oddPart(a), oddPart(b)).shiftLeft(twos);
  }

  /** The greatest common divisor of two words that are not negative. */
  public static long of(long a, long b) {
    if (a == 0 || b == 0) {
      return a | b;
    }
    long odd = a >> Long.numberOfTrailingZeros(a);
    long other = b;
    while (other != 0) {
      other >>= Long.numberOfTrailingZeros(other);
      long difference = other - odd;
      odd += difference & (difference >> 63);
      other = Math.abs(difference);
    }
    return odd << Long.numberOfTrailingZeros(a | b);
  }

  /** a and b &gt; 0 over their greatest common divisor. */
  public static Cofactors cofactors(BigInteger a, BigInteger b) {
    if (a.signum() == 0) {
      return new Cofactors(a, BigInteger.ONE, b);
    }
    if (a.equals(BigInteger.ONE) || b.equals(BigInteger.ONE)) {
      return Cofactors.whole(a, b);
    }
    if (a.bitLength() <= Lehmer.WORD_BITS && b.bitLength() <= Lehmer.WORD_BITS) {
      long gcd = of(Math.abs(a.longValue()), b.longValue());
      return new Cofactors(
          BigInteger.valueOf(a.longValue() / gcd),
          BigInteger.valueOf(b.longValue() / gcd),
          BigInteger.valueOf(gcd));
    }
    if (a.bitLength() < b.bitLength() || b.getLowestSetBit() > b.bitLength() / 2) {
      return Cofactors.whole(a, b).over(of(a, b));
    }
    // Often b divides a, and then the first of Euclid's steps gives all three numbers.
    BigInteger[] step = Quotients.withRemainder(a.abs(), b);
    return step[1].signum() == 0
        ? new Cofactors(a.signum() < 0 ? step[0].negate() : step[0], BigInteger.ONE, b)
        : Cofactors.whole(a, b).over(of(b, step[1]));
  }

  /** The length of a nonzero integer without its factors of 2, which cost a gcd nothing. */
  static int oddBits(BigInteger a) {
    return a.bitLength() - a.getLowestSetBit();
  }

  private static BigInteger oddPart(BigInteger a) {
    return a.abs().shiftRight(a.getLowestSetBit());
  }

  private static BigInteger euclid(BigInteger a, BigInteger b) {
    BigInteger larger = a.max(b);
    BigInteger smaller = a.min(b);
    int steps = 0;
    while (larger.bitLength() > Lehmer.WORD_BITS && smaller.bitLength() > 1) {
      if (steps++ >= PLAIN_STEPS && larger.bitLength() - smaller.bitLength() < Integer.SIZE) {
        BigInteger[] pair = Lehmer.shorten(larger, smaller);
        larger = pair[0].max(pair[1]);
        smaller = pair[0].min(pair[1]);
      }
      BigInteger remainder = Quotients.withRemainder(larger, smaller)[1];
      larger = smaller;
      smaller = remainder;
    }
    if (smaller.bitLength() <= 1) {
      return smaller.signum() == 0 ? larger : BigInteger.ONE;
    }
    return BigInteger.valueOf(of(larger.longValue(), smaller.longValue()));
  }
}
