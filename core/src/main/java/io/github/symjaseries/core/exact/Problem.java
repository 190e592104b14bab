package io.github.symjaseries.core.exact;

import io.github.symjaseries.core.exact.bound.Bounds;
import io.github.symjaseries.core.exact.bound.Operand;
import io.github.symjaseries.core.modular.ModularRing;
import java.util.List;

/**
 * An operation as the multi-modular method sees it.
 *
 * @param inputs the polynomials that it reads
 * @param image the same operation modulo a prime
 * @param bounds what is proven about the result
 */
record Problem(List<Operand> inputs, Image image, Bounds bounds) {
  /** The result modulo a prime. A {@code NotInvertibleException} has the prime skipped. */
  interface Image {
    long[] of(ModularRing ring, long[][] inputs);
  }

  /** Poses an operation for any count of terms up to the one that is wanted. */
  interface Family {
    /** The problem of the first n terms, with bounds for blocks of this width. */
    Problem of(int n, int width);
  }
}
