package io.github.symjaseries.core.exact.integer;

import io.github.symjaseries.core.work.Interrupts;
import java.util.Arrays;

/**
 * Multiplies a Toeplitz matrix of small integers into a column of rows, by Karatsuba's method
 * transposed: the matrix of blocks (A B; C A) takes (v, w) to (A(v + w) + (B - A)w, A(v + w) + (C -
 * A)v). A matrix of size m is given by its 2m - 1 diagonals: entry (i, j) is at m - 1 - i + j.
 *
 * <p>If the matrix has entries up to F and the rows up to R, then F m R is the same for the three
 * halved products, since each doubles either F or R. So no sum strays further than 2 F m R from
 * where it began, and doubles are exact as long as that stays below 2^53.
 */
final class ToeplitzProduct {
  /** Products up to this size are taken entry by entry. Sizes are multiples of 4 down to there. */
  static final int PLAIN_SIZE = 24;

  /** The length of every row. Short rows keep the work in the cache and the spare rows small. */
  static final int ROW_LENGTH = 64;

  /** A stack of spare rows, made when they are first needed. */
  private final double[][] spare;

  private int made;
  private int used;
  private int width;

  /** For each depth of the recursion, room for the diagonals of B - A or C - A. */
  private final double[][] differences;

  /** Prepares products up to this size. */
  ToeplitzProduct(int largest) {
    spare = new double[2 * largest][];
    differences = new double[Integer.SIZE][];
    Arrays.setAll(differences, depth -> new double[largest >> depth]);
  }

  /** Adds the product with the m rows at {@code from} to the m rows after them, up to a width. */
  void addToNext(double[] diagonals, double[][] rows, int from, int m, int width) {
    this.width = width;
    for (; made < 2 * m; made++) {
      spare[made] = new double[ROW_LENGTH];
    }
    add(0, m, diagonals, 0, rows, from, rows, from + m);
  }

  private void add(
      int depth,
      int m,
      double[] diagonals,
      int at,
      double[][] rows,
      int in,
      double[][] sums,
      int out) {
    if (m <= PLAIN_SIZE) {
      for (int i = 0; i < m; i++) {
        addDot(sums[out + i], m, diagonals, at + m - 1 - i, rows, in);
      }
      return;
    }
    Interrupts.check();
    int half = m / 2;
    int middle = at + half;
    double[] difference = differences[depth];
    subtract(difference, diagonals, middle + half, middle, m - 1);
    add(depth + 1, half, difference, 0, rows, in + half, sums, out);
    subtract(difference, diagonals, at, middle, m - 1);
    add(depth + 1, half, difference, 0, rows, in, sums, out + half);
    int joined = used;
    int shared = used + half;
    used += m;
    for (int i = 0; i < half; i++) {
      Rows.add(spare[joined + i], rows[in + i], rows[in + half + i], width);
      Arrays.fill(spare[shared + i], 0);
    }
    add(depth + 1, half, diagonals, middle, spare, joined, spare, shared);
    for (int i = 0; i < half; i++) {
      Rows.addToBoth(sums[out + i], sums[out + half + i], spare[shared + i], width);
    }
    used = joined;
  }

  private void addDot(double[] sum, int m, double[] diagonals, int at, double[][] rows, int in) {
    for (int j = 0; j < m; j += 4) {
      Rows.addFour(sum, diagonals, at + j, rows, in + j, width);
    }
  }

  private static void subtract(double[] target, double[] diagonals, int from, int less, int count) {
    for (int i = 0; i < count; i++) {
      target[i] = diagonals[from + i] - diagonals[less + i];
    }
  }
}
