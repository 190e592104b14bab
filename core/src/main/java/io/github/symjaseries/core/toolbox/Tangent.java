package io.github.symjaseries.core.toolbox;

import io.github.symjaseries.core.ring.SeriesRing;

/**
 * The t with t' = (1 + k t^2) u' and t(0) = 0, where u(0) = 0: tan u for k = 1, tanh u for k = -1,
 * and tan(c u)/c for k = c^2.
 *
 * <p>Newton's step t + (1 + k t^2)(u - integral of t'/(1 + k t^2)) doubles the number of right
 * terms, so n terms cost O(n log n). The integers below n must be units.
 */
public final class Tangent {
  private Tangent() {}

  /** The first n terms. */
  public static <V, C> V of(SeriesRing<V, C> ring, V u, C k, int n) {
    if (n <= 2) {
      return ring.slice(u, 0, n);
    }
    int half = (n + 1) / 2;
    V t = of(ring, u, k, half);
    V one = ring.vector(1, i -> ring.scalars().of(1));
    V slope = ring.add(one, ring.scale(ring.multiply(t, t, n), k), n);
    V angle = ring.overIndex(ring.divide(ring.timesIndex(t, 0), slope, n), 0);
    V error =
        ring.subtract(ring.slice(u, half, n - half), ring.slice(angle, half, n - half), n - half);
    return ring.add(t, ring.slice(ring.multiply(slope, error, n - half), -half, n), n);
  }
}
