package io.github.symjaseries.core.toolbox;

import io.github.symjaseries.core.ring.SeriesRing;

/**
 * The inverse by Graeffe's root squaring: 1/f = f(-x) / h(x^2), where h(x^2) = f(x) f(-x), so half
 * as many terms of 1/h serve. It costs O(M(n)).
 */
public final class GraeffeInverse {
  private GraeffeInverse() {}

  /** Exactly n terms of 1/f, where f(0) is a unit. */
  public static <V, C> V of(SeriesRing<V, C> ring, V f, int n) {
    if (n == 0) {
      return ring.slice(f, 0, 0);
    }
    Polynomials<V, C> polynomials = new Polynomials<>(ring);
    // Every step squares the constant term, so it is made 1 first.
    C unit = polynomials.inverseOfConstant(f);
    return ring.scale(invert(polynomials, ring.scale(polynomials.trim(f, n), unit), n), unit);
  }

  private static <V, C> V invert(Polynomials<V, C> polynomials, V f, int n) {
    if (n == 1) {
      return polynomials.one();
    }
    SeriesRing<V, C> ring = polynomials.ring();
    int half = (n + 1) / 2;
    V even = polynomials.even(f);
    V odd = polynomials.odd(f);
    V inverse = invert(polynomials, polynomials.cross(even, even, 1, odd, odd, half), half);
    V evenTerms = ring.stretch(ring.multiply(even, inverse, half), 2, n);
    V oddTerms = ring.stretch(ring.multiply(odd, inverse, n / 2), 2, n);
    return ring.subtract(evenTerms, ring.slice(oddTerms, -1, n), n);
  }
}
