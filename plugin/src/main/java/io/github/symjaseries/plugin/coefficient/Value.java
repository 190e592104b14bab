package io.github.symjaseries.plugin.coefficient;

/** What a {@link Symbolic} holds. */
sealed interface Value permits RationalFunction, Floating {
  boolean isZero();

  /** The inverse of a value that is not zero. */
  Value reciprocal();

  /** Roughly the memory that it takes. */
  double bytes();
}
