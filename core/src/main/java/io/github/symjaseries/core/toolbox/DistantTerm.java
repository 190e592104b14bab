package io.github.symjaseries.core.toolbox;

import io.github.symjaseries.core.error.LimitExceededException;
import io.github.symjaseries.core.ring.SeriesRing;
import io.github.symjaseries.core.work.Interrupts;
import java.math.BigInteger;

/**
 * One coefficient of a rational function, by Bostan and Mori's steps.
 *
 * <p>P/Q = P(x) Q(-x) / (Q(x) Q(-x)) has an even denominator, so half of the new numerator and half
 * of the index remain. A step takes four products of half the degree d: O(M(d) log n) in all. P may
 * be of any degree.
 */
public final class DistantTerm {
  /** Euclid's algorithm over Q is prompt up to this length. */
  private static final int CANCELLATION_CUTOFF = 100;

  private DistantTerm() {}

  /** The coefficient of x^n, where the denominator's constant term is a unit. */
  public static <V, C> C of(SeriesRing<V, C> ring, V numerator, V denominator, BigInteger n) {
    Polynomials<V, C> polynomials = new Polynomials<>(ring);
    V p = polynomials.trim(numerator);
    V q = polynomials.trim(denominator);
    try {
      return halve(polynomials, p, q, n);
    } catch (LimitExceededException tooLarge) {
      // The growth may all come from a factor that the numerator shares.
      if (!TermGrowth.appliesTo(ring) || ring.length(q) > CANCELLATION_CUTOFF) {
        throw tooLarge;
      }
      V common = gcd(ring, p, q);
      if (ring.length(common) == 1) {
        throw tooLarge;
      }
      return halve(
          polynomials,
          PolynomialDivision.of(ring, p, common).quotient(),
          PolynomialDivision.of(ring, q, common).quotient(),
          n);
    }
  }

  private static <V, C> C halve(
      Polynomials<V, C> polynomials, V numerator, V denominator, BigInteger n) {
    SeriesRing<V, C> ring = polynomials.ring();
    C unit = polynomials.inverseOfConstant(denominator);
    // Over a denominator in x^s, only the numerator's terms that are n modulo s count.
    int stride = polynomials.stride(denominator);
    int offset = n.mod(BigInteger.valueOf(stride)).intValue();
    V p = ring.scale(polynomials.section(numerator, offset, stride), unit);
    V q = ring.scale(polynomials.section(denominator, 0, stride), unit);
    BigInteger index = n.subtract(BigInteger.valueOf(offset)).divide(BigInteger.valueOf(stride));
    if (ring.length(p) > 0) {
      TermGrowth.foresee(polynomials, q, index);
    }
    while (index.compareTo(BigInteger.valueOf(ring.length(q))) >= 0 && ring.length(p) > 0) {
      Interrupts.check();
      V pEven = polynomials.even(p);
      V pOdd = polynomials.odd(p);
      V qEven = polynomials.even(q);
      V qOdd = polynomials.odd(q);
      boolean odd = index.testBit(0);
      index = index.shiftRight(1);
      int terms = index.min(BigInteger.valueOf(Integer.MAX_VALUE - 1)).intValue() + 1;
      p =
          odd
              ? polynomials.cross(pOdd, qEven, 0, pEven, qOdd, terms)
              : polynomials.cross(pEven, qEven, 1, pOdd, qOdd, terms);
      q = polynomials.cross(qEven, qEven, 1, qOdd, qOdd, terms);
      if (ring.length(p) > 0) {
        TermGrowth.requireRoom(ring, q, ring.length(q) - 1, index);
      }
    }
    if (index.signum() < 0 || ring.length(p) == 0) {
      return ring.scalars().of(0);
    }
    return ring.get(ring.divide(p, q, index.intValue() + 1), index.intValue());
  }

  private static <V, C> V gcd(SeriesRing<V, C> ring, V f, V g) {
    V a = f;
    V b = g;
    while (ring.length(b) > 0) {
      C lead = ring.get(b, ring.length(b) - 1);
      V monic = ring.scale(b, ring.scalars().divide(ring.scalars().of(1), lead));
      b = PolynomialDivision.of(ring, a, monic).remainder();
      a = monic;
    }
    return a;
  }
}
