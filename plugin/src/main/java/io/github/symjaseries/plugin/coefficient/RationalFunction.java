package io.github.symjaseries.plugin.coefficient;

import io.github.symjaseries.core.exact.Fractions;
import io.github.symjaseries.core.work.Limits;
import java.math.BigInteger;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.hipparchus.fraction.BigFraction;

/**
 * The normal form of an exact coefficient: numerator / (scale * the product of factors).
 *
 * <p>The scale is positive and coprime to the numerator. The factors are primitive polynomials of
 * several terms, irreducible as far as {@link PolynomialFactors} can tell, and none divides the
 * numerator. Keeping them apart makes every common denominator and cancellation a matter of
 * exponents and trial division, with no polynomial gcd. Monomials need no factor, as exponents may
 * be negative.
 *
 * @param factors the exponent of each; never changed
 */
record RationalFunction(Polynomial numerator, BigInteger scale, Map<Polynomial, Integer> factors)
    implements Value {
  static final RationalFunction ZERO = of(BigFraction.ZERO);
  static final RationalFunction ONE = of(BigFraction.ONE);

  private static final BigInteger MAX_EXPANDED_POWER = BigInteger.valueOf(512);

  static RationalFunction of(BigFraction value) {
    return new RationalFunction(
        Polynomial.of(Monomial.ONE, value.getNumerator()), value.getDenominator(), Map.of());
  }

  static RationalFunction of(Atom atom, Exponent exponent) {
    return of(Monomial.of(atom, exponent));
  }

  static RationalFunction of(Monomial monomial) {
    return of(Polynomial.of(monomial, BigInteger.ONE));
  }

  static RationalFunction of(Polynomial polynomial) {
    return FractionSum.normalise(polynomial, BigInteger.ONE, Map.of());
  }

  Optional<BigFraction> rational() {
    BigInteger constant = numerator.terms().getOrDefault(Monomial.ONE, BigInteger.ZERO);
    return factors.isEmpty() && numerator.size() == Math.abs(constant.signum())
        ? Optional.of(Fractions.coprime(constant, scale))
        : Optional.empty();
  }

  boolean isConstant() {
    return Stream.concat(Stream.of(numerator), factors.keySet().stream())
        .flatMap(polynomial -> polynomial.atoms().stream())
        .allMatch(Atom::isConstant);
  }

  RationalFunction add(RationalFunction other) {
    return FractionSum.of(List.of(this, other), List.of(ONE, ONE));
  }

  RationalFunction multiply(RationalFunction other) {
    return FractionSum.of(List.of(this), List.of(other));
  }

  RationalFunction multiply(BigFraction factor) {
    return multiply(of(factor));
  }

  RationalFunction pow(BigInteger exponent) {
    RationalFunction base = exponent.signum() < 0 ? reciprocal() : this;
    BigInteger magnitude = exponent.abs();
    if (base.isKeptWhole(magnitude)) {
      return PowerForms.unexpanded(base, magnitude);
    }
    base.requireRoomForPower(magnitude.doubleValue());
    RationalFunction power = ONE;
    for (int bit = magnitude.bitLength() - 1; bit >= 0; bit--) {
      power = power.multiply(power);
      power = magnitude.testBit(bit) ? power.multiply(base) : power;
    }
    return power;
  }

  /** Whether this power is better left as an atom, as (1 + a)^1000000 is. */
  private boolean isKeptWhole(BigInteger exponent) {
    if (exponent.compareTo(MAX_EXPANDED_POWER) <= 0
        || (isConstant() && numerator.atoms().stream().allMatch(Atom::isRoot))) {
      return false;
    }
    return numerator.size() > 1
        || numerator.atoms().stream().anyMatch(Atom::hasPolynomialPowers)
        || exponent.bitLength() >= (factors.isEmpty() ? Exponent.MAX_BITS : Short.SIZE);
  }

  private void requireRoomForPower(double exponent) {
    if (numerator.size() == 1) {
      double bits = exponent * (numerator.height() + scale.bitLength() - 2);
      Monomial monomial = numerator.lead().getKey();
      for (Atom atom : numerator.atoms()) {
        Exponent e = monomial.exponentOf(atom);
        bits += exponent * atom.primeBits() * (double) e.numerator() / (double) e.denominator();
      }
      FractionSum.requireBits(bits);
      Limits.requireMemory(bits, "a power of a coefficient");
    }
  }

  @Override
  public RationalFunction reciprocal() {
    return Reciprocal.of(this);
  }

  @Override
  public boolean isZero() {
    return ZeroCheck.isZero(numerator);
  }

  @Override
  public double bytes() {
    return numerator.bytes() + (double) scale.bitLength() / Byte.SIZE;
  }

  /** Equal normal forms, and no others, have equal texts. */
  @Override
  public String toString() {
    return numerator
        + "/"
        + scale
        + factors.entrySet().stream().map(String::valueOf).sorted().toList();
  }
}
