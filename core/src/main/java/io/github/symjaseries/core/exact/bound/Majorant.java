package io.github.symjaseries.core.exact.bound;

import io.github.symjaseries.core.work.Interrupts;
import java.math.BigInteger;
import java.util.function.DoubleUnaryOperator;
import org.hipparchus.fraction.BigFraction;

/** The series of the sizes |f_i|, evaluated in binary logarithms and always rounded up. */
final class Majorant {
  /** Rounding errs by a few times 2^-53 of the logarithms at hand; this share of them is added. */
  private static final double RELATIVE_MARGIN = 0x1p-40;

  /** Covers the rounding in a sum of 2^28 terms, and the terms that are left out of it. */
  private static final double ABSOLUTE_MARGIN = 0x1p-20;

  /** A term this many bits below the largest is left out. */
  private static final int NEGLIGIBLE_BITS = 52;

  /** The search for a radius stops when it can gain about this many bits. */
  private static final int TOLERATED_BITS = 8;

  private static final double LN_2 = Math.log(2);

  private final double[] logs;
  private final double spread;

  Majorant(BigFraction[] f) {
    logs = new double[f.length];
    double widest = 0;
    for (int i = 0; i < f.length; i++) {
      double top = log2(f[i].getNumerator().abs());
      double bottom = log2(f[i].getDenominator());
      logs[i] = top - bottom;
      widest = Math.max(widest, Math.max(top, bottom));
    }
    spread = widest + 2;
  }

  /** At least 2 more than the size of the logarithm of any nonzero term. */
  double spread() {
    return spread;
  }

  /** A bound on log2 of the sum of the |f_i| r^i, for i from {@code from} to {@code to - 1}. */
  double logSum(double logR, int from, int to) {
    int end = Math.min(to, logs.length);
    double largest = Double.NEGATIVE_INFINITY;
    for (int i = from; i < end; i++) {
      largest = Math.max(largest, logs[i] + i * logR);
    }
    double sum = 0;
    for (int i = from; i < end && largest > Double.NEGATIVE_INFINITY; i++) {
      double below = logs[i] + i * logR - largest;
      sum += below < -NEGLIGIBLE_BITS ? 0 : Math.exp(below * LN_2);
    }
    double margin = ABSOLUTE_MARGIN + RELATIVE_MARGIN * (spread + to * Math.abs(logR));
    return largest + log2(sum) + margin;
  }

  /**
   * A value near the least of a convex bound on terms below {@code to}, plus a bit for rounding.
   * Every argument gives a true bound, so the search bears on the cost alone.
   *
   * @param range the search runs from -range, where the bound must be finite, to range
   */
  static double minimum(DoubleUnaryOperator bound, double range, int to) {
    double low = -range;
    double high = range;
    while ((high - low) * to > TOLERATED_BITS && high - low > RELATIVE_MARGIN * range) {
      Interrupts.check();
      double third = (high - low) / 3;
      if (bound.applyAsDouble(low + third) <= bound.applyAsDouble(high - third)) {
        high -= third;
      } else {
        low += third;
      }
    }
    return bound.applyAsDouble(low) + 1 + RELATIVE_MARGIN * to * Math.abs(low);
  }

  static double log2(double value) {
    return Math.log(value) / LN_2;
  }

  private static double log2(BigInteger value) {
    int cut = Math.max(0, value.bitLength() - Long.SIZE);
    return cut + log2(value.shiftRight(cut).doubleValue());
  }
}
