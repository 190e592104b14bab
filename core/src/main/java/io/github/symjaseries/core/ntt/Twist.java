package io.github.symjaseries.core.ntt;

import io.github.symjaseries.core.work.Cutoff;

/**
 * Multiplies entry j of a row by root^(e j), for an exponent e from 0 to the height.
 *
 * <p>A row for every e would be as large as the matrix, and push it out of the cache. So long
 * transforms take e as two digits, with a small table and a product for each.
 */
final class Twist {
  /** Up to this length, the table has a row for every exponent. */
  private static final int ONE_DIGIT_LENGTH = Cutoff.of("oneDigitTwist", 1 << 15);

  private final RowKernel kernel;
  private final int base;
  private final double[][] low;
  private final double[][] high;

  Twist(RowKernel kernel, Modulus prime, long root, int height) {
    this.kernel = kernel;
    boolean oneDigit = height * kernel.width <= ONE_DIGIT_LENGTH;
    base = oneDigit ? height + 1 : (int) Math.sqrt(height);
    low = table(prime, root, base);
    high = oneDigit ? low : table(prime, prime.pow(root, base), height / base + 1);
  }

  void apply(double[] row, int exponent) {
    if (exponent < base) {
      kernel.multiply(row, row, low[exponent]);
    } else {
      kernel.multiply(row, row, low[exponent % base]);
      kernel.multiply(row, row, high[exponent / base]);
    }
  }

  private double[][] table(Modulus prime, long root, int count) {
    double[][] rows = Rows.matrix(count, kernel.width);
    Rows.fillWithPowers(rows[0], prime, 1, 1);
    Rows.fillWithPowers(rows[1], prime, 1, root);
    for (int e = 2; e < count; e++) {
      kernel.multiply(rows[e], rows[e - 1], rows[1]);
    }
    return rows;
  }
}
