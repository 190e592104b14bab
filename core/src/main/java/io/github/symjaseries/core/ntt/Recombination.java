package io.github.symjaseries.core.ntt;

/**
 * Turns the output of backward transforms into residues modulo m, by Garner's method.
 *
 * <p>With P_i the product of the primes before prime i, a term is the sum of d_i P_i, and digit d_i
 * is a linear form, modulo prime i, in image i and the earlier digits. Digits are reduced only to
 * 0.52 times their primes, so the sum is below 0.53 P in size, for P the product of all. The true
 * term is at most P/4 and congruent to it modulo P, so the two are equal.
 */
final class Recombination {
  private static final int MAX_PRIMES = 4;

  private final Modulus modulus;
  private final Transform[] transforms;

  /** Rows of factors: weights[i][j] multiplies digit j in digit i, or image i if j = i. */
  private final double[][][] weights;

  /** P_i modulo m, and that over m; both are zero past the last prime. */
  private final long[] places = new long[MAX_PRIMES];

  private final double[] ratios = new double[MAX_PRIMES];

  Recombination(Modulus modulus, Transform[] transforms) {
    this.modulus = modulus;
    this.transforms = transforms;
    weights = new double[transforms.length][][];
    long place = 1;
    for (int i = 0; i < transforms.length; i++) {
      weights[i] = weightsOfDigit(i);
      places[i] = modulus.centre(place);
      ratios[i] = (double) places[i] / (double) modulus.value();
      place = modulus.multiply(place, modulus.reduce(transforms[i].prime.value()));
    }
  }

  private double[][] weightsOfDigit(int i) {
    Modulus prime = transforms[i].prime;
    int width = transforms[i].width;
    double[][] rows = new double[i + 1][];
    long inverse = 1;
    for (int j = i - 1; j >= 0; j--) {
      inverse = prime.multiply(inverse, prime.inverse(prime.reduce(transforms[j].prime.value())));
      rows[j] = Rows.constant(width, (double) -prime.centre(inverse));
    }
    rows[i] = Rows.constant(width, (double) prime.centre(inverse));
    transforms[i].kernel.multiply(rows[i], rows[i], transforms[i].correction);
    return rows;
  }

  /** Writes the terms from x^from on, to the target at an offset. It only reads two parts. */
  void write(double[][][][] parts, int from, int count, long[] target, int offset) {
    int width = transforms[0].width;
    double[][][] planes = parts.length == 1 ? parts[0] : Rows.planes(transforms.length, 2, width);
    for (int done = 0; done < count; ) {
      int run = Math.min(count - done, width - (from + done) % width);
      writeRow(parts, planes, from + done, run, target, offset + done);
      done += run;
    }
  }

  private void writeRow(
      double[][][][] parts, double[][][] planes, int from, int count, long[] target, int offset) {
    int width = transforms[0].width;
    int row = parts.length == 1 ? from / width : joinHalves(parts, from / width, planes);
    findDigits(planes, row);
    if (transforms[0].prime.value() == modulus.value()) {
      writeResidues(planes[0][row], from % width, count, target, offset);
    } else {
      writeSums(planes, row, from % width, count, target, offset);
    }
  }

  /** Finds a row of the whole in planes of two rows, and tells which of them it is. */
  private int joinHalves(double[][][][] parts, int row, double[][][] planes) {
    int height = transforms[0].height;
    int r = row % height;
    for (int i = 0; i < planes.length; i++) {
      for (int part = 0; part < 2; part++) {
        System.arraycopy(parts[part][i][r], 0, planes[i][part], 0, transforms[i].width);
      }
      transforms[i].columns.joinHalves(planes[i][0], planes[i][1], r);
    }
    return row / height;
  }

  private void findDigits(double[][][] planes, int row) {
    for (int i = 0; i < planes.length; i++) {
      Transform transform = transforms[i];
      double[] digits = planes[i][row];
      transform.kernel.multiply(digits, digits, weights[i][i]);
      for (int j = 0; j < i; j++) {
        transform.kernel.multiplyAdd(digits, planes[j][row], weights[i][j]);
      }
      if (transform.prime.value() != modulus.value()) {
        transform.kernel.reduce(digits);
      }
    }
  }

  /** The entries are products of a size below 1. */
  private void writeResidues(double[] row, int first, int count, long[] target, int offset) {
    for (int k = 0; k < count; k++) {
      target[offset + k] = modulus.lift(Rows.nearest(row[first + k]));
    }
  }

  /**
   * Each d_i P_i/m is below 2^47 in size, so doubles give the sum's quotient by m to within 1/2 +
   * 1/8. The remainder is then below m in size, and arithmetic modulo 2^64 gets it right.
   */
  private void writeSums(
      double[][][] planes, int row, int first, int count, long[] target, int offset) {
    int top = planes.length - 1;
    double[] d0 = planes[0][row];
    double[] d1 = planes[Math.min(1, top)][row];
    double[] d2 = planes[Math.min(2, top)][row];
    double[] d3 = planes[top][row];
    for (int k = 0; k < count; k++) {
      int j = first + k;
      double quotient = d0[j] * ratios[0] + d1[j] * ratios[1];
      long sum = Rows.nearest(d0[j]) * places[0] + Rows.nearest(d1[j]) * places[1];
      if (top > 1) {
        quotient += d2[j] * ratios[2] + d3[j] * ratios[3];
        sum += Rows.nearest(d2[j]) * places[2] + Rows.nearest(d3[j]) * places[3];
      }
      target[offset + k] = modulus.lift(sum - Rows.nearest(quotient) * modulus.value());
    }
  }
}
