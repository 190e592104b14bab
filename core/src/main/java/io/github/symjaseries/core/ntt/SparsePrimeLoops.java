package io.github.symjaseries.core.ntt;

import static io.github.symjaseries.core.ntt.Rows.ROUNDER;
import static java.lang.Math.fma;

/**
 * Two layers of butterflies at once, modulo a small prime p = c 2^t + 1 with few bits in c, such as
 * 998244353. A multiple of p - 1 is then exact in a double, so a product takes four operations
 * instead of six. Only with so few does a loop over four rows beat four loops over two.
 *
 * <p>A product is x w - q p, for the integer q nearest to x w/p. With R for the rounder, the first
 * operation gives q + R. The second gives R - q (p - 1), a multiple of 2^t below 2^(53 + t), and
 * the third gives the product plus q + R, an integer below 2^53. So both are exact.
 */
final class SparsePrimeLoops {
  static final RowLoop TWO_LAYERS =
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
          double uOverP = u * k.reciprocal;
          double vOverP = v * k.reciprocal;
          double wOverP = w * k.reciprocal;
          double step = 1 - k.p;
          double offset = ROUNDER * k.p;
          for (int i = 0; i < k.width; i++) {
            double x0 = a[i];
            double x1 = b[i];
            double x2 = c[i];
            double x3 = d[i];
            double shifted = fma(x2, uOverP, ROUNDER);
            x2 = fma(x2, u, fma(shifted, step, offset)) - shifted;
            shifted = fma(x3, uOverP, ROUNDER);
            x3 = fma(x3, u, fma(shifted, step, offset)) - shifted;
            double y0 = x0 + x2;
            double y1 = x1 + x3;
            double y2 = x0 - x2;
            double y3 = x1 - x3;
            shifted = fma(y1, vOverP, ROUNDER);
            y1 = fma(y1, v, fma(shifted, step, offset)) - shifted;
            shifted = fma(y3, wOverP, ROUNDER);
            y3 = fma(y3, w, fma(shifted, step, offset)) - shifted;
            a[i] = y0 + y1;
            b[i] = y0 - y1;
            c[i] = y2 + y3;
            d[i] = y2 - y3;
          }
        }
      };

  /** A deliberate copy, for the reason that {@link ShortFmaLoops} gives. */
  static final RowLoop SHORT_TWO_LAYERS =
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
          double uOverP = u * k.reciprocal;
          double vOverP = v * k.reciprocal;
          double wOverP = w * k.reciprocal;
          double step = 1 - k.p;
          double offset = ROUNDER * k.p;
          for (int i = 0; i < k.width; i++) {
            double x0 = a[i];
            double x1 = b[i];
            double x2 = c[i];
            double x3 = d[i];
            double shifted = fma(x2, uOverP, ROUNDER);
            x2 = fma(x2, u, fma(shifted, step, offset)) - shifted;
            shifted = fma(x3, uOverP, ROUNDER);
            x3 = fma(x3, u, fma(shifted, step, offset)) - shifted;
            double y0 = x0 + x2;
            double y1 = x1 + x3;
            double y2 = x0 - x2;
            double y3 = x1 - x3;
            shifted = fma(y1, vOverP, ROUNDER);
            y1 = fma(y1, v, fma(shifted, step, offset)) - shifted;
            shifted = fma(y3, wOverP, ROUNDER);
            y3 = fma(y3, w, fma(shifted, step, offset)) - shifted;
            a[i] = y0 + y1;
            b[i] = y0 - y1;
            c[i] = y2 + y3;
            d[i] = y2 - y3;
          }
        }
      };

  private SparsePrimeLoops() {}

  /** Whether entries up to this many times p, times twiddles up to p/2, stay below 2^(52 + t). */
  static boolean suit(long p, double size) {
    return size * (double) p * (double) p <= Math.scalb(0x1p53, Long.numberOfTrailingZeros(p - 1));
  }
}
