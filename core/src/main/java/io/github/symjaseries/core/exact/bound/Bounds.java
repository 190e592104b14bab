package io.github.symjaseries.core.exact.bound;

import io.github.symjaseries.core.exact.integer.Cofactors;
import java.math.BigInteger;
import java.util.Collection;

/**
 * What is proven about the terms h_k of a result before they are known. The terms come in blocks of
 * one width, in order, and each block is {@linkplain #learn learnt} before the next is asked about.
 */
public interface Bounds {
  /**
   * Denominators D_k that make D_k h_k an integer, for k from {@code from} to {@code to - 1}: first
   * D_from, and then each D_k / D_(k-1). Called once for each block.
   */
  BigInteger[] denominators(int from, int to);

  /** Every prime of the block's denominators divides one of these. */
  Collection<BigInteger> factors();

  /**
   * A bound on log2 |h_k| for each k in the block, given that the terms of the block before k are
   * at most 2^earlier in size.
   */
  double magnitude(int from, int to, double earlier);

  /** Takes the block's terms: each is D_k h_k and D_k, over their greatest common divisor. */
  default void learn(int from, Cofactors[] terms) {}

  /** A bound on log2 of the size of a fraction, at most 2 too high. */
  static double magnitude(BigInteger numerator, BigInteger denominator) {
    return numerator.signum() == 0
        ? Double.NEGATIVE_INFINITY
        : (double) numerator.bitLength() - denominator.bitLength() + 1;
  }
}
