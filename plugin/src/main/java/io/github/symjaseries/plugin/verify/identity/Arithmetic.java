package io.github.symjaseries.plugin.verify.identity;

import java.math.BigInteger;
import java.util.OptionalInt;
import java.util.function.IntToLongFunction;
import java.util.function.IntUnaryOperator;

/**
 * The few operations on polynomials in which identities are stated. None of them divides. A result
 * has at most n terms, and those that it lacks are zeros.
 *
 * @param <P> a polynomial
 */
interface Arithmetic<P> {
  P constant(BigInteger value);

  int length(P f);

  P add(P f, P g, int n);

  P multiply(P f, P g, int n);

  /** Term k is the term of f at {@code source(k)}, or zero if f has none there. */
  P gather(P f, int n, IntUnaryOperator source);

  /** Term k times {@code weight(k)}. */
  P weigh(P f, IntToLongFunction weight);

  /** Term k times k!. */
  P timesFactorial(P f);

  /** Term k is the sum of the terms of f at the divisors of k, and term 0 is zero. */
  P divisorSums(P f, int n);

  /** The first exponent below n at which the two differ. */
  OptionalInt firstDifference(P f, P g, int n);

  /** Whether 1 to n - 1 are units, so that a derivative determines n terms. */
  boolean dividesByIndicesBelow(int n);

  /** The modulus, if it is a prime p below n. Then f^p = f(x^p). */
  default OptionalInt primeModulusBelow(int n) {
    return OptionalInt.empty();
  }
}
