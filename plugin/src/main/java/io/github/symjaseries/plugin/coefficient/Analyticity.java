package io.github.symjaseries.plugin.coefficient;

import io.github.symjaseries.plugin.host.Symbols;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.matheclipse.core.expression.S;
import org.matheclipse.core.interfaces.IAST;
import org.matheclipse.core.interfaces.IExpr;
import org.matheclipse.core.interfaces.ISymbol;

/** Where functions are analytic in the parameters that their arguments hold. */
public final class Analyticity {
  /** The elementary functions without a cut. Powers are not listed, as that depends on the base. */
  static final Set<IExpr> SINGLE_VALUED =
      Set.of(
          S.Plus, S.Times, S.Sin, S.Cos, S.Tan, S.Cot, S.Sec, S.Csc, S.Sinh, S.Cosh, S.Tanh, S.Coth,
          S.Sech, S.Csch);

  /** Special functions that are meromorphic, where they have one argument or are symmetric. */
  private static final Set<String> MEROMORPHIC =
      names(
          """
          AiryAi AiryAiPrime AiryBi AiryBiPrime Binomial Erf Erfc Erfi Factorial FresnelC FresnelS
          Pochhammer Sinc SinhIntegral SinIntegral
          """);

  /** Functions that are meromorphic if they have one argument. */
  private static final Set<String> MEROMORPHIC_ALONE =
      names("CatalanNumber Fibonacci Gamma HarmonicNumber LucasL PolyGamma Zeta");

  /** Functions whose cuts, in any argument, lie on the real axis and leave out (0, 1). */
  private static final Set<String> SLIT =
      names(
          """
          BesselI BesselJ BesselK BesselY Beta CoshIntegral CosIntegral EllipticE EllipticK
          ExpIntegralE ExpIntegralEi Gamma Hypergeometric0F1 Hypergeometric1F1 Hypergeometric2F1 Log
          LogGamma PolyGamma PolyLog ProductLog
          """);

  /** Numeric functions that jump, bend or are defined on integers alone. */
  private static final Set<String> NOT_ANALYTIC =
      names(
          """
          Abs AbsArg Arg Boole Ceiling Clip Conjugate DiracDelta DiscreteDelta Floor
          FractionalPart HeavisideLambda HeavisidePi HeavisideTheta If Im IntegerPart
          KroneckerDelta Max Min Mod Piecewise Quotient Ramp Re RealAbs RealSign Round
          SawtoothWave Sign SquareWave TriangleWave UnitBox UnitStep UnitTriangle Unitize
          """);

  private Analyticity() {}

  private static Set<String> names(String text) {
    return Stream.of(text.split("\\s+")).map(Symbols::key).collect(Collectors.toUnmodifiableSet());
  }

  /** A function that the user has not defined is taken to be analytic. */
  public static boolean mayBeAnalytic(ISymbol head) {
    return !NOT_ANALYTIC.contains(head.getSymbolName())
        && (head.isBuiltInSymbol() || Symbols.downValues(head).isEmpty());
  }

  /** Whether this is a call of a function that has no definition, or of its derivative. */
  static boolean isUndefined(IExpr expr) {
    IExpr head = expr.head().head().isAST(S.Derivative) ? expr.head().first() : expr.head();
    return expr.isAST()
        && head.isSymbol()
        && (!head.isBuiltInSymbol() || head.equals(S.C) || head.equals(S.Subscript));
  }

  /** Whether this is a symbol of the user's, or a name with indices such as a(1) or C(2). */
  static boolean isParameter(IExpr expr) {
    return expr.isSymbol()
        ? !expr.isBuiltInSymbol()
        : isUndefined(expr)
            && (expr.isAST(S.Subscript) || !((IAST) expr).exists(Analyticity::varies));
  }

  /** Whether an expression holds a parameter. */
  static boolean varies(IExpr expr) {
    return !expr.isFree(Analyticity::isParameter, true);
  }

  /** Whether this is a parameter, or a positive number times one. */
  static boolean isScaledParameter(IExpr expr) {
    return isParameter(
        expr.isAST(S.Times, 3) && expr.first().isRational() && expr.first().isPositive()
            ? expr.second()
            : expr);
  }

  /**
   * Whether an expression is meromorphic while each parameter ranges over the plane without the
   * real axis, but with a short interval to the right of 0. That set is connected, so the
   * expression cannot vanish on one open part of it and not on another.
   */
  static boolean isOneFunction(IExpr expr) {
    if (!(expr instanceof IAST call) || isParameter(call) || !varies(call)) {
      return true;
    }
    String name = call.head().isBuiltInSymbol() ? call.topHead().getSymbolName() : "";
    if (call.isPower() && !call.exponent().isInteger()) {
      return isOffCut(call.base()) && isOneFunction(call.exponent());
    }
    if (call.isPower()
        || isUndefined(call)
        || SINGLE_VALUED.contains(call.head())
        || MEROMORPHIC.contains(name)
        || (call.isAST1() && MEROMORPHIC_ALONE.contains(name))) {
      return call.forAll(Analyticity::isOneFunction);
    }
    return SLIT.contains(name) && call.forAll(Analyticity::isOffCut);
  }

  private static boolean isOffCut(IExpr argument) {
    return !varies(argument) || isScaledParameter(argument);
  }

  /** Whether an expression is analytic in a parameter, apart from its cuts and poles. */
  static boolean isPiecewiseAnalytic(IExpr expr, IExpr parameter) {
    if (!(expr instanceof IAST call) || call.equals(parameter) || call.isFree(parameter)) {
      return true;
    }
    boolean numeric =
        (call.topHead().getAttributes() & ISymbol.NUMERICFUNCTION) != 0
            && mayBeAnalytic(call.topHead());
    return (numeric || isUndefined(call)) && call.forAll(a -> isPiecewiseAnalytic(a, parameter));
  }
}
