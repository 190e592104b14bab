package io.github.symjaseries.core.ntt;

/**
 * One loop over rows. Each uses only the operands that {@link RowKernel} says. It is a class
 * because a call through an interface costs as much as a short row.
 */
abstract class RowLoop {
  /** Works on the first n entries, modulo p, whose reciprocal is given. */
  abstract void run(
      double[] a, double[] b, double[] c, int n, double w, double p, double reciprocal);

  /** Entry i of (a, b) becomes (a + y, a - y). */
  static void join(double[] a, double[] b, int i, double y) {
    double x = a[i];
    a[i] = x + y;
    b[i] = x - y;
  }
}
