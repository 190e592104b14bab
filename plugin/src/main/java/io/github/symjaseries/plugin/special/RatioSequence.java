package io.github.symjaseries.plugin.special;

import io.github.symjaseries.core.ring.Scalars;
import io.github.symjaseries.core.work.Interrupts;
import io.github.symjaseries.core.work.Limits;
import io.github.symjaseries.plugin.domain.Domain;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntFunction;
import org.hipparchus.fraction.BigFraction;

/** A sequence that starts with 1 and is given by the ratios of consecutive terms. */
final class RatioSequence {
  private static final int SAMPLES = 64;

  private RatioSequence() {}

  /** The first n terms, where {@code ratio(k)} is term k + 1 over term k. */
  static <V, C> V of(Domain<V, C> domain, int n, IntFunction<C> ratio) {
    Scalars<C> scalars = domain.ring().scalars();
    List<C> last = new ArrayList<>(List.of(scalars.of(1)));
    int sample = Math.max(SAMPLES, n / SAMPLES);
    return domain
        .ring()
        .vector(
            n,
            k -> {
              Interrupts.check();
              if (k > 0) {
                last.set(0, scalars.multiply(last.get(0), ratio.apply(k - 1)));
              }
              if (k == SAMPLES || k == sample) {
                requireRoom(last.get(0), k, n);
              }
              return last.get(0);
            });
  }

  /** The length of an exact term grows at least about linearly with its index. */
  static void requireRoom(Object term, int k, int n) {
    if (term instanceof BigFraction q) {
      double bits = q.getNumerator().bitLength() + (double) q.getDenominator().bitLength();
      Limits.requireMemory(bits / Byte.SIZE / k * n * n / 2, "the exact series");
    }
  }
}
