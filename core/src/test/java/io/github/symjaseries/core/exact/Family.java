package io.github.symjaseries.core.exact;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.Random;
import org.hipparchus.fraction.BigFraction;

/** Kinds of input, each awkward in its own way. */
enum Family {
  DIGITS((k, random) -> digit(random)),
  LARGEST_OF_A_SIZE((k, random) -> new BigFraction(-(1L << 47))),
  LONG_INTEGERS((k, random) -> digit(random).multiply(new BigInteger(70, random))),
  SPARSE((k, random) -> random.nextInt(7) == 0 ? digit(random).divide(6) : BigFraction.ZERO),
  EVEN((k, random) -> k % 2 == 0 ? digit(random).divide(factorial(k)) : BigFraction.ZERO),
  SMALL_FRACTIONS((k, random) -> digit(random).divide(1 + random.nextInt(12))),
  HARMONIC((k, random) -> digit(random).divide(Math.max(1, k))),
  SQUARES((k, random) -> new BigFraction(1, (k + 1) * (k + 1))),
  EXPONENTIAL((k, random) -> digit(random).divide(factorial(k + 1))),
  BESSEL((k, random) -> BigFraction.ONE.divide(factorial(k).pow(2))),
  FACTORIALS((k, random) -> new BigFraction(factorial(k))),
  GRAPHS((k, random) -> new BigFraction(BigInteger.ONE.shiftLeft(k * k / 2), factorial(k))),
  VANISHING((k, random) -> digit(random).divide(BigInteger.ONE.shiftLeft(k * k / 4))),
  LATE_DENOMINATOR(
      (k, random) -> digit(random).divide(k == 13 ? rough(3).pow(11) : BigInteger.ONE)),
  LATE_NUMERATOR((k, random) -> digit(random).multiply(k == 9 ? rough(3).pow(11) : BigInteger.ONE)),
  SHARED_ROUGH_PRIMES((k, random) -> digit(random).divide(rough(random.nextInt(4)))),
  TRANSFORM_PRIMES((k, random) -> digit(random).divide(k % 5 == 2 ? transformPrime(k / 5) : 1));

  private interface Term {
    BigFraction at(int k, Random random);
  }

  @SuppressWarnings("ImmutableEnumChecker") // the lambdas have no state
  private final Term term;

  Family(Term term) {
    this.term = term;
  }

  BigFraction[] terms(int n, Random random) {
    BigFraction[] f = new BigFraction[n];
    Arrays.setAll(f, k -> term.at(k, random));
    return f;
  }

  static BigInteger factorial(int k) {
    return k == 0 ? BigInteger.ONE : factorial(k - 1).multiply(BigInteger.valueOf(k));
  }

  /** One of the first primes that the multi-modular method tries. */
  static long transformPrime(int index) {
    PrimeSupply supply = new PrimeSupply(1);
    for (int i = 0; i < index % 3; i++) {
      supply.next();
    }
    return supply.next().value();
  }

  private static BigFraction digit(Random random) {
    return new BigFraction(random.nextInt(19) - 9);
  }

  /** Composite numbers that share primes too large for trial division. */
  private static BigInteger rough(int index) {
    long[] values = {1, 1009L * 1013, 1013L * 1013 * 10007, 1009L * 10007 * 100003 * 100003};
    return BigInteger.valueOf(values[index]);
  }
}
