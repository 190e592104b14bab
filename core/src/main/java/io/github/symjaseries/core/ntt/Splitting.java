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

  Splitting(Modulus modulus, Transform[] transforms) {
    this.modulus = modulus;
    this.transforms = transforms;
    width = transforms[0].width;
  }

  /** Fills the planes with the terms from {@code first} on, or zeros outside from..end-1. */
  void load(long[] terms, int first, int from, int end, double[][][] planes) {
    // A residue too large for a double is taken as upper 2^32 + lower.
    boolean wide = modulus.value() > TransformPrimes.BOUND;
    double[] upper = Rows.row(wide ? width : 0);
    double[] halfWord = Rows.constant(wide ? width : 0, 0x1p32);
    for (int r = 0, start = first; r < planes[0].length; r++, start += width) {
      int count = start < from ? 0 : Math.max(0, Math.min(width, end - start));
      double[] row = planes[0][r];
      if (wide) {
        loadHalves(terms, start, count, row, upper);
        Arrays.fill(upper, count, width, 0);
      } else if (modulus.value() == transforms[0].prime.value()) {
        loadResidues(terms, start, count, row);
      } else {
        loadCentred(terms, start, count, row);
      }
      Arrays.fill(row, count, width, 0);
      for (int i = 1; i < planes.length; i++) {
        System.arraycopy(row, 0, planes[i][r], 0, width);
      }
      for (int i = 0; wide && count > 0 && i < planes.length; i++) {
        transforms[i].kernel.multiplyAdd(planes[i][r], upper, halfWord);
      }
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

  private void loadHalves(long[] terms, int from, int count, double[] lower, double[] upper) {
    for (int j = 0; j < count; j++) {
      long centred = modulus.centre(terms[from + j]);
      upper[j] = (double) (centred >> Integer.SIZE);
      lower[j] = (double) (centred & 0xFFFF_FFFFL);
    }
  }
}
