package io.github.symjaseries.core.exact;

import java.math.BigInteger;
import java.util.Arrays;
import org.hipparchus.fraction.BigFraction;

/** Schoolbook series on Hipparchus's own fractions, sharing no code with the ring. */
final class Oracle {
  private Oracle() {}

  static BigFraction at(BigFraction[] f, int k) {
    return k < f.length ? f[k] : BigFraction.ZERO;
  }

  static BigFraction[] cut(BigFraction[] f, int n) {
    BigFraction[] g = new BigFraction[n];
    Arrays.setAll(g, k -> at(f, k));
    return g;
  }

  static BigFraction[] one(int n) {
    return cut(new BigFraction[] {BigFraction.ONE}, n);
  }

  /** The sum of f_i g_(k-i) over i from {@code from} to k. */
  private static BigFraction dot(BigFraction[] f, BigFraction[] g, int k, int from) {
    BigInteger top = BigInteger.ZERO;
    BigInteger bottom = BigInteger.ONE;
    for (int i = from; i <= k; i++) {
      BigFraction a = at(f, i);
      BigFraction b = at(g, k - i);
      BigInteger denominator = a.getDenominator().multiply(b.getDenominator());
      BigInteger missing = denominator.divide(denominator.gcd(bottom));
      bottom = bottom.multiply(missing);
      BigInteger term = a.getNumerator().multiply(b.getNumerator());
      top = top.multiply(missing).add(term.multiply(bottom.divide(denominator)));
    }
    return new BigFraction(top, bottom);
  }

  static BigFraction[] multiply(BigFraction[] f, BigFraction[] g, int n) {
    BigFraction[] h = new BigFraction[n];
    Arrays.setAll(h, k -> dot(f, g, k, 0));
    return h;
  }

  static BigFraction[] divide(BigFraction[] f, BigFraction[] g, int n) {
    BigFraction[] h = new BigFraction[n];
    Arrays.setAll(h, k -> at(f, k).subtract(dot(g, h, k, 1)).divide(g[0]));
    return h;
  }

  private static BigFraction[] slope(BigFraction[] f) {
    BigFraction[] g = new BigFraction[f.length];
    Arrays.setAll(g, k -> f[k].multiply(k));
    return g;
  }

  static BigFraction[] log(BigFraction[] f, int n) {
    BigFraction[] h = divide(slope(f), f, n);
    Arrays.setAll(h, k -> h[k].divide(Math.max(1, k)));
    return h;
  }

  static BigFraction[] exp(BigFraction[] f, int n) {
    BigFraction[] slope = slope(f);
    BigFraction[] h = new BigFraction[n];
    Arrays.setAll(h, k -> k == 0 ? BigFraction.ONE : dot(slope, h, k, 1).divide(k));
    return h;
  }

  static BigFraction[] pow(BigFraction[] f, BigFraction exponent, int n) {
    BigFraction[] log = log(f, n);
    Arrays.setAll(log, k -> log[k].multiply(exponent));
    return exp(log, n);
  }

  static BigFraction[] pow(BigFraction[] f, int exponent, int n) {
    BigFraction[] h = one(n);
    for (int i = 0; i < Math.abs(exponent); i++) {
      h = exponent < 0 ? divide(h, f, n) : multiply(h, f, n);
    }
    return h;
  }

  static BigFraction[] compose(BigFraction[] f, BigFraction[] g, int n) {
    BigFraction[] h = {};
    for (int k = n - 1; k >= 0; k--) {
      h = multiply(h, g, n - k);
      h[0] = at(f, k);
    }
    return h;
  }
}
