package io.github.symjaseries.plugin.graph;

/** How much of a series is wanted. */
public sealed interface Goal {
  /** The terms through x^n, or as many of them as the input determines. */
  record Through(long n) implements Goal {}

  /** Goals that name no order. */
  enum Whole implements Goal {
    /** All the terms that truncated input determines. */
    DETERMINED,
    /** All the terms of a polynomial. */
    POLYNOMIAL
  }
}
