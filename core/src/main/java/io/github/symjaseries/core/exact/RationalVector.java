package io.github.symjaseries.core.exact;

import org.hipparchus.fraction.BigFraction;

/** An immutable vector of rational numbers. */
public final class RationalVector {
  final BigFraction[] terms;

  private RationalVector(BigFraction[] terms) {
    this.terms = terms;
  }

  /** The vector of these terms, which are copied. */
  public static RationalVector of(BigFraction[] terms) {
    return new RationalVector(terms.clone());
  }

  /** The terms, in lowest terms. */
  public BigFraction[] toArray() {
    return terms.clone();
  }
}
