package io.github.symjaseries.core.ntt;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.List;

/**
 * Keeps matrices for reuse, which spares clearing them and finds them still in the cache. It is
 * bounded, so a huge call does not pin its memory.
 */
final class MatrixPool {
  /** Holds the spectra of a power of 500,000 terms modulo a word-size number. */
  private static final long CAPACITY_BYTES =
      Math.min(96L << 20, Runtime.getRuntime().maxMemory() / 16);

  private static final int SHAPES = 2 * Integer.SIZE;
  private static final List<ArrayDeque<double[][]>> IDLE = new ArrayList<>();
  private static long idleBytes;

  static {
    for (int shape = 0; shape < SHAPES; shape++) {
      IDLE.add(new ArrayDeque<>());
    }
  }

  private MatrixPool() {}

  /** A matrix with any contents. Its sides are powers of two, at most a factor of two apart. */
  static double[][] take(int height, int width) {
    synchronized (IDLE) {
      double[][] matrix = IDLE.get(shape(height, width)).pollLast();
      if (matrix != null) {
        idleBytes -= bytes(matrix);
        return matrix;
      }
    }
    return Rows.matrix(height, width);
  }

  /** Takes back a matrix that nothing refers to any more. Other shapes make room for it. */
  static void give(double[][] matrix) {
    int shape = shape(matrix.length, Rows.width(matrix));
    long limit = CAPACITY_BYTES - bytes(matrix);
    synchronized (IDLE) {
      for (int other = SHAPES - 1; other >= 0 && idleBytes > limit; other--) {
        while (other != shape && idleBytes > limit && !IDLE.get(other).isEmpty()) {
          idleBytes -= bytes(IDLE.get(other).removeFirst());
        }
      }
      if (idleBytes <= limit) {
        IDLE.get(shape).addLast(matrix);
        idleBytes += bytes(matrix);
      }
    }
  }

  private static int shape(int height, int width) {
    return 2 * Integer.numberOfTrailingZeros(height * width) + (height > width ? 1 : 0);
  }

  private static long bytes(double[][] matrix) {
    return (long) Double.BYTES * matrix.length * matrix[0].length;
  }
}
