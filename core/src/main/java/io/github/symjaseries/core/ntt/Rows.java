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

  /** Rows that a transposition takes at once: enough to use up a cache line of a column. */
  static final int TILE = 8;

  /**
   * With more than one processor the JVM's collector is G1, which lays down the rows that it moves
   * last first. The serial collector keeps their order.
   */
  private static final boolean LAST_FIRST = Runtime.getRuntime().availableProcessors() > 1;

  private Rows() {}

  /**
   * The row that is likely to be number i in memory. A pass over rows that are not in the cache is
   * faster in that order, since the processor then fetches ahead.
   */
  static int inMemoryOrder(int i, int height) {
    return LAST_FIRST ? height - 1 - i : i;
  }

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
      rows[inMemoryOrder(i, height)] = row(width);
    }
    return rows;
  }

  static double[][][] planes(int count, int height, int width) {
    double[][][] planes = new double[count][][];
    for (int i = 0; i < count; i++) {
      planes[i] = matrix(height, width);
    }
    return planes;
  }

  static int width(double[][] matrix) {
    return matrix[0].length - PADDING;
  }

  /** An index below a power of two, with its bits in reverse order. */
  static int reverse(int index, int count) {
    return Integer.reverse(index) >>> (Integer.numberOfLeadingZeros(count) + 1);
  }

  /** Fills a row with first, first ratio, first ratio^2, ... */
  static void fillWithPowers(double[] row, Modulus prime, long first, long ratio) {
    long power = first;
    for (int j = 0; j < row.length - PADDING; j++) {
      row[j] = (double) prime.centre(power);
      power = prime.multiply(power, ratio);
    }
  }

  /** Transposes the square that starts at a row. Its side is a multiple of {@link #TILE}. */
  static void transpose(double[][] rows, int first, int side) {
    for (int j = 0; j < side; j += TILE) {
      swapStrip(rows, first, j);
      transposeTile(rows, first, j);
    }
  }

  private static void transposeTile(double[][] rows, int first, int j) {
    for (int i = j + 1; i < j + TILE; i++) {
      for (int k = j; k < i; k++) {
        swap(rows[first + i], k, rows[first + k], i);
      }
    }
  }

  /** Swaps the columns from j on, above the diagonal tile, with the rows to the left of it. */
  private static void swapStrip(double[][] rows, int first, int j) {
    double[] t0 = rows[first + j];
    double[] t1 = rows[first + j + 1];
    double[] t2 = rows[first + j + 2];
    double[] t3 = rows[first + j + 3];
    double[] t4 = rows[first + j + 4];
    double[] t5 = rows[first + j + 5];
    double[] t6 = rows[first + j + 6];
    double[] t7 = rows[first + j + 7];
    for (int i = 0; i < j; i++) {
      double[] row = rows[first + i];
      swap(row, j, t0, i);
      swap(row, j + 1, t1, i);
      swap(row, j + 2, t2, i);
      swap(row, j + 3, t3, i);
      swap(row, j + 4, t4, i);
      swap(row, j + 5, t5, i);
      swap(row, j + 6, t6, i);
      swap(row, j + 7, t7, i);
    }
  }

  private static void swap(double[] a, int i, double[] b, int j) {
    double entry = a[i];
    a[i] = b[j];
    b[j] = entry;
  }
}
