package io.github.symjaseries.core.toolbox;

import io.github.symjaseries.core.ring.Scalars;
import io.github.symjaseries.core.ring.SeriesRing;
import io.github.symjaseries.core.work.Interrupts;
import java.util.ArrayList;
import java.util.List;

/**
 * The polynomial f(x+a). With f = u + x^h v, it is u(x+a) + (x+a)^h v(x+a), which divides by
 * nothing and costs O(M(n) log n).
 */
public final class TaylorShift<V, C> {
  /** Up to 2^this many terms, Horner's rule on single coefficients beats products of vectors. */
  private static final int HORNER_LEVEL = 3;

  private final SeriesRing<V, C> ring;
  private final V f;
  private final C a;

  /** Entry i is (x+a)^(2^i). */
  private final List<V> powers = new ArrayList<>();

  private TaylorShift(SeriesRing<V, C> ring, V f, C a) {
    this.ring = ring;
    this.f = f;
    this.a = a;
    Polynomials<V, C> polynomials = new Polynomials<>(ring);
    powers.add(polynomials.linear(a, ring.scalars().of(1)));
    while (1 << powers.size() < ring.length(f)) {
      V last = powers.get(powers.size() - 1);
      powers.add(polynomials.multiply(last, last, ring.length(f)));
    }
  }

  /** f(x+a), with as many terms as f. */
  public static <V, C> V of(SeriesRing<V, C> ring, V f, C a) {
    V trimmed = new Polynomials<>(ring).trim(f);
    if (ring.scalars().isZero(a) || ring.length(trimmed) <= 1) {
      return f;
    }
    V shifted = new TaylorShift<>(ring, trimmed, a).shift(0, ring.length(trimmed));
    return ring.slice(shifted, 0, ring.length(f));
  }

  /** The shift of the n terms of f from the given index on. */
  private V shift(int from, int n) {
    Interrupts.check();
    if (n <= 1 << HORNER_LEVEL) {
      return horner(from, n);
    }
    int half = Integer.highestOneBit(n - 1);
    V power = powers.get(Integer.numberOfTrailingZeros(half));
    return ring.add(shift(from, half), ring.multiply(power, shift(from + half, n - half), n), n);
  }

  private V horner(int from, int n) {
    Scalars<C> scalars = ring.scalars();
    List<C> terms = new ArrayList<>(n);
    for (int k = 0; k < n; k++) {
      terms.add(ring.get(f, from + k));
    }
    for (int done = 0; done < n; done++) {
      for (int k = n - 2; k >= done; k--) {
        terms.set(k, scalars.add(terms.get(k), scalars.multiply(a, terms.get(k + 1))));
      }
    }
    return ring.vector(n, terms::get);
  }
}
