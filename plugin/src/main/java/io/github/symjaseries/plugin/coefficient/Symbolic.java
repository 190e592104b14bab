package io.github.symjaseries.plugin.coefficient;

import io.github.symjaseries.core.error.NoAnswerException;
import io.github.symjaseries.core.error.UnsupportedInputException;
import io.github.symjaseries.core.exact.Fractions;
import java.math.BigInteger;
import java.util.Optional;
import java.util.stream.Stream;
import org.hipparchus.Field;
import org.hipparchus.FieldElement;
import org.hipparchus.fraction.BigFraction;
import org.jspecify.annotations.Nullable;
import org.matheclipse.core.expression.F;
import org.matheclipse.core.interfaces.IExpr;

/**
 * A coefficient of any kind, in a normal form that neither swells nor hides a zero. It is
 * immutable.
 *
 * <p>An exact one is a {@link RationalFunction} of atoms. A float makes every result that it enters
 * a float, of the lowest precision involved. Beside parameters, floats are held as the fractions
 * that their digits spell, and are rounded on the way out.
 */
public final class Symbolic implements FieldElement<Symbolic> {
  /** The field of all coefficients. */
  public static final Field<Symbolic> FIELD = new SymbolicField();

  /** The precision of an exact value. */
  static final int EXACT = Integer.MAX_VALUE;

  static final Symbolic ZERO = of(BigFraction.ZERO);
  static final Symbolic ONE = of(BigFraction.ONE);
  private static final Symbolic MINUS_ONE = of(BigFraction.MINUS_ONE);

  private final Value value;
  private final int digits;

  // Both are found on demand. Threads that race find the same immutable answer.
  private @Nullable Boolean zero;
  private @Nullable MachineFloat machine;

  Symbolic(Value value, int digits) {
    this.value = value;
    this.digits = digits;
  }

  /**
   * The normal form of an expression. Whatever is not arithmetic becomes an atom.
   *
   * @throws NoAnswerException if it is infinite or indeterminate
   * @throws UnsupportedInputException if it is a list, a string or the like
   */
  public static Symbolic of(IExpr expr) {
    return new ExpressionReader().read(expr);
  }

  /** A rational number. */
  public static Symbolic of(BigFraction value) {
    return exact(RationalFunction.of(value));
  }

  static Symbolic exact(RationalFunction value) {
    return new Symbolic(value, EXACT);
  }

  static Symbolic of(Floating<?> value) {
    return new Symbolic(value, value instanceof BigFloat big ? big.digits() : MachineFloat.DIGITS);
  }

  /** The value at a precision: a float, unless it is exact or has parameters. */
  static Symbolic rounded(RationalFunction value, int digits) {
    Optional<BigFloat> number =
        digits == EXACT ? Optional.empty() : Numerics.approximate(value, digits);
    return number.map(Symbolic::rounded).orElseGet(() -> new Symbolic(value, digits));
  }

  static Symbolic rounded(BigFloat value) {
    return value.digits() == MachineFloat.DIGITS ? of(MachineFloat.of(value)) : of(value);
  }

  /** The evaluated expression, expanded over a factored denominator. */
  public IExpr toExpr() {
    if (value instanceof Floating<?> number) {
      return number.toExpr();
    }
    return isZero() ? F.C0 : ExpressionWriter.write(fraction(), digits);
  }

  /** The value, if it is an exact rational number. */
  public Optional<BigFraction> rational() {
    if (!isExact()) {
      return Optional.empty();
    }
    return isZero() ? Optional.of(BigFraction.ZERO) : fraction().rational();
  }

  /** The exact value that the digits of the floats in this one spell. */
  public Symbolic exactly() {
    return exact(fraction());
  }

  /** This value at a precision. */
  public Symbolic roundedTo(int precision) {
    return isZero() ? this : rounded(fraction(), Math.min(digits, precision));
  }

  /** Whether this is zero, or is shown to vanish on no open set of its parameters. */
  public boolean isDecided() {
    return !(value instanceof RationalFunction f) || isZero() || ZeroSet.isThin(f.numerator());
  }

