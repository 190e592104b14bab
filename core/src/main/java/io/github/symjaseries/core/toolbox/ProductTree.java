package io.github.symjaseries.core.toolbox;

import io.github.symjaseries.core.ring.SeriesRing;
import io.github.symjaseries.core.work.Interrupts;
import java.util.Arrays;
import java.util.List;

/**
 * The product of many polynomials. Each node splits its factors where the degrees on both sides are
 * most nearly equal, so total degree d costs O(M(d) log d).
 */
public final class ProductTree<V, C> {
  private final Polynomials<V, C> polynomials;
  private final List<V> factors;
  private final int n;

  /** Entry i is the total weight of the factors before i; a weight is a degree, and at least 1. */
  private final long[] offsets;

  private ProductTree(SeriesRing<V, C> ring, List<V> factors, int n) {
    this.polynomials = new Polynomials<>(ring);
    this.factors = factors.stream().map(f -> polynomials.trim(f, n)).toList();
    this.n = n;
    this.offsets = new long[factors.size() + 1];
    for (int i = 0; i < factors.size(); i++) {
      offsets[i + 1] = offsets[i] + Math.max(1, ring.length(this.factors.get(i)) - 1);
    }
  }

  /** Exactly n terms of the product, which is 1 if there are no factors. */
  public static <V, C> V of(SeriesRing<V, C> ring, List<V> factors, int n) {
    V product =
        factors.isEmpty()
            ? new Polynomials<>(ring).one()
            : new ProductTree<>(ring, factors, n).product(0, factors.size());
    return ring.slice(product, 0, n);
  }

  private V product(int from, int to) {
    if (to - from == 1) {
      return factors.get(from);
    }
    Interrupts.check();
    int found = Arrays.binarySearch(offsets, from + 1, to, (offsets[from] + offsets[to]) / 2);
    int middle = Math.min(to - 1, found >= 0 ? found : -found - 1);
    return polynomials.multiply(product(from, middle), product(middle, to), n);
  }
}
