package io.github.symjaseries.core.ntt;

import io.github.symjaseries.core.work.Interrupts;

/**
 * The number-theoretic transform of one length modulo one prime, in four steps and in place.
 *
 * <p>Terms lie in a matrix of {@link #height} rows and {@link #width} columns, row after row. Its
 * columns are transformed, and the entry of frequency i in column j is multiplied by root^(i j).
 * The matrix is a stack of squares. Each is then transposed, and its columns are transformed again.
 * The values end in a scrambled order; products do not care.
 *
 * <p>The way back takes the same steps in reverse order. It twists by root^((height - i) j), which
 * the same table holds. {@link #correction} makes up for that, and for the length.
 *
 * <p>Sizes, in the terms of {@link RowKernel}: the twist is at most {@link #REDUCED_SIZE}, as is
 * any product of two such entries. Times the output of a {@link ColumnTransform}, that makes A B at
 * most 7.1, and a product of at most 0.95, which the next one accepts.
 */
final class Transform {
  static final int MIN_LENGTH = Rows.TILE * Rows.TILE;
  static final int MAX_LENGTH = 1 << (2 * ColumnTransform.MAX_LAYERS);
  static final double REDUCED_SIZE = 0.52;

  /** A square with this side stays in a second-level cache of 1 MB. */
  private static final int CACHED_WIDTH = 256;

  final Modulus prime;
  final int height;
  final int width;
  final RowKernel kernel;

  /** The row that turns each row from {@link #backward} into terms, as a factor. */
  final double[] correction;

  private final ColumnTransform columns;
  private final Twist twist;

  /** The root has the order {@code length}, a power of two. */
  Transform(boolean fma, Modulus prime, long root, int length) {
    this.prime = prime;
    width = width(length);
    height = length / width;
    kernel = new RowKernel(fma, prime.value(), width);
    columns = new ColumnTransform(kernel, prime, prime.pow(root, width), height);
    twist = new Twist(kernel, prime, root, height);
    correction = Rows.row(width);
    long lengthInverse = prime.negate((prime.value() - 1) / length);
    Rows.fillWithPowers(correction, prime, lengthInverse, prime.pow(root, length - height));
  }

  static int width(int length) {
    int side = 1 << (Integer.numberOfTrailingZeros(length) / 2);
    return Math.max(Math.min(side, CACHED_WIDTH), length >> ColumnTransform.MAX_LAYERS);
  }

  /** A matrix from the pool, with any contents. */
  double[][] takeMatrix() {
    return MatrixPool.take(height, width);
  }

  /** Turns terms into values. */
  void forward(double[][] rows) {
    columns.forward(rows, 0, height);
    for (int first = 0; first < height; first += width) {
      Interrupts.check();
      for (int r = first; r < first + width; r++) {
        twist.apply(rows[r], Rows.reverse(r, height));
      }
      Rows.transpose(rows, first, width);
      columns.forward(rows, first, width);
    }
  }

  /** Turns values into terms that still lack the {@link #correction}. */
  void backward(double[][] rows) {
    for (int first = 0; first < height; first += width) {
      Interrupts.check();
      columns.backward(rows, first, width);
      Rows.transpose(rows, first, width);
      for (int r = first; r < first + width; r++) {
        twist.apply(rows[r], height - Rows.reverse(r, height));
      }
    }
    columns.backward(rows, 0, height);
  }

  /** The values of a + b x^(length/2), in rows that are shared and must not change. */
  double[][] binomial(int a, int b) {
    double[] even = Rows.constant(width, a + b);
    double[] odd = Rows.constant(width, a - b);
    if (height == width) {
      System.arraycopy(odd, 0, even, width / 2, width / 2);
    }
    double[][] rows = new double[height][];
    for (int r = 0; r < height; r++) {
      rows[r] = r < Math.max(width, height / 2) ? even : odd;
    }
    return rows;
  }
}
