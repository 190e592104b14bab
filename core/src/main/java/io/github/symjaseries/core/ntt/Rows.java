package io.github.symjaseries.core.ntt;

import java.util.Arrays;

/** Rows of integers held in doubles, and matrices of them. */
final class Rows {
  /** Adding this to a number below 2^51 in size leaves the nearest integer in the low bits. */
  static final double ROUNDER = 0x1.8p52;

  /**
   * With these spare entries and its header of 16 bytes, a row fills whole cache lines. Rows that
   * lie side by side are then aligned alike, and one loop can be aligned for all its operands.
   */
  private static final int PADDING = 6;

  /** Rows that a transposition writes at once: enough to use up a cache line of the source. */
  static final int TILE = 8;

  private Rows() {}

  /** The integer nearest to a number below 2^51 in size. It is faster than a cast. */
  static long nearest(double value) {
    return Double.doubleToRawLongBits(value + ROUNDER) - Double.doubleToRawLongBits(ROUNDER);
  }

  static double[] row(int width) {
    return new double[width + PADDING];
  }

  static double[] constant(int width, double value) {
    double[] row = row(width);
    Arrays.fill(row, value);
    return row;
  }

  static double[][] matrix(int height, int width) {
    double[][] rows = new double[height][];
    for (int i = 0; i < height; i++) {
      rows[i] = row(width);
    }
    return rows;
  }

  static int width(double[][] matrix) {
    return matrix[0].length - PADDING;
  }

  /** An index below a power of two, with its bits in reverse order. */
  static int reverse(int index, int count) {
    return Integer.reverse(index) >>> (Integer.numberOfLeadingZeros(count) + 1);
  }

  /** The same rows in bit-reversed order. */
  static double[][] bitReversed(double[][] matrix) {
    double[][] view = new double[matrix.length][];
    for (int i = 0, j = 0; i < matrix.length; i++) {
      view[i] = matrix[j];
      j ^= matrix.length - (matrix.length >> (Integer.numberOfTrailingZeros(i + 1) + 1));
    }
    return view;
  }

  /**
   * Sets target[j][i] to source[i][j]. The target, whose height is a multiple of {@link #TILE}, is
   * written in sequence, since it is the one that is not in the cache.
   */
  static void transpose(double[][] source, double[][] target) {
    for (int j = 0; j < target.length; j += TILE) {
      transposeTile(source, j, target);
    }
  }

  private static void transposeTile(double[][] source, int first, double[][] target) {
    double[] t0 = target[first];
    double[] t1 = target[first + 1];
    double[] t2 = target[first + 2];
    double[] t3 = target[first + 3];
    double[] t4 = target[first + 4];
    double[] t5 = target[first + 5];
    double[] t6 = target[first + 6];
    double[] t7 = target[first + 7];
    for (int i = 0; i < source.length; i++) {
      double[] row = source[i];
      t0[i] = row[first];
      t1[i] = row[first + 1];
      t2[i] = row[first + 2];
      t3[i] = row[first + 3];
      t4[i] = row[first + 4];
      t5[i] = row[first + 5];
      t6[i] = row[first + 6];
      t7[i] = row[first + 7];
    }
  }
}
