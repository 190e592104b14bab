package io.github.symjaseries.core.toolbox;

import io.github.symjaseries.core.error.LimitExceededException;
import io.github.symjaseries.core.ring.SeriesRing;
import io.github.symjaseries.core.work.Limits;
import java.math.BigInteger;
import org.hipparchus.fraction.BigFraction;

/**
 * Foresees that a distant term of P/Q over the rationals is too large.
 *
 * <p>Let Q(0) = 1, with degree d and reciprocal roots of absolute value at most R. Then |Q_k| is at
 * most (d R)^k, and likewise for each p-adic absolute value, without the d. So if Q_k has h bits,
 * the terms of 1/Q grow by at least h/k - log d bits for each index. Every Graeffe step doubles the
 * true rate, so the bound soon shows it. Where all roots are roots of unity, it stays at 0.
 */
final class TermGrowth {
  /** The first nonzero terms show the rate best, and are the smallest. */
  private static final int TERMS_SAMPLED = 16;

  /** The last steps hold some dozens of numbers, and transforms of them, of the term's size. */
  private static final double WORKING_COPIES = 32;

  /** A step halves the low terms that are known, so this many steps take 2^this terms. */
  private static final int STEPS_AHEAD = 8;

  private TermGrowth() {}

  static <V, C> boolean appliesTo(SeriesRing<V, C> ring) {
    return ring.scalars().of(0) instanceof BigFraction;
  }

  /** Looks some Graeffe steps ahead on the low terms of a long q, which costs next to nothing. */
  static <V, C> void foresee(Polynomials<V, C> polynomials, V q, BigInteger index) {
    SeriesRing<V, C> ring = polynomials.ring();
    if (!appliesTo(ring) || ring.length(q) <= 1 << STEPS_AHEAD) {
      return;
    }
    V head = ring.slice(q, 0, 1 << STEPS_AHEAD);
    for (int step = 1; step < STEPS_AHEAD; step++) {
      V even = polynomials.even(head);
      V odd = polynomials.odd(head);
      head = polynomials.cross(even, even, 1, odd, odd, 1 << (STEPS_AHEAD - step));
      requireRoom(ring, head, ring.length(q) - 1, index.shiftRight(step));
    }
  }

  /**
   * Throws if the term of 1/Q at this index cannot be computed.
   *
   * @param q all or the first terms of Q, where Q(0) = 1
   */
  static <V, C> void requireRoom(SeriesRing<V, C> ring, V q, int degree, BigInteger index) {
    double rate = appliesTo(ring) ? bitsPerIndex(ring, q, degree) : 0;
    if (rate == 0) {
      return;
    }
    double bits = rate * index.doubleValue();
    if (bits > Integer.MAX_VALUE) {
      throw new LimitExceededException(
          "the exact term is over the limit of 2^31 bits, unlike its residue modulo most primes");
    }
    Limits.requireMemory(WORKING_COPIES * bits / Byte.SIZE, "the exact term");
  }

  private static <V, C> double bitsPerIndex(SeriesRing<V, C> ring, V q, int degree) {
    double logDegree = Math.log(degree) / Math.log(2);
    double rate = 0;
    for (int k = 1, sampled = 0; k < ring.length(q) && sampled < TERMS_SAMPLED; k++) {
      if (!ring.isZero(q, k) && ring.get(q, k) instanceof BigFraction term) {
        int height = term.getNumerator().abs().max(term.getDenominator()).bitLength() - 1;
        rate = Math.max(rate, (double) height / k - logDegree - 1);
        sampled++;
      }
    }
    return rate;
  }
}
