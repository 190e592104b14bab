package io.github.symjaseries.core.ntt;

import io.github.symjaseries.core.work.Cutoff;
import io.github.symjaseries.core.work.Interrupts;

/**
 * The number-theoretic transform of one length modulo one prime, in four steps and in place.
 *
 * <p>Terms lie in a matrix of {@link #height} rows and {@link #width} columns, row after row. Its
 * columns are transformed, and the entry of frequency i in column j is multiplied by root^(i j).
 * The matrix is a stack of squares. Each is then transposed, and its columns are transformed again.
 * The values end in a scrambled order; products do not care.
 *
 * <p>The way back takes the same steps in reverse order. With r rows in all, it twists by root^((r
 * - i) j), which the same table holds. {@link #correction} makes up for that, and for the length.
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
  private static final int CACHED_WIDTH =
      Math.max(Rows.TILE, Integer.highestOneBit(Cutoff.of("cachedWidth", 256)));

  final Modulus prime;

  /** With 2, the first layer is left to {@link Splitting}, and each half has its own matrix. */
  final int parts;

  /** The rows of one part. */
  final int height;

  final int width;
  final RowKernel kernel;
  final ColumnTransform columns;

  /** The row that turns each row from {@link #backward} into terms, as a factor. */
  final double[] correction;

  private final Twist twist;

  /** The root has the order {@code length}, a power of two. */
  Transform(boolean fma, Modulus prime, long root, int length, int parts) {
    this.prime = prime;
    this.parts = parts;
    width = width(length / parts);
    int rows = length / width;
    height = rows / parts;
    kernel = new RowKernel(fma, prime.value(), width);
    columns = new ColumnTransform(kernel, prime, prime.pow(root, width), rows);
    twist = new Twist(kernel, prime, root, rows);
    correction = Rows.row(width);
    long lengthInverse = prime.negate((prime.value() - 1) / length);
    Rows.fillWithPowers(correction, prime, lengthInverse, prime.pow(root, length - rows));
  }

  /** The width of a part with this many entries. It leaves at most 2^MAX_LAYERS rows. */
  static int width(int entries) {
    int side = 1 << (Integer.numberOfTrailingZeros(entries) / 2);
    return Math.min(side, Math.max(CACHED_WIDTH, entries >> (ColumnTransform.MAX_LAYERS - 1)));
  }

  /** Turns the terms of a part into values. They are reduced, unless the prime is roomy. */
  void forward(double[][] rows, int part) {
    if (parts == 1) {
      columns.forward(rows, 0, height);
    } else {
      columns.forwardHalf(rows, part);
    }
    for (int first = 0; first < height; first += width) {
      Interrupts.check();
      twistSquare(rows, first, part, false);
      Rows.transpose(rows, first, width);
      columns.forward(rows, first, width);
      if (!kernel.roomy) {
        reduceSquare(rows, first);
      }
    }
  }

  /**
   * Turns values into terms that lack the {@link #correction}, and with two parts, their joining.
   */
  void backward(double[][] rows, int part) {
    for (int first = 0; first < height; first += width) {
      Interrupts.check();
      columns.backward(rows, first, width);
      Rows.transpose(rows, first, width);
      twistSquare(rows, first, part, true);
    }
    columns.backward(rows, 0, height);
  }

  private void twistSquare(double[][] rows, int first, int part, boolean backward) {
    for (int r = first; r < first + width; r++) {
      twist.apply(rows[r], backward ? parts * height - frequency(r, part) : frequency(r, part));
    }
  }

  private void reduceSquare(double[][] rows, int first) {
    for (int r = first; r < first + width; r++) {
      kernel.reduce(rows[r]);
    }
  }

  private int frequency(int r, int part) {
    return parts * Rows.reverse(r, height) + part;
  }

  /** The values of a + b x^(length/2), in rows that are shared and must not change. */
  double[][] binomial(int a, int b, int part) {
    double[] even = Rows.constant(width, a + b);
    double[] odd = Rows.constant(width, a - b);
    if (parts * height == width) {
      System.arraycopy(odd, 0, even, width / 2, width / 2);
    }
    double[][] rows = new double[height][];
    for (int r = 0; r < height; r++) {
      rows[r] = frequency(r & -width, part) % 2 == 0 ? even : odd;
    }
    return rows;
  }
}
