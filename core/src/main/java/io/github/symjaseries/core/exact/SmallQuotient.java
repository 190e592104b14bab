package io.github.symjaseries.core.exact;

import static io.github.symjaseries.core.exact.Rationals.Q;

import io.github.symjaseries.core.exact.integer.LimbRecurrence;
import io.github.symjaseries.core.work.Limits;
import java.math.BigInteger;
import org.hipparchus.fraction.BigFraction;

/** u/f for small integers with f(0) = 1, which needs neither primes nor their recombination. */
final class SmallQuotient {
  /** The method is used only if its worst case takes at most this share of the heap. */
  private static final double HEAP_SHARE = 0.25;

  /** Bytes at the peak for each term, and for each bit of the last term. */
  private static final double BYTES_PER_BIT = 0.6;

  private SmallQuotient() {}

  /** Whether n terms of u/f can be found this way. */
  static boolean suits(BigFraction[] u, BigFraction[] f, int n) {
    long largest = largest(f);
    return largest(u) < Integer.MAX_VALUE
        && LimbRecurrence.isExact(largest, n)
        && worstBytes(largest, n) <= HEAP_SHARE * (double) Runtime.getRuntime().maxMemory();
  }

  static BigFraction[] of(BigFraction[] u, BigFraction[] f, int n) {
    Limits.requireMemory(worstBytes(largest(f), n), "the exact quotient");
    BigInteger[] h = LimbRecurrence.solve(integers(u, 1), integers(f, -1), n);
    BigFraction[] terms = new BigFraction[n];
    for (int k = 0; k < n; k++) {
      terms[k] = Fractions.of(h[k]);
    }
    return terms;
  }

  /** The terms of 1/f grow by a factor of at most 1 + the largest of f. */
  private static double worstBytes(long largest, int n) {
    return BYTES_PER_BIT * n * n * Math.log1p((double) largest) / Math.log(2);
  }

  /** The largest size of a term, or the greatest int if one is larger or no integer. */
  private static long largest(BigFraction[] f) {
    long largest = 0;
    for (BigFraction term : f) {
      if (!Q.isInteger(term) || term.getNumerator().bitLength() >= Integer.SIZE - 1) {
        return Integer.MAX_VALUE;
      }
      largest = Math.max(largest, Math.abs(term.getNumerator().intValue()));
    }
    return largest;
  }

  private static int[] integers(BigFraction[] f, int sign) {
    int[] integers = new int[f.length];
    for (int k = 0; k < f.length; k++) {
      integers[k] = sign * f[k].getNumerator().intValue();
    }
    return integers;
  }
}
