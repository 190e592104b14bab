package io.github.symjaseries.core.toolbox;

import io.github.symjaseries.core.ring.SeriesRing;
import java.math.BigInteger;

/**
 * k-fold prefix sums, f/(1-x)^k, or differences for negative k. It costs one product and one power
 * of a binomial, whatever the size of k.
 */
public final class Accumulation {
  /** Up to this k, dividing by the short (1-x)^k is a recurrence that beats a full product. */
  private static final int DIVISION_CUTOFF = 4;

  private Accumulation() {}

  /** Exactly n terms. */
  public static <V, C> V of(SeriesRing<V, C> ring, V f, BigInteger k, int n) {
    V difference = new Polynomials<>(ring).linear(ring.scalars().of(1), ring.scalars().of(-1));
    if (k.signum() > 0 && k.compareTo(BigInteger.valueOf(DIVISION_CUTOFF)) <= 0) {
      return ring.divide(f, ring.pow(difference, k, k.intValue() + 1), n);
    }
    int length = k.signum() > 0 ? n : k.negate().min(BigInteger.valueOf(n - 1L)).intValue() + 1;
    return ring.multiply(f, ring.pow(difference, k.negate(), length), n);
  }
}
