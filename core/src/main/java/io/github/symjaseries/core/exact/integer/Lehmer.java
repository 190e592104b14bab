package io.github.symjaseries.core.exact.integer;

import io.github.symjaseries.core.work.Interrupts;
import java.math.BigInteger;
import java.nio.ByteBuffer;

/**
 * Euclid's steps on a long positive pair, found from its leading 62 bits and applied about 30 bits
 * at a time, in place.
 *
 * <p>The steps take the leading parts (x, y) to (s x - q y, p y - r x), with p, q, r, s &gt;= 0 and
 * ps - qr = 1, so the gcd never changes. They stop before a part falls below 2^32, which keeps the
 * four entries below 2^30. The bits that were cut off therefore cannot make a member negative.
 */
final class Lehmer {
  static final int WORD_BITS = 62;

  private static final long LEAST_PART = 1L << 32;
  private static final long MASK = 0xFFFF_FFFFL;

  /** Unsigned digits from the highest down. Those before {@code start} are 0 in both. */
  private final int[] a;

  private final int[] b;
  private int start;

  private Lehmer(BigInteger first, BigInteger second) {
    int length = Math.max(first.bitLength(), second.bitLength()) / Integer.SIZE + 1;
    a = digits(first, length);
    b = digits(second, length);
  }

  /**
   * A positive pair with the same gcd, from which the next step needs a division: the pair is
   * short, or the quotient is long, or the remainder is short.
   */
  static BigInteger[] shorten(BigInteger a, BigInteger b) {
    Lehmer pair = new Lehmer(a, b);
    while (pair.advance()) {
      Interrupts.check();
    }
    return new BigInteger[] {pair.value(pair.a), pair.value(pair.b)};
  }

  private boolean advance() {
    while ((a[start] | b[start]) == 0) {
      start++;
    }
    if (a.length - start < 3) {
      return false;
    }
    int zeros = Integer.numberOfLeadingZeros(a[start] | b[start]);
    long x = leadingPart(a, zeros);
    long y = leadingPart(b, zeros);
    long p = 1;
    long q = 0;
    long r = 0;
    long s = 1;
    while (Math.min(x, y) >= LEAST_PART) {
      long quotient = Math.max(x, y) / Math.min(x, y);
      if (x > y && x - quotient * y >= LEAST_PART) {
        x -= quotient * y;
        q += quotient * p;
        s += quotient * r;
      } else if (x < y && y - quotient * x >= LEAST_PART) {
        y -= quotient * x;
        p += quotient * q;
        r += quotient * s;
      } else {
        break;
      }
    }
    apply(p, q, r, s);
    return q + r > 0;
  }

  private long leadingPart(int[] digits, int zeros) {
    long top = (long) digits[start] << Integer.SIZE | (digits[start + 1] & MASK);
    long below = (digits[start + 2] & MASK) >>> (Integer.SIZE - zeros);
    return (top << zeros | below) >>> (Long.SIZE - WORD_BITS);
  }

  private void apply(long p, long q, long r, long s) {
    long carryA = 0;
    long carryB = 0;
    for (int i = a.length - 1; i >= start; i--) {
      long x = a[i] & MASK;
      long y = b[i] & MASK;
      carryA += s * x - q * y;
      carryB += p * y - r * x;
      a[i] = (int) carryA;
      b[i] = (int) carryB;
      carryA >>= Integer.SIZE;
      carryB >>= Integer.SIZE;
    }
  }

  private static int[] digits(BigInteger value, int length) {
    byte[] bytes = value.toByteArray();
    ByteBuffer padded = ByteBuffer.allocate(Integer.BYTES * length);
    padded.put(padded.capacity() - bytes.length, bytes);
    int[] digits = new int[length];
    padded.asIntBuffer().get(digits);
    return digits;
  }

  private BigInteger value(int[] digits) {
    byte[] bytes = new byte[Integer.BYTES * (digits.length - start)];
    ByteBuffer.wrap(bytes).asIntBuffer().put(digits, start, digits.length - start);
    return new BigInteger(1, bytes);
  }
}
