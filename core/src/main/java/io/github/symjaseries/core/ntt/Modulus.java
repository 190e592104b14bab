package io.github.symjaseries.core.ntt;

import io.github.symjaseries.core.error.NotInvertibleException;
import java.math.BigInteger;
import org.jspecify.annotations.Nullable;

/** Arithmetic on residues in 0..m-1, for any m from 2 to 2^63-1. */
public final class Modulus {
  /** Up to here, a product of two residues is below 2^62. */
  private static final long HALF_WORD = 1L << 31;

  /** Up to here, doubles give the quotient of a product of residues to within 1/2 + 3/8. */
  private static final long FLOATING_QUOTIENT = 1L << 50;

  /** Miller and Rabin's test with these bases is exact below 2^64 (found by Jim Sinclair). */
  private static final long[] WITNESSES = {2, 325, 9375, 28178, 450775, 9780504, 1795265022};

  private final long m;
  private final double floatingReciprocal;

  /** floor((2^64 - 1) / m), which is below 2^63. */
  private final long wordReciprocal;

  /** 2^32 and 2^62 modulo m. */
  private final long residue32;

  private final long residue62;

  /** m shifted left until its top bit is set, and floor((2^128 - 1) / that) - 2^64. */
  private final int shift;

  private final long normalized;
  private final long reciprocal;

  /** Found on first use; threads that race find the same. */
  private @Nullable Boolean prime;

  /** Prepares the reciprocals of m, which must be at least 2. */
  public Modulus(long m) {
    if (m < 2) {
      throw new IllegalArgumentException("the modulus must be at least 2, not " + m);
    }
    this.m = m;
    floatingReciprocal = 1 / (double) m;
    wordReciprocal = Long.divideUnsigned(-1L, m);
    residue32 = (1L << 32) % m;
    residue62 = (1L << 62) % m;
    shift = Long.numberOfLeadingZeros(m);
    normalized = m << shift;
    BigInteger allOnes = BigInteger.ONE.shiftLeft(128).subtract(BigInteger.ONE);
    reciprocal = allOnes.divide(BigInteger.valueOf(m).shiftLeft(shift)).longValue();
  }

  public long value() {
    return m;
  }

  public long add(long a, long b) {
    return lift(a - m + b);
  }

  public long subtract(long a, long b) {
    return lift(a - b);
  }

  public long negate(long a) {
    return lift(-a);
  }

  public long multiply(long a, long b) {
    if (m <= HALF_WORD) {
      return reduceNonNegative(a * b);
    }
    if (m <= FLOATING_QUOTIENT) {
      return lift(a * b - Rows.nearest((double) a * (double) b * floatingReciprocal) * m);
    }
    return reduce(Math.multiplyHigh(a, b), a * b);
  }

  /**
   * The residue of a value in -m..m-1. In this order the operands take so little stack that even
   * the JVM's first, quick compiler inlines the method.
   */
  public long lift(long a) {
    return ((a >> 63) & m) + a;
  }

  /** The representative of a residue in -m/2..m/2. */
  public long centre(long a) {
    return a - (m & (((m >> 1) - a) >> 63));
  }

  /** The residue of any long. */
  public long reduce(long a) {
    return a >= 0 ? reduceNonNegative(a) : m - 1 - reduceNonNegative(~a);
  }

  /** The residue of any integer. */
  public long reduce(BigInteger a) {
    return a.bitLength() < Long.SIZE
        ? reduce(a.longValue())
        : a.mod(BigInteger.valueOf(m)).longValue();
  }

  /**
   * The residue of high 2^64 + low, for an unsigned low and 0 &lt;= high &lt; m, by Möller and
   * Granlund's division with a reciprocal.
   */
  public long reduce(long high, long low) {
    long u1 = high << shift | low >>> -shift;
    long u0 = low << shift;
    long q0 = reciprocal * u1;
    long sum = q0 + u0;
    long q1 = unsignedMultiplyHigh(reciprocal, u1) + u1 + carry(q0, u0, sum) + 1;
    long r = u0 - q1 * normalized;
    r += normalized & -borrow(sum, r);
    return lift((r >>> shift) - m);
  }

