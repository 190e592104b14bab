package io.github.symjaseries.plugin.solve;

import io.github.symjaseries.core.work.Limits;
import io.github.symjaseries.plugin.domain.Domain;
import io.github.symjaseries.plugin.domain.RationalDomain;
import java.util.List;
import org.hipparchus.fraction.BigFraction;

/** Refuses a solution that will not fit in the heap, as soon as its first terms show that. */
final class Growth {
  /** The trial, its probes, their differences and the scratch space of a product. */
  private static final int COPIES = 12;

  /** Shorter coefficients say little of the later ones. */
  private static final int TELLING_BITS = 256;

  /** Sparse series have zeros, so the longest of this many coefficients is taken. */
  private static final int SAMPLES = 12;

  private Growth() {}

  /** Throws unless there is room to continue the polynomials to n terms. */
  static <V, C> void requireRoom(Domain<V, C> domain, List<V> polynomials, int n) {
    double bytes = 0;
    for (V f : polynomials) {
      int length = domain.ring().length(f);
      int late = bits(domain, f, length);
      boolean exponential = late > TELLING_BITS && 4L * late > 7L * bits(domain, f, length / 2);
      double mean = exponential ? (double) late / length * n / 2 : 0;
      bytes += n * (COPIES * Long.BYTES + 2 * mean / Byte.SIZE);
    }
    Limits.requireMemory(bytes, "the solution");
  }

  /** The size of the rational coefficients just below an exponent. */
  private static <V, C> int bits(Domain<V, C> domain, V f, int end) {
    int bits = 0;
    for (int k = Math.max(0, end - SAMPLES); domain instanceof RationalDomain && k < end; k++) {
      BigFraction c = RationalDomain.INSTANCE.of(domain.term(f, k));
      bits = Math.max(bits, c.getNumerator().bitLength() + c.getDenominator().bitLength());
    }
    return bits;
  }
}
