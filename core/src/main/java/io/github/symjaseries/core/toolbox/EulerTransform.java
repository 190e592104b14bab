package io.github.symjaseries.core.toolbox;

import io.github.symjaseries.core.ring.SeriesRing;
import io.github.symjaseries.core.work.Interrupts;
import io.github.symjaseries.core.work.Limits;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;

/**
 * The product g of (1-x^k)^(-f_k) over k from 1, and the way back. Term k of x g'/g is the sum of d
 * f_d over the divisors d of k. A sieve takes those sums in O(n log log n), and one exponential or
 * logarithm does the rest. Both directions divide by every index below n.
 */
public final class EulerTransform {
  private EulerTransform() {}

  /** Exactly n terms of the product, where f(0) = 0. */
  public static <V, C> V of(SeriesRing<V, C> ring, V f, int n) {
    List<C> sums = terms(ring, ring.timesIndex(ring.slice(f, 0, n), 0));
    for (int p : primesBelow(n)) {
      Interrupts.check();
      for (int d = 1; d <= (n - 1) / p; d++) {
        sums.set(d * p, ring.scalars().add(sums.get(d * p), sums.get(d)));
      }
    }
    return ring.exp(ring.overIndex(ring.vector(n, sums::get), 0), n);
  }

  /** Exactly n terms of the series of exponents whose product is g, where g(0) = 1. */
  public static <V, C> V inverse(SeriesRing<V, C> ring, V g, int n) {
    List<C> sums = terms(ring, ring.divide(ring.timesIndex(ring.slice(g, 0, n), 0), g, n));
    for (int p : primesBelow(n)) {
      Interrupts.check();
      for (int d = (n - 1) / p; d >= 1; d--) {
        sums.set(d * p, ring.scalars().subtract(sums.get(d * p), sums.get(d)));
      }
    }
    return ring.overIndex(ring.vector(n, sums::get), 0);
  }

  private static <V, C> List<C> terms(SeriesRing<V, C> ring, V f) {
    int n = ring.length(f);
    double boxedTermBytes = 32;
    Limits.requireMemory(boxedTermBytes * n, "the Euler transform");
    List<C> terms = new ArrayList<>(n);
    for (int k = 0; k < n; k++) {
      Interrupts.check();
      terms.add(ring.get(f, k));
    }
    return terms;
  }

  private static int[] primesBelow(int n) {
    BitSet composite = new BitSet(n);
    for (int p = 2; p * p < n; p = composite.nextClearBit(p + 1)) {
      for (int multiple = p * p; multiple < n; multiple += p) {
        composite.set(multiple);
      }
    }
    return IntStream.range(2, n).filter(k -> !composite.get(k)).toArray();
  }
}
