package io.github.symjaseries.plugin.coefficient;

import io.github.symjaseries.core.work.Interrupts;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import org.apfloat.Apcomplex;
import org.hipparchus.complex.Complex;
import org.hipparchus.fraction.BigFraction;
import org.matheclipse.core.eval.EvalEngine;
import org.matheclipse.core.expression.ApcomplexNum;
import org.matheclipse.core.expression.ApfloatNum;
import org.matheclipse.core.expression.F;
import org.matheclipse.core.expression.S;
import org.matheclipse.core.interfaces.IAST;
import org.matheclipse.core.interfaces.IComplexNum;
import org.matheclipse.core.interfaces.IExpr;
import org.matheclipse.core.interfaces.INum;
import org.matheclipse.core.interfaces.INumber;

/** Floating-point numbers from Symja's numbers and from exact constants. */
final class Numerics {
  /** Digits beyond those asked for, against the loss inside Symja's functions. */
  private static final int EXTRA_DIGITS = 15;

  /** Beyond this argument Symja's long arithmetic may run for hours, and ignores interrupts. */
  private static final double MAX_ARGUMENT = 1e6;

  /** Heads whose cost grows only with the digits of their arguments. */
  private static final Set<IExpr> TAME =
      Set.of(S.Plus, S.Times, S.List, S.Log, S.Sin, S.Cos, S.Tan, S.ArcTan, S.Abs);

  private Numerics() {}

  /** The value of one of Symja's floating-point numbers, if it is one and is finite. */
  static Optional<Floating<?>> read(IExpr number) {
    if (number instanceof ApfloatNum real) {
      return Optional.of(read(real.apfloatValue()));
    }
    if (number instanceof ApcomplexNum complex) {
      return Optional.of(read(complex.apcomplexValue()));
    }
    if (!(number instanceof INum || number instanceof IComplexNum)) {
      return Optional.empty();
    }
    double re = ((INumber) number).reDoubleValue();
    double im = ((INumber) number).imDoubleValue();
    return Double.isFinite(re) && Double.isFinite(im)
        ? Optional.of(MachineFloat.of(re, im, 0))
        : Optional.empty();
  }

  private static BigFloat read(Apcomplex z) {
    long precision = z.precision();
    // A zero or an integer may claim infinite precision.
    long digits = precision > Integer.MAX_VALUE / 2 ? z.size() + 2 * EXTRA_DIGITS : precision;
    return new BigFloat(
        new BigDecimal(z.real().toString()),
        new BigDecimal(z.imag().toString()),
        (int) Math.max(MachineFloat.DIGITS + 1, digits));
  }

  /** The value of a constant expression, if Symja finds it to that many digits. */
  static Optional<BigFloat> evaluate(IExpr constant, int digits) {
    boolean machine = digits == MachineFloat.DIGITS;
    if (!constant.isFree(FaultyNumbers::isSlow, false)
        || (machine ? !constant.isFree(FaultyNumbers::isWrong, false) : isOutOfReach(constant))) {
      return Optional.empty();
    }
    IExpr call = machine ? F.N(constant) : F.binaryAST2(S.N, constant, F.ZZ(digits + EXTRA_DIGITS));
    IExpr value = evaluateApart(call);
    if (value.equals(F.C0)) {
      return Optional.of(BigFloat.of(BigInteger.ZERO, digits));
    }
    return read(value)
        .filter(number -> machine || number instanceof BigFloat)
        .map(number -> number.decimal().withDigits(digits));
  }

  /** Whether a function has a huge argument, or one at which Symja finds no machine number. */
  private static boolean isOutOfReach(IExpr constant) {
    if (!(constant instanceof IAST call)) {
      return false;
    }
    if (call.exists(Numerics::isOutOfReach)) {
      return true;
    }
    return call.isPower()
        ? isHuge(call.exponent())
        : !TAME.contains(call.head())
            && (call.exists(Numerics::isHuge) || evaluateApart(F.N(call)).isAST(call.head()));
  }

  private static boolean isHuge(IExpr argument) {
    return rough(argument).norm() > MAX_ARGUMENT;
  }

  /** Symja's unchecked machine number for a constant: infinite on overflow, and NaN for none. */
  static Complex rough(IExpr constant) {
    IExpr value = constant.isNumber() ? constant : evaluateApart(F.N(constant));
    if (value instanceof INumber z) {
      return new Complex(z.reDoubleValue(), z.imDoubleValue());
    }
    return value.isDirectedInfinity() || value.isAST(S.Overflow) ? Complex.INF : Complex.NaN;
  }

  /** The caller's engine may be set to another precision, so this takes a fresh one. */
  private static IExpr evaluateApart(IExpr call) {
    EvalEngine callers = EvalEngine.get();
    EvalEngine own = new EvalEngine(callers.isRelaxedSyntax());
    EvalEngine.set(own);
    try {
      return own.evalQuiet(call);
    } catch (RuntimeException outOfRange) {
      Interrupts.check();
      return call;
    } finally {
      EvalEngine.set(callers);
    }
  }

  /** The value of an exact coefficient, if it has no parameters and Symja can evaluate it. */
  static Optional<BigFloat> approximate(RationalFunction f, int digits) {
    return approximate(f, digits, p -> sum(p, digits + ZeroCheck.cancellation(p)));
  }

  private static Optional<BigFloat> approximate(
      RationalFunction f, int digits, Function<Polynomial, Optional<BigFloat>> valueOf) {
    Optional<BigFraction> rational = f.rational();
    if (rational.isPresent() || !f.isConstant()) {
      return rational.map(value -> BigFloat.of(value, digits));
    }
    Optional<BigFloat> value =
        valueOf
            .apply(f.numerator())
            .map(top -> top.multiply(BigFloat.of(f.scale(), digits).reciprocal()));
    for (Map.Entry<Polynomial, Integer> factor : f.factors().entrySet()) {
      Optional<BigFloat> power = valueOf.apply(factor.getKey()).map(v -> v.pow(-factor.getValue()));
      value = value.flatMap(top -> power.map(top::multiply));
    }
    return value;
  }

  private static Optional<BigFloat> sum(Polynomial p, int digits) {
    return Samples.terms(p, SamplePoint.FIRST, digits)
        .map(terms -> terms.stream().reduce(BigFloat::add).orElseThrow());
  }

  /**
   * A few right digits, which suffice for a sign. Machine numbers serve unless they cancel: they
   * are quick, and Symja has no others for functions such as BesselK.
   */
  static Optional<BigFloat> estimate(RationalFunction f) {
    return approximate(f, MachineFloat.DIGITS, Numerics::estimate);
  }

  private static Optional<BigFloat> estimate(Polynomial p) {
    return ZeroCheck.isClearlyNonzero(p, SamplePoint.FIRST)
        ? sum(p, MachineFloat.DIGITS)
        : sum(p, MachineFloat.DIGITS + ZeroCheck.cancellation(p));
  }
}
