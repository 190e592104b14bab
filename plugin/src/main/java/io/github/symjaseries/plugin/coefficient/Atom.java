package io.github.symjaseries.plugin.coefficient;

import io.github.symjaseries.core.exact.Fractions;
import java.math.BigInteger;
import java.util.Objects;
import org.hipparchus.fraction.BigFraction;
import org.jspecify.annotations.Nullable;
import org.matheclipse.core.expression.F;
import org.matheclipse.core.expression.S;
import org.matheclipse.core.interfaces.IExpr;
import org.matheclipse.core.interfaces.IInteger;

/**
 * A variable of the polynomials. To the rational exponent r it stands for the principal value of
 * base^(r unit), so exponents add, whatever the base is. Atoms with equal keys are equal.
 */
final class Atom implements Comparable<Atom> {
  /** The root of unity (-1)^r, which is I for r = 1/2. */
  static final Atom MINUS_ONE =
      new Atom("-1", F.CN1, F.C1, Kind.RADICAL, RationalFunction.of(BigFraction.MINUS_ONE));

  enum Kind {
    /** A parameter, or a constant such as Pi: no relation ties it to others of its kind. */
    SYMBOL,
    /** The root of a prime; products of these are linearly independent over Q(I). */
    PRIME,
    /** Any other root. As for a prime, whole powers are carried out and exponents stay below 1. */
    RADICAL,
    /** A circular or hyperbolic sine, whose square is carried out as a polynomial in the cosine. */
    SINE,
    /** Anything else. It may obey relations that the normal form does not know. */
    OPAQUE
  }

  private final String key;
  private final IExpr base;
  private final IExpr unit;
  private final Kind kind;
  private final @Nullable RationalFunction carried;
  private final Samples samples = new Samples(this::power);

  private Atom(String key, IExpr base, IExpr unit, Kind kind, @Nullable RationalFunction carried) {
    this.key = key;
    this.base = base;
    this.unit = unit;
    this.kind = kind;
    this.carried = carried;
  }

  static Atom symbol(IExpr symbol) {
    return new Atom(symbol.fullFormString(), symbol, F.C1, Kind.SYMBOL, null);
  }

  static Atom opaque(String key, IExpr expr) {
    return new Atom(key, expr, F.C1, Kind.OPAQUE, null);
  }

  static Atom exponential(String key, IExpr base, IExpr unit) {
    return new Atom(key, base, unit, Kind.OPAQUE, null);
  }

  static Atom sine(String key, IExpr expr, RationalFunction square) {
    return new Atom(key, expr, F.C1, Kind.SINE, square);
  }

  static Atom prime(BigInteger p) {
    return new Atom(p.toString(), F.ZZ(p), F.C1, Kind.PRIME, RationalFunction.of(Fractions.of(p)));
  }

  static Atom radical(RationalFunction radicand) {
    IExpr base = ExpressionWriter.write(radicand);
    return new Atom("root(" + radicand + ")", base, F.C1, Kind.RADICAL, radicand);
  }

  /** This atom to an exponent, unevaluated. */
  IExpr power(Exponent exponent) {
    IExpr rational = ExpressionWriter.rational(exponent.fraction());
    IExpr whole = unit.isRational() ? rational.times(unit) : F.Times(rational, unit);
    return whole.equals(F.C1) ? base : F.Power(base, whole);
  }

  Samples samples() {
    return samples;
  }

  boolean isRoot() {
    return kind == Kind.PRIME || kind == Kind.RADICAL;
  }

  /** A lower bound on the logarithm to base 2 of a prime, and 0 for any other atom. */
  int primeBits() {
    return kind == Kind.PRIME ? ((IInteger) base).toBigNumerator().bitLength() - 1 : 0;
  }

  /** Whether a fractional exponent on this atom is the principal power of its first power. */
  boolean takesRoots() {
    return kind != Kind.SINE && unit.equals(F.C1);
  }

  boolean hasPolynomialPowers() {
    return carried != null && carried.numerator().size() > 1;
  }

  boolean isPositive() {
    return kind == Kind.PRIME || (unit.equals(F.C1) && (base.equals(S.E) || base.equals(S.Pi)));
  }

  /** Whether this is a power of a parameter or of a number, which is never zero. */
  boolean isPlainlyNonzero() {
    return base.isSymbol() || (base.isNumber() && !base.equals(F.C0));
  }

  boolean isConstant() {
    return base.isNumericFunction() && unit.isNumericFunction();
  }

  /** Whether a polynomial in such powers is zero only if it has no terms. */
  boolean isIndependent(Exponent exponent) {
    return kind == Kind.SYMBOL
        || kind == Kind.PRIME
        || (equals(MINUS_ONE) && exponent.equals(Exponent.HALF));
  }

  /** How many times {@link #carried} is to be taken out of this power. */
  long carry(Exponent exponent) {
    return switch (kind) {
      case PRIME, RADICAL -> exponent.floor();
      case SINE -> Math.max(0, exponent.floor() / 2);
      case SYMBOL, OPAQUE -> 0;
    };
  }

  /** The exponent that is left after the carry. */
  Exponent remainder(Exponent exponent) {
    return exponent.add(Exponent.of(-carry(exponent) * (kind == Kind.SINE ? 2 : 1)));
  }

  RationalFunction carried() {
    return Objects.requireNonNull(carried);
  }

  /** A key holds the keys of the atoms inside, so an atom comes after all of those. */
  @Override
  public int compareTo(Atom other) {
    int longer = key.length() - other.key.length();
    return longer != 0 ? longer : key.compareTo(other.key);
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Atom that && key.equals(that.key);
  }

  @Override
  public int hashCode() {
    return key.hashCode();
  }

  @Override
  public String toString() {
    return key;
  }
}
