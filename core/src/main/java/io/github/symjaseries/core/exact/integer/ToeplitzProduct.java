package io.github.symjaseries.core.exact.integer;

import io.github.symjaseries.core.work.Cutoff;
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

  /**
   * The length of every row: long enough for the widest vectors, and short enough for the cache.
   * With its header, a row fills whole cache lines.
   */
  static final int ROW_LENGTH = Cutoff.of("limbRow", 126);

  /** A stack of spare rows, made when they are first needed. */
  private final double[][] spare;

  private final RowSupply supply;
  private int made;
  private int used;
  private int width;

  /** Room for the diagonals of B - A or C - A, by the leading zeros of the size. */
  private final double[][] differences = new double[Integer.SIZE][];

  /**
   * The work on m rows from {@code in} on, for m rows from {@code out} on. All steps are called
   * from one place, so that the JIT compiler inlines none. It would otherwise spend a second on
   * copies of their loops, which is ten times what 5,000 terms take.
   */
  private enum Step {
    /** Adds the product, entry by entry. */
    PLAIN {
      @Override
      void run(
          ToeplitzProduct p,
          int m,
          double[] diagonals,
          int at,
          double[][] rows,
          int in,
          double[][] sums,
          int out) {
        for (int i = 0; i < m; i++) {
          for (int j = 0; j < m; j += 4) {
            Rows.addFour(sums[out + i], diagonals, at + m - 1 - i + j, rows, in + j, p.width);
          }
        }
      }
    },
    /** Adds the product, from three of half the size. */
    SPLIT {
      @Override
      void run(
          ToeplitzProduct p,
          int m,
          double[] diagonals,
          int at,
          double[][] rows,
          int in,
          double[][] sums,
          int out) {
        p.split(m, diagonals, at, rows, in, sums, out);
      }
    },
    /** Writes v + w, and clears m more rows. */
    JOIN {
      @Override
      void run(
          ToeplitzProduct p,
          int m,
          double[] diagonals,
          int at,
          double[][] rows,
          int in,
          double[][] sums,
          int out) {
        for (int i = 0; i < m; i++) {
          Rows.add(sums[out + i], rows[in + i], rows[in + m + i], p.width);
          Arrays.fill(sums[out + m + i], 0);
        }
      }
    },
    /** Adds the rows to both halves of the sums. */
    SHARE {
      @Override
      void run(
          ToeplitzProduct p,
          int m,
          double[] diagonals,
          int at,
          double[][] rows,
          int in,
          double[][] sums,
          int out) {
        for (int i = 0; i < m; i++) {
          Rows.addToBoth(sums[out + i], sums[out + m + i], rows[in + i], p.width);
        }
      }
    };

    abstract void run(
        ToeplitzProduct p,
        int m,
        double[] diagonals,
        int at,
        double[][] rows,
        int in,
        double[][] sums,
        int out);
  }

  /** Prepares products up to this size. */
  ToeplitzProduct(int largest, RowSupply supply) {
    this.supply = supply;
    spare = new double[2 * largest][];
    for (int m = largest; m > 0; m /= 2) {
      differences[Integer.numberOfLeadingZeros(m)] = new double[m];
    }
  }

  /** Adds the product with the m rows at {@code from} to the m rows after them, up to a width. */
  void addToNext(double[] diagonals, double[][] rows, int from, int m, int width) {
    this.width = width;
    for (; made < 2 * m; made++) {
      spare[made] = supply.take();
    }
    run(product(m), m, diagonals, 0, rows, from, rows, from + m);
  }

  /** Gives back the spare rows that products of up to m rows do not need. */
  void shrinkTo(int m) {
    while (made > 2 * m) {
      supply.give(spare[--made]);
    }
  }

  private static Step product(int m) {
    return m <= PLAIN_SIZE ? Step.PLAIN : Step.SPLIT;
  }

  private void run(
      Step step,
      int m,
      double[] diagonals,
      int at,
      double[][] rows,
      int in,
      double[][] sums,
      int out) {
    step.run(this, m, diagonals, at, rows, in, sums, out);
  }

  private void split(
      int m, double[] diagonals, int at, double[][] rows, int in, double[][] sums, int out) {
    Interrupts.check();
    int half = m / 2;
    int middle = at + half;
    double[] difference = differences[Integer.numberOfLeadingZeros(m)];
    subtract(difference, diagonals, middle + half, middle, m - 1);
    run(product(half), half, difference, 0, rows, in + half, sums, out);
    subtract(difference, diagonals, at, middle, m - 1);
    run(product(half), half, difference, 0, rows, in, sums, out + half);
    int joined = used;
    int shared = used + half;
    used += m;
    run(Step.JOIN, half, diagonals, middle, rows, in, spare, joined);
    run(product(half), half, diagonals, middle, spare, joined, spare, shared);
    run(Step.SHARE, half, diagonals, middle, spare, shared, sums, out);
    used = joined;
  }

  private static void subtract(double[] target, double[] diagonals, int from, int less, int count) {
    for (int i = 0; i < count; i++) {
      target[i] = diagonals[from + i] - diagonals[less + i];
    }
  }
}
