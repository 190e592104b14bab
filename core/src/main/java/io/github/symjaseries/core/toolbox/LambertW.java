package io.github.symjaseries.core.toolbox;

import io.github.symjaseries.core.ring.SeriesRing;

/**
 * The w with w exp(w) = u and w(0) = 0, where u(0) = 0.
 *
 * <p>Newton's step w + (u exp(-w) - w)/(1 + w) doubles the number of right terms, so n terms cost
 * O(n log n). The integers below n must be units.
 */
public final class LambertW {
  private LambertW() {}

  /** The first n terms. */
  public static <V, C> V of(SeriesRing<V, C> ring, V u, int n) {
    if (n <= 2) {
      return ring.slice(u, 0, n);
    }
    int half = (n + 1) / 2;
    V w = of(ring, u, half);
    V image = ring.multiply(u, ring.exp(ring.scale(w, ring.scalars().of(-1)), n - 1), n);
    V slope = ring.add(ring.vector(1, i -> ring.scalars().of(1)), w, n - half);
    V step = ring.divide(ring.slice(image, half, n - half), slope, n - half);
    return ring.add(w, ring.slice(step, -half, n), n);
  }
}
