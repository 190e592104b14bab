package io.github.symjaseries.core.ntt;

/**
 * The loops for processors with a fused multiply-add.
 *
 * <p>The JIT compiler turns them into vector code with no flag, on two conditions: each operand is
 * its own array under one shared index, and the body is small. On JDK 17 even the order of the
 * loads matters. A change that breaks this is still correct, and several times slower, so check it
 * with {@code bench/run vectors}.
 */
final class FmaLoops {
  static final RowLoop BUTTERFLY =
      new RowLoop() {
        @Override
        void run(double[] a, double[] b, double[] c, int n, double w, double p, double reciprocal) {
          for (int i = 0; i < n; i++) {
            double x = a[i];
            double y = product(b[i], w, p, reciprocal);
            a[i] = x + y;
            b[i] = x - y;
          }
        }
      };

  static final RowLoop ADD_SUBTRACT =
      new RowLoop() {
        @Override
        void run(double[] a, double[] b, double[] c, int n, double w, double p, double reciprocal) {
          for (int i = 0; i < n; i++) {
            double x = a[i];
            double y = b[i];
            a[i] = x + y;
            b[i] = x - y;
          }
        }
      };

  static final RowLoop MULTIPLY =
      new RowLoop() {
        @Override
        void run(double[] a, double[] b, double[] c, int n, double w, double p, double reciprocal) {
          for (int i = 0; i < n; i++) {
            a[i] = product(b[i], c[i], p, reciprocal);
          }
        }
      };

  static final RowLoop MULTIPLY_ADD =
      new RowLoop() {
        @Override
        void run(double[] a, double[] b, double[] c, int n, double w, double p, double reciprocal) {
          for (int i = 0; i < n; i++) {
            a[i] += product(b[i], c[i], p, reciprocal);
          }
        }
      };

  private FmaLoops() {}

  /**
   * a b - q p, for an integer q near a b/p.
   *
   * <p>Two roundings, of a b and of 1/p, put a relative error of at most 2^-52 on the quotient
   * before it is rounded to q, so |a b - q p| &le; p/2 + |a b|/2^52 &le; p. The error of the
   * rounded product is an integer of at most |a b|/2^53 &le; p/4. Both fused operations therefore
   * have integer results below 2^53, and are exact.
   */
  static double product(double a, double b, double p, double reciprocal) {
    double rounded = a * b;
    double quotient = Math.fma(rounded, reciprocal, Rows.ROUNDER) - Rows.ROUNDER;
    return Math.fma(quotient, -p, rounded) - Math.fma(a, -b, rounded);
  }
}
