package io.github.symjaseries.core.series;

import org.hipparchus.fraction.BigFraction;

/** Chooses the fractional powers of a leading coefficient. */
@FunctionalInterface
public interface Roots<C> {
  /** The power of a nonzero coefficient; throws if there is none. */
  C power(C base, BigFraction exponent);
}