  /** The residue of top 2^32 + bottom, for m up to 2^31 and parts from 0 to 2^60. */
  public long reduceHalves(long top, long bottom) {
    return reduceNonNegative((top >> 30) * residue62 + (top & 0x3FFF_FFFF) * residue32 + bottom);
  }

  /** Barrett's quotient is short by at most 1, since a (1/m - wordReciprocal/2^64) &lt; 1. */
  private long reduceNonNegative(long a) {
    return lift(a - Math.multiplyHigh(a, wordReciprocal) * m - m);
  }

  /** The carry out of the unsigned addition {@code sum = a + b}. */
  public static long carry(long a, long b, long sum) {
    return ((a & b) | ((a | b) & ~sum)) >>> 63;
  }

  /** 1 if a is below b as an unsigned number, else 0. */
  private static long borrow(long a, long b) {
    return ((~a & b) | (~(a ^ b) & (a - b))) >>> 63;
  }

  private static long unsignedMultiplyHigh(long a, long b) {
    return Math.multiplyHigh(a, b) + (a & (b >> 63)) + (b & (a >> 63));
  }

  /** A power with an exponent from 0 up. */
  public long pow(long base, long exponent) {
    long result = 1;
    for (int bit = 63 - Long.numberOfLeadingZeros(exponent); bit >= 0; bit--) {
      result = multiply(result, result);
      if ((exponent >> bit & 1) != 0) {
        result = multiply(result, base);
      }
    }
    return result;
  }

  /** A power with any exponent; a negative one needs a unit. */
  public long pow(long base, BigInteger exponent) {
    long unit = exponent.signum() < 0 ? inverse(base) : base;
    BigInteger size = exponent.abs();
    return size.bitLength() < Long.SIZE
        ? pow(unit, size.longValue())
        : BigInteger.valueOf(unit).modPow(size, BigInteger.valueOf(m)).longValue();
  }

  public boolean isUnit(long a) {
    return inverseOrZero(a) != 0;
  }

  /** The inverse of a unit. */
  public long inverse(long a) {
    long inverse = inverseOrZero(a);
    if (inverse == 0) {
      throw notInvertible(a);
    }
    return inverse;
  }

  /** The refusal to divide by an integer. */
  public NotInvertibleException notInvertible(Number divisor) {
    return new NotInvertibleException(divisor + " has no inverse modulo " + m);
  }

  /** The inverse of a unit, else 0. The cofactors of Euclid's algorithm stay below m in size. */
  public long inverseOrZero(long a) {
    long remainder = m;
    long nextRemainder = a;
    long cofactor = 0;
    long nextCofactor = 1;
    while (nextRemainder > 1) {
      long quotient = remainder / nextRemainder;
      long r = remainder - quotient * nextRemainder;
      long c = cofactor - quotient * nextCofactor;
      remainder = nextRemainder;
      nextRemainder = r;
      cofactor = nextCofactor;
      nextCofactor = c;
    }
    return nextRemainder == 1 ? lift(nextCofactor) : 0;
  }

  /** Whether m is prime; the test is deterministic. */
  public boolean isPrime() {
    Boolean known = prime;
    if (known == null) {
      known = passesMillerRabin();
      prime = known;
    }
    return known;
  }

  private boolean passesMillerRabin() {
    int twos = Long.numberOfTrailingZeros(m - 1);
    if (twos == 0) {
      return m == 2;
    }
    for (long witness : WITNESSES) {
      if (witness % m != 0 && provesComposite(witness % m, twos)) {
        return false;
      }
    }
    return true;
  }

  private boolean provesComposite(long witness, int twos) {
    long power = pow(witness, (m - 1) >> twos);
    if (power == 1) {
      return false;
    }
    for (int i = 1; i < twos && power != m - 1; i++) {
      power = multiply(power, power);
    }
    return power != m - 1;
  }
}
