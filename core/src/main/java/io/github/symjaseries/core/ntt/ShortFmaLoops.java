package io.github.symjaseries.core.ntt;

import static io.github.symjaseries.core.ntt.Rows.ROUNDER;
import static java.lang.Math.fma;

/**
 * A deliberate copy of {@link FmaLoops}, for short rows. The JIT compiler sizes a loop's vectors
 * once, by the trip counts that it has seen in that very loop. If short rows came first and shared
 * it, long rows would get half the width for good.
 */
final class ShortFmaLoops {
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
          double p = k.p;
          double reciprocal = k.reciprocal;
          for (int i = 0; i < k.width; i++) {
            double x = a[i];
            double y = b[i];
            double rounded = y * w;
            double quotient = fma(rounded, reciprocal, ROUNDER) - ROUNDER;
            y = fma(quotient, -p, rounded) - fma(y, -w, rounded);
            a[i] = x + y;
            b[i] = x - y;
          }
        }
      };

  static final RowLoop ADD_SUBTRACT =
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
            double y = b[i];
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
          double p = k.p;
          double reciprocal = k.reciprocal;
          for (int i = 0; i < k.width; i++) {
            double x0 = a[i];
            double x1 = b[i];
            double x2 = c[i];
            double x3 = d[i];
            double y0 = x0 + x2;
            double y1 = x1 + x3;
            double y2 = x0 - x2;
            double y3 = x1 - x3;
            double rounded = y3 * w;
            double quotient = fma(rounded, reciprocal, ROUNDER) - ROUNDER;
            y3 = fma(quotient, -p, rounded) - fma(y3, -w, rounded);
            a[i] = y0 + y1;
            b[i] = y0 - y1;
            c[i] = y2 + y3;
            d[i] = y2 - y3;
          }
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
          double p = k.p;
          double reciprocal = k.reciprocal;
          for (int i = 0; i < k.width; i++) {
            double rounded = b[i] * c[i];
            double quotient = fma(rounded, reciprocal, ROUNDER) - ROUNDER;
            a[i] = fma(quotient, -p, rounded) - fma(b[i], -c[i], rounded);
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
          double p = k.p;
          double reciprocal = k.reciprocal;
          for (int i = 0; i < k.width; i++) {
            double rounded = b[i] * c[i];
            double quotient = fma(rounded, reciprocal, ROUNDER) - ROUNDER;
            a[i] += fma(quotient, -p, rounded) - fma(b[i], -c[i], rounded);
          }
        }
      };

  private ShortFmaLoops() {}
}
