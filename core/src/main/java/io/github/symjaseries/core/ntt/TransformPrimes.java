package io.github.symjaseries.core.ntt;

import io.github.symjaseries.core.error.LimitExceededException;
import java.math.BigInteger;

/** The primes on which one transform does the most work: just below 2^48, with many roots of 1. */
public final class TransformPrimes {
  /** The row kernels are exact for primes below this; see {@code RowKernel}. */
  public static final long BOUND = 1L << 48;

  /** The product of the odd primes to 47, which sieves out most candidates. */
  private static final BigInteger SMALL_PRIMES = BigInteger.valueOf(307444891294245705L);

  private TransformPrimes() {}

  /**
   * The largest prime below {@code bound} that is 1 modulo 2^twos. It lies between 2^47 and {@link
   * #BOUND}: there are about 2^(43 - twos) such primes.
   */
  public static long below(long bound, int twos) {
    long step = 1L << twos;
    for (long p = (Math.min(bound, BOUND) - 2) / step * step + 1; p > BOUND / 2; p -= step) {
      boolean sieved = BigInteger.valueOf(p).gcd(SMALL_PRIMES).equals(BigInteger.ONE);
      if (sieved && new Modulus(p).isPrime()) {
        return p;
      }
    }
    throw new LimitExceededException("the work needs more transform primes than there are");
  }
}
