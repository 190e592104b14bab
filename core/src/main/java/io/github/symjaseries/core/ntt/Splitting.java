package io.github.symjaseries.core.ntt;

import java.util.Arrays;

/**
 * Turns residues modulo m into rows for each prime, with entries of a size that a {@link
 * ColumnTransform} accepts. {@link Recombination} is the way back.
 */
final class Splitting {
  private final Modulus modulus;
  private final Transform[] transforms;
  private final int width;
  private final boolean ownPrime;

  /** A residue too large for a double is taken as upper 2^32 + lower. */
  private final boolean wide;

  private final double[] halfWord;

  Splitting(Modulus modulus, Transform[] transforms) {
    this.modulus = modulus;
    this.transforms = transforms;
    width = transforms[0].width;
    ownPrime = modulus.value() == transforms[0].prime.value();
    wide = modulus.value() > TransformPrimes.BOUND;
    halfWord = Rows.constant(wide ? width : 0, 0x1p32);
  }

  /**
   * Fills the planes of a part from the terms from {@code first} on, of which those outside
   * from..end-1 are zero. Of two parts, the first gets the sum of the halves, and the second their
   * difference.
   */
  void load(long[] terms, int first, int from, int end, double[][][] planes, int part) {
    int distance = planes[0].length * width;
    double[] upper = wide ? Rows.row(width) : halfWord;
    if (transforms[0].parts == 1 || first + distance >= end) {
      for (int r = 0, start = first; r < planes[0].length; r++, start += width) {
        loadRow(terms, start, start < from ? 0 : end - start, planes, r, upper);
      }
    } else {
      loadFolded(terms, first, from, end, planes, part, upper);
    }
  }

  private void loadFolded(
      long[] terms, int first, int from, int end, double[][][] planes, int part, double[] upper) {
    int distance = planes[0].length * width;
    double[][][] halves = Rows.planes(planes.length, 2, width);
    for (int r = 0, start = first; r < planes[0].length; r++, start += width) {
      if (ownPrime && start >= from && start + distance + width <= end) {
        foldResidues(terms, start, start + distance, 1 - 2 * part, planes[0][r]);
        continue;
      }
      loadRow(terms, start, start < from ? 0 : end - start, halves, 0, upper);
      loadRow(terms, start + distance, end - start - distance, halves, 1, upper);
      for (int i = 0; i < planes.length; i++) {
        transforms[i].kernel.addSubtract(halves[i][0], halves[i][1]);
        System.arraycopy(halves[i][part], 0, planes[i][r], 0, width);
      }
    }
  }

  /** A whole row of the only plane takes one conversion instead of two. */
  private void foldResidues(long[] terms, int low, int high, long sign, double[] row) {
    for (int j = 0; j < width; j++) {
      row[j] = (double) (terms[low + j] + sign * terms[high + j]);
    }
  }

  /** Sets row r of every plane to at most this many terms, followed by zeros. */
  private void loadRow(
      long[] terms, int from, int available, double[][][] planes, int r, double[] upper) {
    int count = Math.max(0, Math.min(width, available));
    double[] row = planes[0][r];
    if (wide) {
      loadWide(terms, from, count, row, upper);
      Arrays.fill(upper, count, width, 0);
    } else if (ownPrime) {
      loadResidues(terms, from, count, row);
    } else {
      loadCentred(terms, from, count, row);
    }
    Arrays.fill(row, count, width, 0);
    for (int i = 1; i < planes.length; i++) {
      System.arraycopy(row, 0, planes[i][r], 0, width);
    }
    for (int i = 0; wide && count > 0 && i < planes.length; i++) {
      transforms[i].kernel.multiplyAdd(planes[i][r], upper, halfWord);
    }
  }

  private static void loadResidues(long[] terms, int from, int count, double[] row) {
    for (int j = 0; j < count; j++) {
      row[j] = (double) terms[from + j];
    }
  }

  private void loadCentred(long[] terms, int from, int count, double[] row) {
    for (int j = 0; j < count; j++) {
      row[j] = (double) modulus.centre(terms[from + j]);
    }
  }

  private void loadWide(long[] terms, int from, int count, double[] lower, double[] upper) {
    for (int j = 0; j < count; j++) {
      long centred = modulus.centre(terms[from + j]);
      upper[j] = (double) (centred >> Integer.SIZE);
      lower[j] = (double) (centred & 0xFFFF_FFFFL);
    }
  }
}
