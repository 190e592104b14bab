package io.github.symjaseries.core.modular;

import io.github.symjaseries.core.ntt.Modulus;
import java.math.BigInteger;
import org.hipparchus.fraction.BigFraction;

/** Powers with integer and rational exponents, to n terms, for every modulus. */
final class Power {
  /** Up to this many products cost no more than the differential equation of a power. */
  private static final int CHEAP_PRODUCTS = 3;

  private Power() {}

  /** f^e for any leading term, which must be a unit at x^0 if e is negative. */
  static long[] of(ModularRing ring, long[] f, BigInteger e, int n) {
    Modulus m = ring.modulus();
    if (e.signum() == 0) {
      return Terms.one(n);
    }
    int valuation = e.signum() > 0 ? Terms.valuation(f, n) : 0;
    int shift = cappedProduct(e, valuation, n);
    if (shift == n) {
      return Terms.zeros(n);
    }
    int length = Math.max(1, Terms.length(f, n) - valuation);
    long[] base = valuation == 0 ? f : Terms.slice(f, valuation, length);
    int count = e.signum() < 0 ? n : 1 + cappedProduct(e, length - 1, n - shift - 1);
    long leading = Terms.at(base, 0);
    long[] power;
    if (e.signum() > 0 && (isCheap(e) || !m.isUnit(leading))) {
      power = bySquaring(ring, base, e, count);
    } else if (e.equals(BigInteger.ONE.negate())) {
      power = Inverse.of(ring, f, n);
    } else {
      long[] monic = Terms.scale(m, base, m.inverse(leading));
      power = Terms.scale(m, ofMonic(ring, monic, e, BigInteger.ONE, count), m.pow(leading, e));
    }
    return count == n ? power : Terms.slice(power, -shift, n);
  }

  /** f^e, where f(0) = 1 and the denominator of e is a unit. */
  static long[] of(ModularRing ring, long[] f, BigFraction e, int n) {
    Modulus m = ring.modulus();
    if (e.equals(BigFraction.ONE_HALF) && m.value() % 2 == 1 && !prefersEquation(ring, f, n)) {
      return SquareRoot.of(ring, f, n);
    }
    if (e.getDenominator().equals(BigInteger.ONE)) {
      return of(ring, f, e.getNumerator(), n);
    }
    if (!m.isUnit(m.reduce(e.getDenominator()))) {
      throw m.notInvertible(e.getDenominator());
    }
    return ofMonic(ring, f, e.getNumerator(), e.getDenominator(), n);
  }

  /** Whether f is so sparse that the equation of a power gives its square root sooner. */
  private static boolean prefersEquation(ModularRing ring, long[] f, int n) {
    return !SquareRoot.prefersRecurrence(ring, n)
        && ring.prefersRecurrence(BlockCost.ROOT, n, f, f)
        && ring.reciprocals().existBelow(n);
  }

  /** f^(a/b), where f(0) = 1. Only the class of the exponent modulo the period matters. */
  private static long[] ofMonic(ModularRing ring, long[] f, BigInteger a, BigInteger b, int n) {
    Modulus m = ring.modulus();
    if (ring.reciprocals().existBelow(n)) {
      long e = m.multiply(m.reduce(a), m.inverse(m.reduce(b)));
      return LinearEquation.power(ring, f, e, n);
    }
    BigInteger period = period(m.value(), n);
    BigInteger e = a.multiply(b.modInverse(period)).mod(period);
    BigInteger complement = period.subtract(e);
    boolean invert = complement.bitLength() + 2 < e.bitLength();
    BigInteger size = invert ? complement : e;
    long[] power = m.isPrime() ? byDigits(ring, f, size, n) : bySquaring(ring, f, size, n);
    return invert ? Inverse.of(ring, power, n) : power;
  }

  /**
   * An N with f^N = 1 to n terms whenever f(0) = 1. A prime divides binomial(N, k) at least as
   * often as it divides N, less the times that it divides k. So m times the largest power below n
   * of each of its primes serves.
   */
  private static BigInteger period(long m, int n) {
    BigInteger period = BigInteger.valueOf(m);
    long rest = m;
    for (int p = 2; p < n && rest > 1; p++) {
      for (long power = p; rest % p == 0 && power < n; power *= p) {
        period = period.multiply(BigInteger.valueOf(p));
      }
      while (rest % p == 0) {
        rest /= p;
      }
    }
    return period;
  }

  /**
   * Modulo a prime p, f^p = f(x^p), so each further digit of e in base p needs 1/p of the terms.
   */
  private static long[] byDigits(ModularRing ring, long[] f, BigInteger e, int n) {
    long p = ring.modulus().value();
    BigInteger[] split = e.divideAndRemainder(BigInteger.valueOf(p));
    long[] low = bySquaring(ring, f, split[1], n);
    if (p >= n || split[0].signum() == 0) {
      return low;
    }
    long[] high = byDigits(ring, f, split[0], (int) ((n - 1) / p + 1));
    return Product.of(ring, low, Terms.stretch(high, (int) p, n), n);
  }

  private static long[] bySquaring(ModularRing ring, long[] f, BigInteger e, int n) {
    long[] power = e.signum() == 0 ? Terms.one(n) : Terms.slice(f, 0, n);
    for (int bit = e.bitLength() - 2; bit >= 0; bit--) {
      power = Product.of(ring, power, power, n);
      if (e.testBit(bit)) {
        power = Product.of(ring, power, f, n);
      }
    }
    return power;
  }

  private static boolean isCheap(BigInteger e) {
    return e.bitLength() + e.bitCount() - 2 <= CHEAP_PRODUCTS;
  }

  /** The lesser of e k and the cap, for k from 0 up. */
  private static int cappedProduct(BigInteger e, int k, int cap) {
    return e.multiply(BigInteger.valueOf(k)).min(BigInteger.valueOf(cap)).intValue();
  }
}
