package io.github.symjaseries.core.exact.integer;

/** Linear combinations of the first entries of rows of doubles, in loops that C2 vectorises. */
final class Rows {
  private Rows() {}

  /** The target becomes a + b. */
  static void add(double[] target, double[] a, double[] b, int width) {
    for (int j = 0; j < width; j++) {
      target[j] = a[j] + b[j];
    }
  }

  static void addToBoth(double[] sum, double[] otherSum, double[] row, int width) {
    for (int j = 0; j < width; j++) {
      double entry = row[j];
      sum[j] += entry;
      otherSum[j] += entry;
    }
  }

  static void addMultiple(double[] sum, double factor, double[] row, int width) {
    for (int j = 0; j < width; j++) {
      sum[j] += factor * row[j];
    }
  }

  /** Adds {@code factors[at + i]} times {@code rows[first + i]}, for i from 0 to 3. */
  static void addFour(
      double[] sum, double[] factors, int at, double[][] rows, int first, int width) {
    double a = factors[at];
    double b = factors[at + 1];
    double c = factors[at + 2];
    double d = factors[at + 3];
    double[] w = rows[first];
    double[] x = rows[first + 1];
    double[] y = rows[first + 2];
    double[] z = rows[first + 3];
    for (int j = 0; j < width; j++) {
      sum[j] += a * w[j] + b * x[j] + (c * y[j] + d * z[j]);
    }
  }
}
