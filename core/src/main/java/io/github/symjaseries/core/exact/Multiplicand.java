package io.github.symjaseries.core.exact;

import io.github.symjaseries.core.exact.integer.Gcd;
import io.github.symjaseries.core.work.Interrupts;
import java.math.BigInteger;
import org.hipparchus.fraction.BigFraction;

/** A nonzero factor of a product, and the time that each way of multiplying it would take. */
final class Multiplicand {
  // Nanoseconds, for numbers measured in words of 64 bits.
  private static final double LOOK_UP = 2;
  private static final double INTEGER_PAIR = 70;
  private static final double FRACTION_PAIR = 200;
  private static final double FRACTION_WORD = 40;
  private static final double WORD_PRODUCT = 0.5;
  private static final double PRIME_SETUP = 10_000;
  private static final double TERM_RECOVERY = 150;
  private static final double IMAGE_WORD = 80;

  /** The common denominator is followed to this length, and extrapolated from there. */
  private static final int FOLLOWED_BITS = 2048;

  final BigFraction[] terms;

  /** The indices of the nonzero terms. */
  final int[] support;

  /** The length of the longest denominator. */
  final int denominatorBits;

  /** The mean size of a nonzero term. */
  private final double words;

  /** How much longer the common denominator is than the longest one: much, for terms like 1/k. */
  private final double surplusWords;

  Multiplicand(BigFraction[] f) {
    terms = f;
    support = Terms.support(f);
    double bits = 0;
    int longest = 0;
    for (int k : support) {
      bits += (double) f[k].getNumerator().bitLength() + f[k].getDenominator().bitLength();
      longest = Math.max(longest, f[k].getDenominator().bitLength());
    }
    words = 1 + bits / Long.SIZE / support.length;
    denominatorBits = longest;
    surplusWords = longest == 1 ? 0 : Math.max(0, commonBits() - longest) / Long.SIZE;
  }

  private double commonBits() {
    BigInteger common = BigInteger.ONE;
    int seen = 0;
    while (seen < support.length && common.bitLength() < FOLLOWED_BITS) {
      Interrupts.check();
      BigInteger denominator = terms[support[seen++]].getDenominator();
      common = common.multiply(Gcd.cofactors(common, denominator).second());
    }
    return (double) common.bitLength() * support.length / seen;
  }

  /** The time for n terms of the product, term by term. */
  double schoolbookCost(Multiplicand other, int n) {
    double summands = Math.min(support.length, other.support.length);
    double separateWords = summands * (denominatorBits + other.denominatorBits) / Long.SIZE;
    double sumWords =
        words + other.words + Math.min(separateWords, surplusWords + other.surplusWords);
    boolean integral = denominatorBits == 1 && other.denominatorBits == 1;
    double addition = integral ? INTEGER_PAIR + sumWords : FRACTION_PAIR + FRACTION_WORD * sumWords;
    double pairs = (double) support.length * other.support.length;
    return LOOK_UP * n * summands + pairs * (addition + WORD_PRODUCT * words * other.words);
  }

  /** The time for n terms of the product, from images. */
  double imageCost(Multiplicand other, int n) {
    double size = words + surplusWords + other.words + other.surplusWords;
    return PRIME_SETUP * size
        + n * (TERM_RECOVERY + IMAGE_WORD * size + WORD_PRODUCT * size * size);
  }
}
