package io.github.symjaseries.plugin.domain;

/**
 * An equation that defines a series which no single operation of a ring computes. Its vectors are
 * listed in the order in which the equation names them.
 */
public enum Definition {
  /** f g = h. */
  PRODUCT,
  /** f^r = g, for a constant r and f(0) = 1. */
  POWER,
  /** The Euler transform of f is g. */
  EULER_TRANSFORM,
  /** tan(c u)/c = t, with the constant c^2 in place of c. */
  TANGENT
}
