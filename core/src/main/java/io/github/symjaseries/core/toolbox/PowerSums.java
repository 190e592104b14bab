package io.github.symjaseries.core.toolbox;

import io.github.symjaseries.core.ring.Scalars;
import io.github.symjaseries.core.ring.SeriesRing;
import io.github.symjaseries.core.work.Interrupts;
import java.util.ArrayList;
import java.util.List;

/**
 * The sums p_k of the k-th powers of m values. With P the product of all 1 - a x, the series of the
 * p_k is m - x P'/P. It divides by no index, and costs O(M(m) log m + M(n)).
 */
public final class PowerSums {
  private PowerSums() {}

  /** p_0 to p_(n-1), where 0^0 is 1. */
  public static <V, C> V of(SeriesRing<V, C> ring, V values, int n) {
    Scalars<C> scalars = ring.scalars();
    Polynomials<V, C> polynomials = new Polynomials<>(ring);
    int count = ring.length(values);
    C one = scalars.of(1);
    List<V> factors = new ArrayList<>(count);
    for (int i = 0; i < count; i++) {
      Interrupts.check();
      factors.add(polynomials.linear(one, scalars.negate(ring.get(values, i))));
    }
    V product = ProductTree.of(ring, factors, Math.max(1, Math.min(n, count + 1)));
    // Term k of m P - x P' is (m - k) P_k.
    V numerator = ring.scale(ring.timesIndex(product, -count), scalars.of(-1));
    return ring.divide(numerator, product, n);
  }
}
