package io.github.symjaseries.core.modular;

import io.github.symjaseries.core.ntt.Modulus;

/**
 * Sums of products of residues, reduced once at the end.
 *
 * <p>A sum of up to 2^28 words is kept as its value modulo 2^64 and the sum of the words' upper
 * halves. The lower halves add up to less than 2^60, so those two determine it, with no carries.
 */
final class Dot {
  /** Up to this modulus, a product of two residues fits in one word. */
  private static final long ONE_WORD = 1L << 31;

  private Dot() {}

  /** The time of a product, where one that fits in a word takes 1. */
  static int costOfProduct(Modulus m) {
    return m.value() <= ONE_WORD ? 1 : 3;
  }

  /** The sum of a[i] b[k - i] for i from {@code from} to {@code to - 1}. */
  static long of(Modulus m, long[] a, long[] b, int k, int from, int to) {
    return m.value() <= ONE_WORD ? narrow(m, a, b, k, from, to) : wide(m, a, b, k, from, to);
  }

  /**
   * Four products fit in an unsigned word. The newest terms of b, still on their way, come last.
   */
  private static long narrow(Modulus m, long[] a, long[] b, int k, int from, int to) {
    long low = 0;
    long lowTop = 0;
    int j = k - to + 1;
    int end = k - from + 1;
    for (; j < end - 3; j += 4) {
      int i = k - j;
      long four = b[j] * a[i] + b[j + 1] * a[i - 1] + b[j + 2] * a[i - 2] + b[j + 3] * a[i - 3];
      low += four;
      lowTop += four >>> 32;
    }
    long rest = 0;
    for (; j < end; j++) {
      rest += b[j] * a[k - j];
    }
    low += rest;
    lowTop += rest >>> 32;
    return m.reduceHalves(lowTop, low - (lowTop << 32));
  }

  private static long wide(Modulus m, long[] a, long[] b, int k, int from, int to) {
    long low = 0;
    long lowTop = 0;
    long high = 0;
    long highTop = 0;
    for (int i = from; i < to; i++) {
      long product = a[i] * b[k - i];
      long upper = Math.multiplyHigh(a[i], b[k - i]);
      low += product;
      lowTop += product >>> 32;
      high += upper;
      highTop += upper >>> 32;
    }
    return reduce(m, reduce(m, 0, high, highTop), low, lowTop);
  }

  /** The sum of a[i] b[k - exponents[i]] for i below {@code count}. */
  static long sparse(Modulus m, long[] a, int[] exponents, int count, long[] b, int k) {
    long low = 0;
    long lowTop = 0;
    long high = 0;
    long highTop = 0;
    for (int i = 0; i < count; i++) {
      long term = b[k - exponents[i]];
      long product = a[i] * term;
      long upper = Math.multiplyHigh(a[i], term);
      low += product;
      lowTop += product >>> 32;
      high += upper;
      highTop += upper >>> 32;
    }
    return reduce(m, high == 0 && highTop == 0 ? 0 : reduce(m, 0, high, highTop), low, lowTop);
  }

  /** The residue of {@code above} 2^64 plus the sum that {@code wrapped} and {@code top} hold. */
  private static long reduce(Modulus m, long above, long wrapped, long top) {
    long lowerHalves = wrapped - (top << 32);
    long overflow = (top + (lowerHalves >>> 32)) >>> 32;
    return m.reduce(m.add(above, overflow < m.value() ? overflow : m.reduce(overflow)), wrapped);
  }
}
