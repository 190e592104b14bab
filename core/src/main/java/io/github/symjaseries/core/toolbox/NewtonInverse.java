package io.github.symjaseries.core.toolbox;

import io.github.symjaseries.core.ring.SeriesRing;

/**
 * The inverse by Newton's iteration: if f g = 1 + x^h e, then g - x^h g e is right to 2h terms. It
 * costs O(M(n)).
 */
public final class NewtonInverse {
  private NewtonInverse() {}

  /** Exactly n terms of 1/f, where f(0) is a unit. */
  public static <V, C> V of(SeriesRing<V, C> ring, V f, int n) {
    if (n <= 1) {
      return ring.vector(n, k -> new Polynomials<>(ring).inverseOfConstant(f));
    }
    int half = (n + 1) / 2;
    V g = of(ring, f, half);
    V error = ring.slice(ring.multiply(f, g, n), half, n - half);
    return ring.subtract(g, ring.slice(ring.multiply(g, error, n - half), -half, n), n);
  }
}
