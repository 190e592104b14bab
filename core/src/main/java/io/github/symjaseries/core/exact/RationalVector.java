package io.github.symjaseries.core.exact;

import org.hipparchus.fraction.BigFraction;

/** An immutable vector of rational numbers, in lowest terms. */
public final class RationalVector {
  private final BigFraction[] terms;

  /** Takes an array that nothing will change. */
  RationalVector(BigFraction[] terms) {
    this.terms = terms;
  }

  /** The vector of these terms, which are copied. */
  public static RationalVector of(BigFraction[] terms) {
    return new RationalVector(terms.clone());
  }

  /** A copy of the terms. */
  public BigFraction[] toArray() {
    return terms.clone();
  }

  /** The terms themselves, to be read only. */
  BigFraction[] terms() {
    return terms;
  }
}
