package io.github.symjaseries.core.ntt;

/**
 * A deliberate copy of {@link FmaLoops}, for short rows. The JIT compiler sizes a loop's vectors
 * once, by the trip counts that it has seen in that very loop. If short rows came first and shared
 * it, long rows would get half the width for good.
 */
final class ShortFmaLoops {
  static final RowLoop BUTTERFLY =
      new RowLoop() {
        @Override
        void run(double[] a, double[] b, double[] c, int n, double w, double p, double reciprocal) {
          for (int i = 0; i < n; i++) {
            double x = a[i];
            double y = FmaLoops.product(b[i], w, p, reciprocal);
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
            a[i] = FmaLoops.product(b[i], c[i], p, reciprocal);
          }
        }
      };

  static final RowLoop MULTIPLY_ADD =
      new RowLoop() {
        @Override
        void run(double[] a, double[] b, double[] c, int n, double w, double p, double reciprocal) {
          for (int i = 0; i < n; i++) {
            a[i] += FmaLoops.product(b[i], c[i], p, reciprocal);
          }
        }
      };

  private ShortFmaLoops() {}
}
