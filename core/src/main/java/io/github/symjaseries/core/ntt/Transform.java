package io.github.symjaseries.core.ntt;

import io.github.symjaseries.core.work.Interrupts;

/**
 * The number-theoretic transform of one length modulo one prime, in four steps.
 *
 * <p>Terms lie in a matrix of {@link #height} rows and {@link #width} columns, row after row. Its
 * columns are transformed, entry (i, j) is multiplied by root^(i j), the matrix is transposed, and
 * its columns are transformed again. The values then lie with rows and columns in bit-reversed
 * order; products do not care.
 *
 * <p>The way back takes the same steps in reverse order with the same root. It gives the terms
 * times the length, with term k at position -k modulo the length.
 *
 * <p>Sizes, in the terms of {@link RowKernel}: the twist is at most {@link #REDUCED_SIZE}, as is
 * any product of two such entries. Times the output of a {@link ColumnTransform}, that makes A B at
 * most 7.1, and a product of at most 0.95, which the next one accepts.
 */
final class Transform {
  static final int MIN_LENGTH = Rows.TILE * Rows.TILE;

  /** Thirteen layers in each direction, which the bounds of {@link ColumnTransform} allow. */
  static final int MAX_LENGTH = 1 << 26;

  static final double REDUCED_SIZE = 0.52;

  final Modulus prime;
  final int height;
  final int width;

  /** The kernels for rows of terms and for rows of values. */
  final RowKernel termKernel;

  final RowKernel valueKernel;
  private final ColumnTransform termColumns;
  private final ColumnTransform valueColumns;
  private final double[][] twist;

  /** The root has the order {@code length}, a power of two. */
  Transform(boolean fma, Modulus prime, long root, int length) {

    this.prime = prime;

    height = 1 << (Integer.numberOfTrailingZeros(length) / 2);
    width = length / height;
    termKernel = new RowKernel(fma, prime.value(), width);
    valueKernel = new RowKernel(fma, prime.value(), height);
    termColumns = new ColumnTransform(termKernel, prime, prime.pow(root, width), height);
    valueColumns = new ColumnTransform(valueKernel, prime, prime.pow(root, height), width);
    twist = Rows.matrix(height, width);
    double[][] powers = Rows.bitReversed(twist);
    long power = 1;
    for (int j = 0; j < width; j++) {
      powers[0][j] = 1;
      powers[1][j] = (double) prime.centre(power);
      power = prime.multiply(power, root);
    }
    for (int i = 2; i < height; i++) {
      termKernel.multiply(powers[i], powers[i - 1], powers[1]);
    }
  }

  /** A matrix from the pool, in the shape of the values. */
  double[][] takeValues() {
    return MatrixPool.take(/* height= */ width, /* width= */ height);
  }

  /** Turns terms into values, and gives the terms' matrix to the pool. */
  double[][] forward(double[][] terms) {
    termColumns.fromNatural(terms);
    applyTwist(terms);
    double[][] values = transposed(terms);
    valueColumns.fromNatural(values);
    return values;
  }

  /** Turns values into scaled and reflected terms, and gives the values' matrix to the pool. */
  double[][] backward(double[][] values) {
    valueColumns.toNatural(values);
    double[][] terms = transposed(values);
    applyTwist(terms);
    termColumns.toNatural(terms);
    return terms;
  }

  private void applyTwist(double[][] terms) {
    for (int i = 0; i < height; i++) {
      termKernel.multiply(terms[i], terms[i], twist[i]);
    }
  }

  private static double[][] transposed(double[][] source) {
    Interrupts.check();
    double[][] target = MatrixPool.take(Rows.width(source), source.length);
    Rows.transpose(source, target);
    MatrixPool.give(source);
    return target;
  }
}