  /** Whether a symbol occurs in the normal form. That is found without writing it out. */
  public boolean mentions(IExpr symbol) {
    return value instanceof RationalFunction f
        && Stream.concat(Stream.of(f.numerator()), f.factors().keySet().stream())
            .flatMap(p -> p.atoms().stream())
            .anyMatch(atom -> !atom.power(Exponent.ONE).isFree(symbol))
        && !isZero();
  }

  /** Whether no floating-point number went into this value. */
  public boolean isExact() {
    return digits == EXACT;
  }

  /** The decimal digits of the least precise float that went into this value. */
  public int digits() {
    return digits;
  }

  Value value() {
    return value;
  }

  /** The value, with the digits of a float read as exact. */
  RationalFunction fraction() {
    return value instanceof Floating<?> number
        ? number.decimal().exact()
        : (RationalFunction) value;
  }

  /** The value as a float of this precision, if it has no parameters. */
  Optional<BigFloat> decimal(int precision) {
    return value instanceof Floating<?> number
        ? Optional.of(number.decimal().withDigits(precision))
        : Numerics.approximate(fraction(), precision);
  }

  /** The value as a machine float, if it has no parameters. */
  Optional<MachineFloat> machine() {
    if (value instanceof MachineFloat number) {
      return Optional.of(number);
    }
    MachineFloat known = machine;
    if (known == null) {
      known = decimal(MachineFloat.DIGITS).map(MachineFloat::of).orElse(null);
      machine = known;
    }
    return Optional.ofNullable(known);
  }

  /** Throws unless this {@link #isDecided}. */
  void requireDecided() {
    if (!isDecided()) {
      throw Reciprocal.undecided(fraction());
    }
  }

  /**
   * Whether this is not zero, at least for some values of its parameters.
   *
   * @throws UnsupportedInputException if neither that nor the opposite can be shown
   */
  public boolean differsFromZero() {
    if (!isZero()
        && value instanceof RationalFunction f
        && !ZeroCheck.isNonzeroSomewhere(f.numerator())) {
      throw new UnsupportedInputException(
          "cannot tell whether " + ExpressionWriter.brief(f) + " is zero");
    }
    return !isZero();
  }

  /** Whether this is shown to be zero. One that is not may be undecided, and is then no divisor. */
  @Override
  public boolean isZero() {
    Boolean known = zero;
    if (known == null) {
      known = value.isZero();
      zero = known;
    }
    return known;
  }

  @Override
  public Symbolic add(Symbolic other) {
    return plus(other, ONE);
  }

  @Override
  public Symbolic subtract(Symbolic other) {
    return plus(other, MINUS_ONE);
  }

  private Symbolic plus(Symbolic other, Symbolic factor) {
    SymbolicSum sum = new SymbolicSum();
    sum.add(this, ONE);
    sum.add(other, factor);
    return sum.total();
  }

  @Override
  public Symbolic negate() {
    return multiply(MINUS_ONE);
  }

  @Override
  public Symbolic multiply(int factor) {
    return multiply(of(Fractions.of(BigInteger.valueOf(factor))));
  }

  @Override
  public Symbolic multiply(Symbolic other) {
    return ZERO.plus(this, other);
  }

  @Override
  public Symbolic divide(Symbolic other) {
    return multiply(other.reciprocal());
  }

  @Override
  public Symbolic reciprocal() {
    if (isZero()) {
      throw new NoAnswerException("a coefficient is divided by zero");
    }
    requireDecided();
    return new Symbolic(value.reciprocal(), digits);
  }

  /** The real part as a double, or NaN if there are parameters. */
  @Override
  public double getReal() {
    return decimal(MachineFloat.DIGITS).map(z -> z.re().doubleValue()).orElse(Double.NaN);
  }

  @Override
  public Field<Symbolic> getField() {
    return FIELD;
  }

  /** Whether the normal forms are the same. To compare values, test their difference for zero. */
  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Symbolic that && digits == that.digits && value.equals(that.value);
  }

  @Override
  public int hashCode() {
    return value.hashCode();
  }

  @Override
  public String toString() {
    return toExpr().toString();
  }
}
