package io.github.symjaseries.plugin.iterate;

import java.math.BigInteger;
import java.util.HashMap;
import java.util.Map;
import org.hipparchus.fraction.BigFraction;
import org.jspecify.annotations.Nullable;

/**
 * A polynomial over Q in a few variables, each of which ranges over the numbers from 0 up. An index
 * that runs from K on is K + t for such a variable t. Every polynomial in that index with a
 * positive leading coefficient has no negative coefficient in t once K is large, and then its
 * constant term is its least value.
 *
 * @param terms the nonzero coefficients, by exponents that are packed into one byte each
 */
record RayPolynomial(Map<Long, BigFraction> terms) {
  static final int MAX_VARIABLES = 7;
  static final RayPolynomial ZERO = new RayPolynomial(Map.of());

  private static final long CONSTANT = 0;
  private static final long BYTE = 0xff;

  static RayPolynomial of(BigFraction value) {
    return sign(value) == 0 ? ZERO : new RayPolynomial(Map.of(CONSTANT, value));
  }

  static RayPolynomial variable(int number) {
    return new RayPolynomial(Map.of(unit(number), BigFraction.ONE));
  }

  static int sign(BigFraction value) {
    return value.getNumerator().signum();
  }

  private static long unit(int variable) {
    return 1L << (Byte.SIZE * variable);
  }

  private static int exponent(long key, int variable) {
    return (int) (key >> (Byte.SIZE * variable) & BYTE);
  }

  /** The highest exponent of any one variable. */
  int degree() {
    int degree = 0;
    for (long key : terms.keySet()) {
      for (long rest = key; rest != 0; rest >>= Byte.SIZE) {
        degree = Math.max(degree, (int) (rest & BYTE));
      }
    }
    return degree;
  }

  BigFraction constantTerm() {
    return terms.getOrDefault(CONSTANT, BigFraction.ZERO);
  }

  boolean hasIntegerCoefficients() {
    return terms.values().stream().allMatch(c -> c.getDenominator().equals(BigInteger.ONE));
  }

  RayPolynomial plus(RayPolynomial other) {
    Map<Long, BigFraction> sum = new HashMap<>(terms);
    other.terms.forEach((key, c) -> sum.merge(key, c, BigFraction::add));
    return withoutZeros(sum);
  }

  RayPolynomial negate() {
    Map<Long, BigFraction> negated = new HashMap<>(terms);
    negated.replaceAll((key, c) -> c.negate());
    return new RayPolynomial(negated);
  }

  /** The product, where the degrees add up to less than 256. */
  RayPolynomial times(RayPolynomial other) {
    Map<Long, BigFraction> product = new HashMap<>();
    terms.forEach(
        (i, a) ->
            other.terms.forEach((j, b) -> product.merge(i + j, a.multiply(b), BigFraction::add)));
    return withoutZeros(product);
  }

  /** The terms with negative coefficients. */
  RayPolynomial negativePart() {
    Map<Long, BigFraction> part = new HashMap<>(terms);
    part.values().removeIf(c -> sign(c) > 0);
    return new RayPolynomial(part);
  }

  /** The lesser coefficient of each term: a lower bound on both polynomials. */
  RayPolynomial min(RayPolynomial other) {
    return plus(other.plus(negate()).negativePart());
  }

  /**
   * A lower bound that is free of one variable t, or null. Terms in t with positive coefficients
   * may be dropped. Negative ones that are linear in t yield to a t^2 + b t &gt;= -b^2/(4a).
   */
  @Nullable RayPolynomial leastOver(int variable) {
    Map<Long, BigFraction> free = new HashMap<>();
    Map<Long, BigFraction> linear = new HashMap<>();
    for (Map.Entry<Long, BigFraction> term : terms.entrySet()) {
      int exponent = exponent(term.getKey(), variable);
      if (exponent == 0) {
        free.put(term.getKey(), term.getValue());
      } else if (sign(term.getValue()) < 0) {
        if (exponent > 1) {
          return null;
        }
        linear.put(term.getKey() - unit(variable), term.getValue());
      }
    }
    if (linear.isEmpty()) {
      return new RayPolynomial(free);
    }
    BigFraction a = terms.get(2 * unit(variable));
    RayPolynomial b = new RayPolynomial(linear);
    return a == null || 2L * b.degree() > BYTE
        ? null
        : new RayPolynomial(free).plus(b.times(b).times(of(a.multiply(-4).reciprocal())));
  }

  /** A lower bound on all values, or null. */
  @Nullable BigFraction least() {
    long used = 0;
    for (long key : terms.keySet()) {
      used |= key;
    }
    if (used == CONSTANT) {
      return constantTerm();
    }
    RayPolynomial fewer = leastOver((Long.SIZE - 1 - Long.numberOfLeadingZeros(used)) / Byte.SIZE);
    return fewer == null ? null : fewer.least();
  }

  private static RayPolynomial withoutZeros(Map<Long, BigFraction> terms) {
    terms.values().removeIf(c -> sign(c) == 0);
    return new RayPolynomial(terms);
  }
}
