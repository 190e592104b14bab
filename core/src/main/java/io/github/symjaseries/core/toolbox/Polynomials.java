package io.github.symjaseries.core.toolbox;

import io.github.symjaseries.core.ring.SeriesRing;
import io.github.symjaseries.core.work.Limits;
import org.hipparchus.util.ArithmeticUtils;

/** Vectors read as whole polynomials, which are kept as short as their degree allows. */
record Polynomials<V, C>(SeriesRing<V, C> ring) {
  V one() {
    return ring.vector(1, k -> ring.scalars().of(1));
  }

  V linear(C constant, C slope) {
    return ring.vector(2, k -> k == 0 ? constant : slope);
  }

  /** f without trailing zeros. */
  V trim(V f) {
    return trim(f, ring.length(f));
  }

  /** f modulo x^n, without trailing zeros. */
  V trim(V f, int n) {
    int length = Math.min(n, ring.length(f));
    while (length > 0 && ring.isZero(f, length - 1)) {
      length--;
    }
    return length == ring.length(f) ? f : ring.slice(f, 0, length);
  }

  /** f g modulo x^n, with no padding. */
  V multiply(V f, V g, int n) {
    long whole = Math.max(0, (long) ring.length(f) + ring.length(g) - 1);
    return ring.multiply(f, g, Limits.requireTerms(Math.min(n, whole)));
  }

  /** The f_e of f = f_e(x^2) + x f_o(x^2). */
  V even(V f) {
    return ring.sample(f, 0, 2, (ring.length(f) + 1) / 2);
  }

  /** The f_o of f = f_e(x^2) + x f_o(x^2). */
  V odd(V f) {
    return ring.sample(f, 1, 2, ring.length(f) / 2);
  }

  /** The largest s for which f is a polynomial in x^s, or 1 for a constant. */
  int stride(V f) {
    int gcd = 0;
    for (int k = 1; k < ring.length(f) && gcd != 1; k++) {
      gcd = ring.isZero(f, k) ? gcd : ArithmeticUtils.gcd(gcd, k);
    }
    return Math.max(1, gcd);
  }

  /** The terms at offset, offset + stride, ..., for an offset below the stride. */
  V section(V f, int offset, int stride) {
    return trim(ring.sample(f, offset, stride, (ring.length(f) - offset + stride - 1) / stride));
  }

  /** a b - x^shift c d modulo x^n, without trailing zeros. */
  V cross(V a, V b, int shift, V c, V d, int n) {
    V left = multiply(a, b, n);
    V right = multiply(c, d, n);
    V shifted = shift == 0 ? right : ring.slice(right, -shift, ring.length(right) + shift);
    int length = Math.min(n, Math.max(ring.length(left), ring.length(shifted)));
    return trim(ring.subtract(left, shifted, length));
  }

  /** 1/f(0). */
  C inverseOfConstant(V f) {
    return ring.scalars().divide(ring.scalars().of(1), ring.get(f, 0));
  }
}
