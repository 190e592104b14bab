package io.github.symjaseries.core.exact;

import io.github.symjaseries.core.work.Interrupts;
import io.github.symjaseries.core.work.Limits;
import org.hipparchus.fraction.BigFraction;

/**
 * Watches the first terms of a result, and refuses the rest if they are not going to fit.
 *
 * <p>A bound in advance would refuse too much, so this extrapolates. Each time the count of terms
 * doubles, their digits grow by 2^(1 + e): e is 0 for terms of constant size, 1/2 for partitions
 * and 1 for exponential growth. Where e has been falling, it is taken to go on falling. The less of
 * the result has been seen, the further over the limit the forecast must be.
 */
final class Forecast {
  private static final String SUBJECT = "the exact result";

  /** A fraction, one BigInteger and the header of its array. */
  private static final double TERM_BYTES = 80;

  /** With fewer digits than this nothing is forecast; with the second amount it counts in full. */
  private static final double FIRST_EVIDENCE_BYTES = 1 << 18;

  private static final double FULL_EVIDENCE_BYTES = 1 << 22;

  /** Terms like 2^(k^2) have e = 2; anything steeper is taken for a passing jump. */
  private static final double STEEPEST = 2;

  private static final int LEAST_TERMS = 16;

  /** Whatever the forecast, the heap is looked at whenever this much more has been made. */
  private static final double CHECKED_BYTES = 1 << 22;

  private final int n;
  private int count;
  private int nonzero;
  private double digitBytes;
  private double uncheckedBytes;

  /** The digits of the first half, quarter and eighth of the terms, at the last power of two. */
  private double half;

  private double quarter;
  private double eighth;

  /** The forecast for a result of n terms. */
  Forecast(int n) {
    this.n = n;
  }

  /** Takes the next term, and answers an interrupt. */
  void add(BigFraction term) {
    Interrupts.check();
    count++;
    if (term.getNumerator().signum() != 0) {
      double bits = (double) term.getNumerator().bitLength() + term.getDenominator().bitLength();
      nonzero++;
      digitBytes += bits / Byte.SIZE;
      uncheckedBytes += bits / Byte.SIZE + TERM_BYTES;
    }
    if (Integer.bitCount(count) == 1) {
      if (count >= LEAST_TERMS && digitBytes >= FIRST_EVIDENCE_BYTES) {
        double trust = Math.min(1, Math.sqrt(digitBytes / FULL_EVIDENCE_BYTES));
        double remaining = remainingBytes();
        if (trust * remaining > (double) Runtime.getRuntime().maxMemory() || trust == 1) {
          Limits.requireMemory(remaining, SUBJECT);
        }
      }
      eighth = quarter;
      quarter = half;
      half = digitBytes;
    }
    if (uncheckedBytes > CHECKED_BYTES && count < n) {
      Limits.requireMemory(uncheckedBytes, SUBJECT);
      uncheckedBytes = 0;
    }
  }

  private double remainingBytes() {
    double latest = excess(digitBytes, half);
    double before = excess(half, quarter);
    double earliest = excess(quarter, eighth);
    double e = Math.min(latest, before);
    // One jump in the sizes also makes e fall, but only once.
    double decay = latest < before && before < earliest ? latest / before : 1;
    double total = digitBytes;
    for (double reached = count; reached < n; reached *= 2) {
      e *= decay;
      total *= Math.pow(Math.min(2, n / reached), 1 + e);
    }
    return total - digitBytes + TERM_BYTES * nonzero / count * (n - count);
  }

  private static double excess(double bytes, double bytesOfHalf) {
    double e = Math.log((bytes + 1) / (bytesOfHalf + 1)) / Math.log(2) - 1;
    return Math.max(0, Math.min(STEEPEST, e));
  }
}
