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
            RowLoop.join(a, b, i, FmaLoops.product(b[i], w, p, reciprocal));
          }
        }
      };

  static final RowLoop ADD_SUBTRACT =
      new RowLoop() {
        @Override
        void run(double[] a, double[] b, double[] c, int n, double w, double p, double reciprocal) {
          for (int i = 0; i < n; i++) {
            RowLoop.join(a, b, i, b[i]);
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
