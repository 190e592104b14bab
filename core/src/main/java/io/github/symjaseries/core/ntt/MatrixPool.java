package io.github.symjaseries.core.ntt;

import java.lang.ref.WeakReference;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.List;

/**
 * Keeps matrices for reuse, which spares clearing them and finds them still in the cache. What
 * passes its capacity is held only until the collector wants it, so a huge call pins no memory.
 */
final class MatrixPool {
  /** Holds the spectra of a power of 500,000 terms modulo a transform prime. */
  private static final long CAPACITY_BYTES =
      Math.min(64L << 20, Runtime.getRuntime().maxMemory() / 16);

  private static final int SHAPES = 2 * Integer.SIZE;
  private static final List<Shelf> SHELVES = new ArrayList<>();
  private static long keptBytes;

  /** The idle matrices of one shape and part. A part is in the cache of the core that has it. */
  private static final class Shelf {
    final ArrayDeque<double[][]> kept = new ArrayDeque<>();
    final ArrayDeque<WeakReference<double[][]>> surplus = new ArrayDeque<>();
  }

  static {
    for (int shape = 0; shape < SHAPES; shape++) {
      SHELVES.add(new Shelf());
    }
  }

  private MatrixPool() {}

  /**
   * A matrix with any contents. Its count of entries is a power of two, and determines its sides.
   */
  static double[][] take(int height, int width, int part) {
    Shelf shelf = SHELVES.get(shape(height, width, part));
    synchronized (SHELVES) {
      if (!shelf.kept.isEmpty()) {
        double[][] matrix = shelf.kept.removeLast();
        keptBytes -= bytes(matrix);
        return matrix;
      }
      while (!shelf.surplus.isEmpty()) {
        double[][] matrix = shelf.surplus.removeLast().get();
        if (matrix != null) {
          return matrix;
        }
      }
    }
    return Rows.matrix(height, width);
  }

  /** Takes back a matrix that nothing refers to any more. Larger shapes make room first. */
  static void give(double[][] matrix, int part) {
    Shelf own = SHELVES.get(shape(matrix.length, Rows.width(matrix), part));
    synchronized (SHELVES) {
      own.kept.addLast(matrix);
      keptBytes += bytes(matrix);
      for (int shape = SHAPES - 1; keptBytes > CAPACITY_BYTES; shape--) {
        Shelf shelf = SHELVES.get(shape);
        while (keptBytes > CAPACITY_BYTES && !shelf.kept.isEmpty()) {
          keptBytes -= bytes(shelf.kept.getFirst());
          shelf.surplus.addLast(new WeakReference<>(shelf.kept.removeFirst()));
        }
      }
    }
  }

  private static int shape(int height, int width, int part) {
    return 2 * Integer.numberOfTrailingZeros(height * width) + part;
  }

  private static long bytes(double[][] matrix) {
    return (long) Double.BYTES * matrix.length * matrix[0].length;
  }
}
