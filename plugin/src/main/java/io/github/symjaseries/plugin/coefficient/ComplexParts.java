package io.github.symjaseries.plugin.coefficient;

import io.github.symjaseries.core.error.UnsupportedInputException;
import io.github.symjaseries.plugin.host.Calls;
import java.math.BigDecimal;
import java.util.Optional;
import java.util.Set;
import org.matheclipse.core.expression.F;
import org.matheclipse.core.expression.S;
import org.matheclipse.core.interfaces.IAST;
import org.matheclipse.core.interfaces.IComplex;
import org.matheclipse.core.interfaces.IExpr;
import org.matheclipse.core.interfaces.INumber;
import org.matheclipse.core.interfaces.IRational;

/**
 * The real and imaginary parts of constants, and their signs. Parameters are taken to be real.
 *
 * <p>The conjugate is found from the form of the constant, so a part is a coefficient like any
 * other, and the usual test decides whether it is zero. A part that is not zero is evaluated.
 */
public enum ComplexParts {
  REAL,
  IMAGINARY;

  /** The sign of a part. */
  public enum Sign {
    NEGATIVE,
    ZERO,
    POSITIVE,
    UNKNOWN;

    static Sign of(int signum) {
      return signum == 0 ? ZERO : signum < 0 ? NEGATIVE : POSITIVE;
    }

    public boolean isStrict() {
      return this == NEGATIVE || this == POSITIVE;
    }
  }

  private static final int FIRST_DIGITS = 20;
  private static final int MAX_DIGITS = 1500;

  /** Two approximations agree, and a part stands clear of the rounding error, by this many bits. */
  private static final int CLEAR_BITS = 24;

  /** The bits of an estimate that are relied on. */
  private static final int ESTIMATED_BITS = 6;

  /**
   * Functions without a cut that are real on the real axis, so that they commute with conjugation.
   */
  private static final Set<IExpr> SYMMETRIC =
      Set.of(
          S.Plus,
          S.Times,
          S.Sin,
          S.Cos,
          S.Tan,
          S.Cot,
          S.Sec,
          S.Csc,
          S.Sinh,
          S.Cosh,
          S.Tanh,
          S.Coth,
          S.Sech,
          S.Csch,
          S.Erf,
          S.Erfc,
          S.Erfi,
          S.Factorial,
          S.Binomial,
          S.Pochhammer);

  /** The sign of this part of an evaluated constant. */
  public Sign signOf(IExpr constant) {
    if (constant instanceof IRational number) {
      return this == REAL ? Sign.of(number.toBigNumerator().signum()) : Sign.ZERO;
    }
    if (constant instanceof IComplex number) {
      return REAL.signOf(this == REAL ? number.re() : number.im());
    }
    Disc disc = Disc.of(constant);
    double part = this == REAL ? disc.centre().getReal() : disc.centre().getImaginary();
    if (Math.abs(part) > disc.radius()) {
      return part > 0 ? Sign.POSITIVE : Sign.NEGATIVE;
    }
    Symbolic value = Symbolic.of(constant);
    if (value.value() instanceof Floating<?> number) {
      return Sign.of(of(number.decimal()).signum());
    }
    IExpr conjugate = conjugate(constant);
    if (this == IMAGINARY && conjugate.equals(constant)) {
      return Sign.ZERO;
    }
    Sign sign = disc.isRegular() ? Sign.UNKNOWN : estimatedSign(value);
    if (sign != Sign.UNKNOWN) {
      return sign;
    }
    Symbolic mirrored = Symbolic.of(conjugate);
    Symbolic twice = this == REAL ? value.add(mirrored) : value.subtract(mirrored);
    try {
      return twice.isZero() ? Sign.ZERO : confirmedSign(twice);
    } catch (UnsupportedInputException undecided) {
      return Sign.UNKNOWN;
    }
  }

  /** Whether a constant is one number, as one with a parameter is not. Symja may not know which. */
  public static boolean hasValue(IExpr constant) {
    return !Analyticity.varies(constant);
  }

  private BigDecimal of(BigFloat z) {
    return this == REAL ? z.re() : z.im();
  }

