package io.github.symjaseries.core.modular;

import io.github.symjaseries.core.ntt.Modulus;

/**
 * The seven terms of a sum of products of {@link Quad}s, modulo a number up to 2^30. A product
 * takes 9 multiplications instead of 16, and many are added up before the nine sums are put
 * together.
 *
 * <p>A product of residues is below 2^60, so a {@link #RUN} of them fits an unsigned word. Folding
 * that leaves less than 2^24 m + 2^40. A term gains or loses at most five such numbers from a run,
 * in the two places that it passes through.
 */
final class QuadSums {
  static final int RUN = 16;
  private static final int FOLD = 40;

  /** The last multiple of m up to 2^FOLD. */
  private final long multiple;

  long s0;
  long s1;
  long s2;
  long s3;
  private long s4;
  private long s5;
  private long s6;

  QuadSums(Modulus modulus) {
    multiple = (1L << FOLD) - modulus.reduce(1L << FOLD);
  }

  void clear() {
    advance(-s4, -s5, -s6);
  }

  /** Moves on by four terms, and adds to the next three. */
  void advance(long first, long second, long third) {
    s0 = s4 + first;
    s1 = s5 + second;
    s2 = s6 + third;
    s3 = 0;
    s4 = 0;
    s5 = 0;
    s6 = 0;
  }

  /** Adds the products of {@code count} pairs, going up one ring and down another. */
  void addProducts(Quad up, Quad down, int count) {
    Quad x = up;
    Quad y = down;
    for (int left = count; left > 0; left -= RUN) {
      addRun(x, y, left < RUN ? left : RUN);
      x = x.runAhead;
      y = y.runBehind;
    }
  }

  private void addRun(Quad up, Quad down, int count) {
    Quad x = up;
    Quad y = down;
    long a = 0;
    long b = 0;
    long c = 0;
    long d = 0;
    long ab = 0;
    long cd = 0;
    long ac = 0;
    long bd = 0;
    long abcd = 0;
    int left = count;
    do {
      a += x.a * y.a;
      b += x.b * y.b;
      c += x.c * y.c;
      d += x.d * y.d;
      ab += x.ab * y.ab;
      cd += x.cd * y.cd;
      ac += x.ac * y.ac;
      bd += x.bd * y.bd;
      abcd += x.abcd * y.abcd;
      x = x.next;
      y = y.previous;
    } while (--left > 0);
    a -= (a >>> FOLD) * multiple;
    b -= (b >>> FOLD) * multiple;
    c -= (c >>> FOLD) * multiple;
    d -= (d >>> FOLD) * multiple;
    ac -= (ac >>> FOLD) * multiple;
    bd -= (bd >>> FOLD) * multiple;
    ab -= (ab >>> FOLD) * multiple + a + b;
    cd -= (cd >>> FOLD) * multiple + c + d;
    abcd -= (abcd >>> FOLD) * multiple + ac + bd;
    s0 += a;
    s1 += ab;
    s2 += b + ac - a - c;
    s3 += abcd - ab - cd;
    s4 += c + bd - b - d;
    s5 += cd;
    s6 += d;
  }
}
