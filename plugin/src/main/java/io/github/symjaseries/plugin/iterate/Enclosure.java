package io.github.symjaseries.plugin.iterate;

import java.math.BigInteger;
import org.hipparchus.fraction.BigFraction;
import org.jspecify.annotations.Nullable;

/**
 * Bounds on a real quantity that hold for all values of the indices in question. A missing bound
 * says nothing.
 */
record Enclosure(@Nullable RayPolynomial lower, @Nullable RayPolynomial upper) {
  static final Enclosure UNKNOWN = new Enclosure(null, null);
  static final Enclosure ZERO = of(0);
  static final Enclosure ONE = of(1);

  /** Bounds of a higher degree are given up. */
  static final int MAX_DEGREE = 32;

  private static final long MAX_FLOOR = 1L << 52;

  static Enclosure of(RayPolynomial value) {
    return new Enclosure(value, value);
  }

  static Enclosure of(BigFraction value) {
    return of(RayPolynomial.of(value));
  }

  static Enclosure of(long value) {
    return of(new BigFraction(value));
  }

  /** From the lower bound of one to the upper bound of the other. */
  static Enclosure between(Enclosure low, Enclosure high) {
    return new Enclosure(low.lower, high.upper);
  }

  /** The lower bound alone. */
  Enclosure orMore() {
    return new Enclosure(lower, null);
  }

  boolean isExact() {
    return lower != null && lower.equals(upper);
  }

  /** The value, if it is the same for all indices. */
  @Nullable BigFraction constant() {
    return lower != null && isExact() && lower.degree() == 0 ? lower.constantTerm() : null;
  }

  /** A number that no value is below, or null. */
  @Nullable BigFraction least() {
    return lower == null ? null : lower.least();
  }

  /** An integer that no value is below, at most 2^52; the least long if none is known. */
  long floor() {
    BigFraction least = least();
    if (least == null || least.compareTo(new BigFraction(-MAX_FLOOR)) < 0) {
      return Long.MIN_VALUE;
    }
    BigInteger d = least.getDenominator();
    BigInteger floor = least.getNumerator().subtract(least.getNumerator().mod(d)).divide(d);
    return floor.min(BigInteger.valueOf(MAX_FLOOR)).longValue();
  }

  boolean isAtLeast(long bound) {
    BigFraction least = least();
    return least != null && least.compareTo(new BigFraction(bound)) >= 0;
  }

  boolean isPositive() {
    BigFraction least = least();
    return least != null && RayPolynomial.sign(least) > 0;
  }

  Enclosure plus(Enclosure other) {
    return new Enclosure(
        lower == null || other.lower == null ? null : lower.plus(other.lower),
        upper == null || other.upper == null ? null : upper.plus(other.upper));
  }

  Enclosure minus(Enclosure other) {
    return plus(other.negate());
  }

  Enclosure negate() {
    return new Enclosure(
        upper == null ? null : upper.negate(), lower == null ? null : lower.negate());
  }

  /** The product. Unless both are exact, the sign of one must be known. */
  Enclosure times(Enclosure other) {
    if (equals(ZERO) || other.equals(ZERO)) {
      return ZERO;
    }
    if (isExact() && other.isExact()) {
      RayPolynomial exact = product(lower, other.lower);
      return new Enclosure(exact, exact);
    }
    Enclosure product = timesBySign(other);
    return product.equals(UNKNOWN) ? other.timesBySign(this) : product;
  }

  private Enclosure timesBySign(Enclosure other) {
    if (isAtLeast(0)) {
      RayPolynomial negatedUpper = leastMultiple(other.negate());
      return new Enclosure(
          leastMultiple(other), negatedUpper == null ? null : negatedUpper.negate());
    }
    return negate().isAtLeast(0) ? negate().timesBySign(other.negate()) : UNKNOWN;
  }

  /** For this a &gt;= 0 and b &gt;= p - q with p, q &gt;= 0: a b &gt;= lower p - upper q. */
  private @Nullable RayPolynomial leastMultiple(Enclosure b) {
    if (b.lower == null || b.isAtLeast(0)) {
      return product(lower, b.lower);
    }
    RayPolynomial negative = b.lower.negativePart();
    RayPolynomial gain = product(lower, b.lower.plus(negative.negate()));
    RayPolynomial loss = product(upper, negative);
    return gain == null || loss == null ? null : gain.plus(loss);
  }

  private static @Nullable RayPolynomial product(
      @Nullable RayPolynomial a, @Nullable RayPolynomial b) {
    return a == null || b == null || a.degree() + b.degree() > MAX_DEGREE ? null : a.times(b);
  }

  /** A power with an exponent from 0 to {@link #MAX_DEGREE}. */
  Enclosure pow(int exponent) {
    Enclosure power = ONE;
    for (int i = 0; i < exponent; i++) {
      power = power.times(this);
    }
    return power;
  }

  /** Bounds on a quantity that is one or the other. */
  Enclosure or(Enclosure other) {
    return new Enclosure(
        lower == null || other.lower == null ? null : lower.min(other.lower),
        upper == null || other.upper == null
            ? null
            : upper.negate().min(other.upper.negate()).negate());
  }

  /** Bounds on the greater of two quantities. */
  Enclosure max(Enclosure other) {
    if (minus(other).isAtLeast(0)) {
      return this;
    }
    return other.minus(this).isAtLeast(0) ? other : between(stronger(other), or(other));
  }

  /** Of two lower bounds on one quantity, that with the higher least value. */
  Enclosure stronger(Enclosure other) {
    BigFraction mine = least();
    BigFraction theirs = other.least();
    return theirs == null || (mine != null && mine.compareTo(theirs) >= 0) ? this : other;
  }

  /** A lower bound that holds whatever the value of one variable. */
  Enclosure leastOver(int variable) {
    return new Enclosure(lower == null ? null : lower.leastOver(variable), null);
  }
}
