package io.github.symjaseries.core.ntt;

/** The loops for processors without a fused multiply-add: products are taken in longs. */
final class IntegerLoops {
  static final RowLoop BUTTERFLY =
      new RowLoop() {
        @Override
        void run(
            RowKernel k,
            double[] a,
            double[] b,
            double[] c,
            double[] d,
            double u,
            double v,
            double w) {
          for (int i = 0; i < k.width; i++) {
            double x = a[i];
            double y = product(b[i], w, k.p, k.reciprocal);
            a[i] = x + y;
            b[i] = x - y;
          }
        }
      };

  static final RowLoop FIRST_LAYERS =
      new RowLoop() {
        @Override
        void run(
            RowKernel k,
            double[] a,
            double[] b,
            double[] c,
            double[] d,
            double u,
            double v,
            double w) {
          k.addSubtract(a, c);
          k.addSubtract(b, d);
          k.addSubtract(a, b);
          k.butterfly(c, d, w);
        }
      };

  static final RowLoop MULTIPLY =
      new RowLoop() {
        @Override
        void run(
            RowKernel k,
            double[] a,
            double[] b,
            double[] c,
            double[] d,
            double u,
            double v,
            double w) {
          for (int i = 0; i < k.width; i++) {
            a[i] = product(b[i], c[i], k.p, k.reciprocal);
          }
        }
      };

  static final RowLoop MULTIPLY_ADD =
      new RowLoop() {
        @Override
        void run(
            RowKernel k,
            double[] a,
            double[] b,
            double[] c,
            double[] d,
            double u,
            double v,
            double w) {
          for (int i = 0; i < k.width; i++) {
            a[i] += product(b[i], c[i], k.p, k.reciprocal);
          }
        }
      };

  private IntegerLoops() {}

  /**
   * a b - q p, for an integer q near a b/p.
   *
   * <p>The difference is at most 2 p in size, so arithmetic modulo 2^64 gets it right. The quotient
   * has one rounding more than with a fused operation, so a second, tiny quotient brings the result
   * within the bound of {@link RowKernel}.
   */
  private static double product(double a, double b, double p, double reciprocal) {
    long quotient = Rows.nearest(a * b * reciprocal);
    double remainder = (double) (((long) a) * ((long) b) - quotient * (long) p);
    return remainder - (remainder * reciprocal + Rows.ROUNDER - Rows.ROUNDER) * p;
  }
}
