package io.github.symjaseries.core.ntt;

/** The kernel for processors without a fused multiply-add: products are taken in longs. */
final class IntegerKernel implements RowKernel {
  @Override
  public void butterfly(double[] a, double[] b, int n, double w, double p, double reciprocal) {
    for (int i = 0; i < n; i++) {
      double y = product(b[i], w, p, reciprocal);
      b[i] = a[i] - y;
      a[i] += y;
    }
  }

  @Override
  public void multiply(
      double[] target, double[] a, double[] b, int n, double p, double reciprocal) {
    for (int i = 0; i < n; i++) {
      target[i] = product(a[i], b[i], p, reciprocal);
    }
  }

  @Override
  public void multiplyAdd(
      double[] sum, double[] a, double[] b, int n, double p, double reciprocal) {
    for (int i = 0; i < n; i++) {
      sum[i] += product(a[i], b[i], p, reciprocal);
    }
  }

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