  /** The sign, if the part is not small beside an estimate of the value. */
  private Sign estimatedSign(Symbolic value) {
    return Numerics.estimate(value.fraction())
        .filter(
            z ->
                new BigFloat(of(z), BigDecimal.ZERO, z.digits()).magnitude()
                    > z.magnitude() - ESTIMATED_BITS)
        .map(this::clearSign)
        .orElse(Sign.UNKNOWN);
  }

  /** The sign, if the part is not small beside a value that more digits confirm. */
  private Sign confirmedSign(Symbolic value) {
    Optional<BigFloat> coarse = value.decimal(FIRST_DIGITS);
    for (int digits = 2 * FIRST_DIGITS; digits <= MAX_DIGITS && coarse.isPresent(); digits *= 2) {
      Optional<BigFloat> fine = value.decimal(digits);
      if (fine.isPresent() && isSmall(coarse.get().add(fine.get().negate()), fine.get())) {
        return clearSign(fine.get());
      }
      coarse = fine;
    }
    return Sign.UNKNOWN;
  }

  private Sign clearSign(BigFloat z) {
    BigFloat part = new BigFloat(of(z), BigDecimal.ZERO, z.digits());
    return part.isZero() || isSmall(part, z) ? Sign.UNKNOWN : Sign.of(of(z).signum());
  }

  private static boolean isSmall(BigFloat a, BigFloat beside) {
    return a.magnitude() < beside.magnitude() - CLEAR_BITS;
  }

  /** The conjugate of an evaluated constant, not evaluated. A real form is its own conjugate. */
  public static IExpr conjugate(IExpr constant) {
    if (!(constant instanceof IAST call)) {
      return constant instanceof INumber number ? number.conjugate() : constant;
    }
    if (call.isAST(S.Conjugate, 2)) {
      return call.arg1();
    }
    IAST mirrored = call.map(ComplexParts::conjugate, 1);
    boolean whole = call.isPower() && call.exponent().isInteger();
    if (whole || SYMMETRIC.contains(call.head()) || call.isAST(S.Gamma, 2) || isUndefined(call)) {
      return mirrored;
    }
    if (call.isPower() || call.isAST(S.Log, 2)) {
      Sign re = REAL.signOf(call.arg1());
      Sign im = re == Sign.POSITIVE ? Sign.UNKNOWN : IMAGINARY.signOf(call.arg1());
      if (re == Sign.POSITIVE || im.isStrict()) {
        return mirrored;
      }
      if (re == Sign.NEGATIVE && im == Sign.ZERO) { // the angle Pi becomes -Pi
        return call.isPower()
            ? F.Times(mirrored, F.Power(F.CN1, F.Times(F.CN2, mirrored.arg2())))
            : Calls.plus(call, F.Times(F.CN2, F.CI, S.Pi));
      }
    } else if (isPolyLogOnCut(call)) { // Symja's Conjugate would evaluate it again and again
      IExpr power = F.Power(F.Log(call.arg2()), call.arg1().dec());
      return Calls.plus(call, F.Divide(F.Times(F.C2, F.CI, S.Pi, power), F.Gamma(call.arg1())));
    } else if (mirrored.equals(call) && hasRealValue(call)) {
      return call;
    }
    return F.Conjugate(call);
  }

  private static boolean isPolyLogOnCut(IAST call) {
    return call.isAST(S.PolyLog, 3)
        && call.arg1().isInteger()
        && call.arg1().isPositive()
        && call.arg2() instanceof IRational z
        && z.isGT(F.C1);
  }

  /**
   * The value of a function that the user has not defined, or of its derivative, is a parameter.
   */
  private static boolean isUndefined(IAST call) {
    IExpr head = call.head();
    return !(head.head().isAST(S.Derivative) ? head.first() : head).isBuiltInSymbol();
  }

  /** Symja gives no imaginary part at all where it takes a function's real formula. */
  private static boolean hasRealValue(IAST call) {
    return Numerics.estimate(Symbolic.of(call).fraction())
        .filter(z -> z.im().signum() == 0)
        .isPresent();
  }
}
