package io.github.symjaseries.core.exact.integer;

import io.github.symjaseries.core.work.Cutoff;
import io.github.symjaseries.core.work.Interrupts;
import java.math.BigInteger;

/**
 * Products of integers. The JDK's own are slow where the lengths are far apart, and where they are
 * very long they cannot be interrupted either.
 */
public final class Products {
  /** From this length of the shorter factor, the JDK leaves its schoolbook intrinsic. */
  private static final int SPLITTING_BITS = 80 * Integer.SIZE - Integer.SIZE;

  /** From this length of the shorter factor, a transform is faster than the JDK's Toom-Cook. */
  private static final int TRANSFORM_BITS = Cutoff.of("transformBits", 1 << 15);

  private Products() {}

  /** a b. Where one factor is 1, it is the other factor itself. */
  public static BigInteger product(BigInteger a, BigInteger b) {
    if (a.equals(BigInteger.ONE) || b.equals(BigInteger.ONE)) {
      return a.equals(BigInteger.ONE) ? b : a;
    }
    return a.bitLength() >= b.bitLength() ? longByShort(a, b) : longByShort(b, a);
  }

  /** A power with an exponent from 0 up. */
  public static BigInteger power(BigInteger base, int exponent) {
    if ((long) base.bitLength() * exponent < TRANSFORM_BITS) {
      return base.pow(exponent);
    }
    int twos = base.getLowestSetBit();
    BigInteger odd = base.shiftRight(twos);
    BigInteger root = power(odd, exponent / 2);
    BigInteger square = product(root, root);
    return (exponent % 2 == 0 ? square : product(square, odd)).shiftLeft(twos * exponent);
  }

  private static BigInteger longByShort(BigInteger a, BigInteger b) {
    if (b.bitLength() >= TRANSFORM_BITS) {
      return TransformProduct.of(a, b);
    }
    if (b.bitLength() <= SPLITTING_BITS || a.bitLength() / 2 < b.bitLength()) {
      return a.multiply(b);
    }
    Interrupts.check();
    int half = a.bitLength() / 2 / Integer.SIZE * Integer.SIZE;
    BigInteger high = a.shiftRight(half);
    BigInteger low = a.subtract(high.shiftLeft(half));
    return longByShort(high, b).shiftLeft(half).add(longByShort(low, b));
  }
}
