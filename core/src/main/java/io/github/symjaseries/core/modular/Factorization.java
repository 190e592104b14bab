package io.github.symjaseries.core.modular;

import io.github.symjaseries.core.error.LimitExceededException;
import io.github.symjaseries.core.work.Interrupts;
import java.math.BigInteger;
import java.util.Map;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;

/**
 * Prime factors, by trial division, perfect powers and Brent's form of Pollard's rho. The effort is
 * bounded: it is ample for every integer below 2^64, and finds factors of about 35 bits beyond.
 */
public final class Factorization {
  private static final int TRIAL_BITS = 10;

  /** A prime test of a longer number takes seconds. */
  private static final int MAX_BITS = 5000;

  /** A composite passes for a prime with probability below 2^-this. */
  private static final int CERTAINTY = 100;

  /** Rho's steps for a number of one word; longer ones get fewer. */
  private static final long RHO_STEPS = 1 << 21;

  private static final int STEPS_PER_GCD = 128;

  private Factorization() {}

  /**
   * The primes of a positive integer, with their exponents.
   *
   * @throws LimitExceededException if they are too hard to find
   */
  public static SortedMap<BigInteger, Integer> of(BigInteger n) {
    SortedMap<BigInteger, Integer> factors = new TreeMap<>();
    BigInteger rest = n;
    for (int trial = 2; trial < 1 << TRIAL_BITS && !rest.equals(BigInteger.ONE); trial++) {
      rest = divideOut(rest, BigInteger.valueOf(trial), factors);
    }
    while (!rest.equals(BigInteger.ONE)) {
      rest = divideOut(rest, primeFactor(rest), factors);
    }
    return factors;
  }

  /** The integer whose power of this positive degree is n, for n from 0 up, if there is one. */
  public static Optional<BigInteger> exactRoot(BigInteger n, int degree) {
    if (degree == 1 || n.bitLength() <= 1) {
      return Optional.of(n);
    }
    if (degree >= n.bitLength()) {
      return Optional.empty();
    }
    // Newton's iteration falls to the floor of the root from any start above it.
    BigInteger d = BigInteger.valueOf(degree);
    BigInteger x = BigInteger.ONE.shiftLeft(n.bitLength() / degree + 1);
    while (true) {
      Interrupts.check();
      BigInteger next = x.multiply(d).subtract(x).add(n.divide(x.pow(degree - 1))).divide(d);
      if (next.compareTo(x) >= 0) {
        return Optional.of(x).filter(root -> root.pow(degree).equals(n));
      }
      x = next;
    }
  }

  /** The exponent of p in a nonzero n. */
  static int valuation(BigInteger n, BigInteger p) {
    Interrupts.check();
    if (n.mod(p).signum() != 0) {
      return 0;
    }
    int even = 2 * valuation(n, p.multiply(p));
    return n.mod(p.pow(even + 1)).signum() == 0 ? even + 1 : even;
  }

  private static BigInteger divideOut(
      BigInteger n, BigInteger p, Map<BigInteger, Integer> factors) {
    int exponent = valuation(n, p);
    if (exponent == 0) {
      return n;
    }
    factors.put(p, exponent);
    return n.divide(p.pow(exponent));
  }

  /** Some prime factor of an n that has none within reach of trial division. */
  private static BigInteger primeFactor(BigInteger n) {
    if (n.bitLength() > MAX_BITS) {
      throw tooHard(n);
    }
    if (n.isProbablePrime(CERTAINTY)) {
      return n;
    }
    for (int degree = 2; degree <= n.bitLength() / TRIAL_BITS; degree++) {
      Optional<BigInteger> root = exactRoot(n, degree);
      if (root.isPresent()) {
        return primeFactor(root.get());
      }
    }
    BigInteger factor = n;
    for (long increment = 1; factor.equals(n); increment++) {
      factor = rho(n, BigInteger.valueOf(increment));
    }
    return primeFactor(factor);
  }

  /** A divisor above 1 from the cycle of y^2 + increment; it is n itself if the try fails. */
  private static BigInteger rho(BigInteger n, BigInteger increment) {
    long words = (n.bitLength() - 1L) / Long.SIZE + 1;
    long budget = RHO_STEPS / (words * words);
    BigInteger anchor = BigInteger.TWO;
    BigInteger y = anchor;
    BigInteger product = BigInteger.ONE;
    for (long step = 1; step <= budget; step++) {
      y = y.multiply(y).add(increment).mod(n);
      BigInteger next = product.multiply(y.subtract(anchor)).mod(n);
      // Once every prime is in the product, the step before may still have lacked one.
      if (next.signum() == 0) {
        BigInteger divisor = product.gcd(n);
        return divisor.equals(BigInteger.ONE) ? n : divisor;
      }
      product = next;
      if (step % STEPS_PER_GCD == 0) {
        Interrupts.check();
        if (!product.gcd(n).equals(BigInteger.ONE)) {
          return product.gcd(n);
        }
      }
      anchor = Long.bitCount(step) == 1 ? y : anchor;
    }
    throw tooHard(n);
  }

  private static LimitExceededException tooHard(BigInteger n) {
    return new LimitExceededException(
        "a root needs the prime factors of a number of "
            + n.bitLength()
            + " bits, and finding them is over the limit of effort");
  }
}
