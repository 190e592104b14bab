package io.github.symjaseries.core.exact.integer;

import java.util.Arrays;

/**
 * A matrix of 48-bit entries, for exact products with vectors of 48-bit entries.
 *
 * <p>Each sum of products is taken twice: in wrapping long arithmetic, which gives its low 64 bits,
 * and in doubles, which gives the rest. Up to 129 products add to less than 2^104, and rounding
 * them and their partial sums errs by less than 130 * 2^-53 of the total, so by less than 2^59.
 * Both loops are ones that C2 vectorises, and neither needs a fused multiply-add.
 */
final class WideMatrix {
  /** The most rows, and the most columns: such a matrix takes 256 KB, and stays in the cache. */
  static final int SIDE = 128;

  private final long[][] rows;
  private final double[][] roundedRows;

  WideMatrix(long[][] rows) {
    this.rows = rows;
    roundedRows = new double[rows.length][];
    for (int i = 0; i < rows.length; i++) {
      roundedRows[i] = rounded(rows[i]);
    }
  }

  private static double[] rounded(long[] row) {
    double[] rounded = new double[row.length];
    for (int j = 0; j < row.length; j++) {
      rounded[j] = (double) row[j];
    }
    return rounded;
  }

  /** Adds {@code factors[from + i]} times row i, for each i below the count, to both sums. */
  void accumulate(long[] factors, int from, int count, long[] low, double[] rough) {
    double[] roundedFactors = rounded(Arrays.copyOfRange(factors, from, from + count));
    int i = 0;
    for (; i + 4 <= count; i += 4) {
      addTwo(low, i, factors, from + i);
      addTwo(low, i + 2, factors, from + i + 2);
      Rows.addFour(rough, roundedFactors, i, roundedRows, i, rough.length);
    }
    for (; i < count; i++) {
      addOne(low, rows[i], factors[from + i]);
      Rows.addMultiple(rough, roundedFactors[i], roundedRows[i], rough.length);
    }
  }

  /** With a third row, C2 no longer vectorises the loop. */
  private void addTwo(long[] sums, int row, long[] factors, int at) {
    long a = factors[at];
    long b = factors[at + 1];
    long[] w = rows[row];
    long[] x = rows[row + 1];
    for (int j = 0; j < sums.length; j++) {
      sums[j] += a * w[j] + b * x[j];
    }
  }

  private static void addOne(long[] sums, long[] row, long factor) {
    for (int j = 0; j < sums.length; j++) {
      sums[j] += factor * row[j];
    }
  }
}
