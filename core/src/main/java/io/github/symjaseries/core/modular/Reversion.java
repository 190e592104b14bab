package io.github.symjaseries.core.modular;

import io.github.symjaseries.core.ntt.Modulus;
import io.github.symjaseries.core.ntt.Spectrum;
import java.math.BigInteger;
import org.hipparchus.fraction.BigFraction;

/** The g with f(g) = x, to n terms, where f(0) = 0 and f'(0) is a unit. O(n log^2 n). */
final class Reversion {
  private Reversion() {}

  static long[] of(ModularRing ring, long[] f, int n) {
    if (n <= 2) {
      return n < 2 ? new long[n] : new long[] {0, ring.modulus().inverse(Terms.at(f, 1))};
    }
    // Newton's iteration composes at every length, which comes to twice the work of the last.
    return ring.reciprocals().existBelow(n) && !Composition.prefersHorner(2 * Terms.length(f, n), n)
        ? lagrange(ring, f, n)
        : newton(ring, f, n);
  }

  /** If g is right to k terms, g - (f(g) - x) g' is right to 2k - 1. It divides by nothing. */
  private static long[] newton(ModularRing ring, long[] f, int n) {
    Modulus m = ring.modulus();
    int known = n / 2 + 1;
    long[] g = of(ring, f, known);
    long[] error = Terms.slice(Composition.of(ring, f, g, n), known, n - known);
    long[] slope = Terms.slice(Terms.weighted(m, g, known, 0, 1), 1, known - 1);
    long[] correction = Product.of(ring, error, slope, n - known);
    return Terms.subtract(m, g, Terms.slice(correction, -known, n), n);
  }

  /**
   * Lagrange's formula: d [x^d] f^k = k [x^(d-k)] (x/g)^d. With d = n - 1 and f'(0) = 1, the left
   * sides give (x/g)^d, and a root of that gives g.
   */
  private static long[] lagrange(ModularRing ring, long[] f, int n) {
    Modulus m = ring.modulus();
    int d = n - 1;
    long unit = m.inverse(f[1]);
    long[] projections = powerProjection(ring, Terms.scale(m, f, unit), n);
    long[] reciprocals = ring.reciprocals().below(n);
    long[] power = new long[d];
    for (int k = 1; k <= d; k++) {
      power[d - k] = m.multiply(m.multiply(projections[k], d), reciprocals[k]);
    }
    BigFraction root = new BigFraction(BigInteger.ONE.negate(), BigInteger.valueOf(d));
    return Terms.dilate(m, Terms.slice(Power.of(ring, power, root, d), -1, n), n, unit);
  }

  /**
   * [x^(n-1)] f^k for every k below n, by Kinoshita and Li's method: they are the terms in y of
   * [x^(n-1)] P/Q for P = 1 and Q = 1 - y f. Each step multiplies both by Q(-x, y), and keeps the
   * half of the numerator that has the parity of the exponent wanted.
   */
  private static long[] powerProjection(ModularRing ring, long[] f, int n) {
    GraeffeStep step = GraeffeStep.first(ring, f, n, false);
    long[] numerator = new long[step.size];
    numerator[0] = 1;
    for (int exponent = n - 1; ; exponent /= 2) {
      boolean even = exponent % 2 == 0;
      Spectrum withEven = step.transform(numerator, even ? 0 : 1, 2, false);
      Spectrum withOdd = step.transform(numerator, even ? 1 : 0, 2, even);
      if (even) {
        withOdd.multiplyBy(step.minusX);
      }
      withEven.multiplyBy(step.even).addProduct(withOdd, step.odd);
      withOdd.release();
      step.gather(withEven, 0, step.size, numerator, 0, 1);
      if (step.isLast()) {
        step.release();
        step.minusX.release();
        return numerator;
      }
      GraeffeStep next = step.next();
      step.release();
      step = next;
    }
  }
}
