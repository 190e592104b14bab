package io.github.symjaseries.core.modular;

import io.github.symjaseries.core.ntt.Modulus;
import org.jspecify.annotations.Nullable;

/**
 * Finds the terms of a dense recurrence four at a time, modulo a number up to 2^30. A product of
 * two {@link Quad}s takes 9 multiplications instead of 16, and many are added up before the nine
 * sums are put together.
 *
 * <p>A product of residues is below 2^60, so a {@link #RUN} of them fits an unsigned word. Folding
 * that leaves less than 2^24 m + 2^40, and a term gains or loses at most five such numbers from a
 * run. With the runs of {@link #MAX_LENGTH} terms and three plain products, it stays below both
 * 2^62 and 2^47 m.
 */
final class QuadSolver {
  private static final int MIN_LENGTH = 12;
  private static final int MAX_LENGTH = 512;
  private static final long MAX_MODULUS = 1L << 30;
  private static final int RUN = 16;
  private static final int FOLD = 40;

  /** New quads would cost as much as the work on them. */
  private static final ThreadLocal<QuadSolver> OWN = new ThreadLocal<>();

  /** Rings for the caller's factor, and for the terms that are found. */
  final Quad factor = Quad.ring(MAX_LENGTH / Quad.TERMS);

  final Quad found = Quad.ring(MAX_LENGTH / Quad.TERMS);

  private Modulus modulus;

  /** The last multiple of m up to 2^FOLD. */
  private long multiple;

  /** What the products so far take from each of the next seven terms. */
  private long s0;

  private long s1;
  private long s2;
  private long s3;
  private long s4;
  private long s5;
  private long s6;

  private QuadSolver(Modulus modulus) {
    this.modulus = modulus;
  }

  /** Whether it serves a recurrence that reaches back over this many terms. */
  static boolean suits(Modulus m, int length) {
    return length >= MIN_LENGTH && length <= MAX_LENGTH && m.value() <= MAX_MODULUS;
  }

  /** This thread's solver, with no products yet. */
  static QuadSolver start(Modulus modulus) {
    QuadSolver own = OWN.get();
    if (own == null) {
      own = new QuadSolver(modulus);
      OWN.set(own);
    }
    own.modulus = modulus;
    own.multiple = (1L << FOLD) / modulus.value() * modulus.value();
    own.advance(-own.s4, -own.s5, -own.s6);
    return own;
  }

  /** Adds the products of {@code count} pairs, going up one ring and down another. */
  void addProducts(Quad rising, Quad falling, int count) {
    Quad x = rising;
    Quad y = falling;
    for (int left = count; left > 0; left -= RUN) {
      long a = 0;
      long b = 0;
      long c = 0;
      long d = 0;
      long ab = 0;
      long cd = 0;
      long ac = 0;
      long bd = 0;
      long abcd = 0;
      for (int i = left < RUN ? left : RUN; i > 0; i--) {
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
      }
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

  /**
   * Takes the sums from the four terms of g from k on, weights them, and copies them to a quad.
   * Only their own product with the first quad of the factor, less its constant, is still missing.
   */
  void find(Quad first, long[] g, int k, long @Nullable [] weights, Quad copy) {
    long a = term(g, k, s0, weights);
    long b = term(g, k + 1, s1 + a * first.b, weights);
    long c = term(g, k + 2, s2 + a * first.c + b * first.b, weights);
    long d = term(g, k + 3, s3 + a * first.d + b * first.c + c * first.b, weights);
    copy.set(modulus.value(), a, b, c, d);
    advance(b * first.d + c * first.c + d * first.b, c * first.d + d * first.c, d * first.d);
  }

  /** Moves on by four terms, and adds to the sums of the next three. */
  void advance(long first, long second, long third) {
    s0 = s4 + first;
    s1 = s5 + second;
    s2 = s6 + third;
    s3 = 0;
    s4 = 0;
    s5 = 0;
    s6 = 0;
  }

  private long term(long[] g, int k, long sum, long @Nullable [] weights) {
    if (k >= g.length) {
      return 0;
    }
    long rest = modulus.shrink(g[k] - sum);
    g[k] = modulus.lift(weights == null ? rest : modulus.shrink(rest * weights[k]));
    return g[k];
  }
}
