package io.github.symjaseries.core.ntt;

import static io.github.symjaseries.core.ntt.Rows.ROUNDER;
import static java.lang.Math.fma;

/**
 * The loops for processors with a fused multiply-add.
 *
 * <p>Each product is x y - q p, for an integer q near x y/p. Two roundings, of x y and of 1/p, put
 * a relative error of at most 2^-52 on the quotient before it is rounded to q, so |x y - q p| &le;
 * p/2 + |x y|/2^52 &le; p. The error of the rounded product is an integer of at most |x y|/2^53
 * &le; p/4. Both fused operations therefore have integer results below 2^53, and are exact. The
 * three lines are written out, since calls slow a loop by half until the optimising compiler has
 * run.
 *
 * <p>The JIT compiler turns the loops into vector code with no flag, on two conditions: each
 * operand is its own array under one shared index, and the body is small. On JDK 17 even the order
 * of the loads matters. A change that breaks this is still correct, and several times slower, so
 * check it with {@code bench/run vectors}.
 */
final class FmaLoops {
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

  private FmaLoops() {}
}
