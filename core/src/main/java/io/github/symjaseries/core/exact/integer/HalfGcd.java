package io.github.symjaseries.core.exact.integer;

import io.github.symjaseries.core.work.Interrupts;
import java.math.BigInteger;

/**
 * Euclid's steps on a positive pair (a, b), most of them found from leading bits alone, in time
 * O(M(n) log n).
 *
 * <p>The pair it started from is always (p a + q b, r a + s b), with p, q, r, s &gt;= 0 and ps - qr
 * = 1, so the gcd never changes. Halving a pair of n bits keeps both members at least 2^floor, for
 * floor = n/2 + 1, so the entries stay below 2^(floor - 1). If that pair was the leading part of a
 * longer one, the same steps leave the longer one above 2^(floor - 1 + the bits cut off).
 */
final class HalfGcd {
  /** Pairs of this size are reduced in long arithmetic. */
  static final int WORD_BITS = 62;

  private BigInteger a;
  private BigInteger b;
  private BigInteger p = BigInteger.ONE;
  private BigInteger q = BigInteger.ZERO;
  private BigInteger r = BigInteger.ZERO;
  private BigInteger s = BigInteger.ONE;

  private HalfGcd(BigInteger a, BigInteger b) {
    this.a = a;
    this.b = b;
  }

  /** A positive pair with the same gcd, as a rule about a quarter shorter. */
  static BigInteger[] shorten(BigInteger a, BigInteger b) {
    int size = Math.max(a.bitLength(), b.bitLength());
    int cut = Math.max(0, size - Math.max(WORD_BITS, size / 2));
    return halve(a.shiftRight(cut), b.shiftRight(cut)).applyTo(a, b);
  }

  private static HalfGcd halve(BigInteger a, BigInteger b) {
    HalfGcd steps = new HalfGcd(a, b);
    int size = steps.size();
    int floor = size / 2 + 1;
    if (Math.min(a.bitLength(), b.bitLength()) <= floor) {
      return steps;
    }
    if (size <= WORD_BITS) {
      steps.halveWords(1L << floor);
      return steps;
    }
    Interrupts.check();
    int longestPart = Math.max(WORD_BITS, size / 2);
    do {
      int cut = steps.size() - Math.min(longestPart, 2 * (steps.size() - floor));
      steps.follow(halve(steps.a.shiftRight(cut), steps.b.shiftRight(cut)));
    } while (steps.divide(floor));
    return steps;
  }

  private int size() {
    return Math.max(a.bitLength(), b.bitLength());
  }

  private BigInteger[] applyTo(BigInteger x, BigInteger y) {
    return new BigInteger[] {
      s.multiply(x).subtract(q.multiply(y)), p.multiply(y).subtract(r.multiply(x))
    };
  }

  private boolean isEmpty() {
    return q.signum() == 0 && r.signum() == 0;
  }

  private void follow(HalfGcd next) {
    if (next.isEmpty()) {
      return;
    }
    BigInteger[] pair = next.applyTo(a, b);
    a = pair[0];
    b = pair[1];
    BigInteger oldP = p;
    BigInteger oldR = r;
    p = oldP.multiply(next.p).add(q.multiply(next.r));
    q = oldP.multiply(next.q).add(q.multiply(next.s));
    r = oldR.multiply(next.p).add(s.multiply(next.r));
    s = oldR.multiply(next.q).add(s.multiply(next.s));
  }

  /** Takes one step, unless its remainder would be below 2^floor. */
  private boolean divide(int floor) {
    boolean firstIsLarger = a.compareTo(b) > 0;
    BigInteger[] step =
        firstIsLarger ? Quotients.withRemainder(a, b) : Quotients.withRemainder(b, a);
    if (step[1].bitLength() <= floor) {
      return false;
    }
    if (firstIsLarger) {
      a = step[1];
      q = q.add(p.multiply(step[0]));
      s = s.add(r.multiply(step[0]));
    } else {
      b = step[1];
      p = p.add(q.multiply(step[0]));
      r = r.add(s.multiply(step[0]));
    }
    return true;
  }

  /** Finds the matrix alone, which is all that the callers read. */
  private void halveWords(long least) {
    long x = a.longValue();
    long y = b.longValue();
    long wordP = 1;
    long wordQ = 0;
    long wordR = 0;
    long wordS = 1;
    while (true) {
      long quotient = Math.max(x, y) / Math.min(x, y);
      if (x > y && x - quotient * y >= least) {
        x -= quotient * y;
        wordQ += quotient * wordP;
        wordS += quotient * wordR;
      } else if (x < y && y - quotient * x >= least) {
        y -= quotient * x;
        wordP += quotient * wordQ;
        wordR += quotient * wordS;
      } else {
        break;
      }
    }
    p = BigInteger.valueOf(wordP);
    q = BigInteger.valueOf(wordQ);
    r = BigInteger.valueOf(wordR);
    s = BigInteger.valueOf(wordS);
  }
}
