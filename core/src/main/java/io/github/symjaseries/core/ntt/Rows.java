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

  /** Rows that a transposition reads at once: enough to fill a cache line of the target. */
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

  /** Sets target[j][i] to source[i][j]. The source's height is a multiple of {@link #TILE}. */
  static void transpose(double[][] source, double[][] target) {
    for (int i = 0; i < source.length; i += TILE) {
      transposeTile(source, i, target);
    }
  }

  private static void transposeTile(double[][] source, int first, double[][] target) {
    double[] s0 = source[first];
    double[] s1 = source[first + 1];
    double[] s2 = source[first + 2];
    double[] s3 = source[first + 3];
    double[] s4 = source[first + 4];
    double[] s5 = source[first + 5];
    double[] s6 = source[first + 6];
    double[] s7 = source[first + 7];
    for (int j = 0; j < target.length; j++) {
      double[] row = target[j];
      row[first + 7] = s7[j];
      row[first] = s0[j];
      row[first + 1] = s1[j];
      row[first + 2] = s2[j];
      row[first + 3] = s3[j];
      row[first + 4] = s4[j];
      row[first + 5] = s5[j];
      row[first + 6] = s6[j];
    }
  }
}
