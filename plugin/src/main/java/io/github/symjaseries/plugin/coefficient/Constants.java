package io.github.symjaseries.plugin.coefficient;

import io.github.symjaseries.plugin.host.Symbols;
import java.util.function.Supplier;
import org.matheclipse.core.eval.EvalEngine;
import org.matheclipse.core.expression.F;
import org.matheclipse.core.expression.S;
import org.matheclipse.core.interfaces.IAST;
import org.matheclipse.core.interfaces.IExpr;
import org.matheclipse.core.interfaces.ISymbol;

/**
 * The entry through which constants go to Symja's evaluator.
 *
 * <p>Lists, arithmetic and mathematical functions are evaluated from the inside out, one call at a
 * time, so that the steps which Symja gets wrong can be taken by {@link RootProduct} and {@link
 * FloatSteps}. Anything else, such as the body of a user's function, is evaluated by Symja alone.
 * Every part is evaluated once.
 */
public final class Constants {
  private Constants() {}

  /** The value, with principal roots, in a form that keeps its value if it is evaluated again. */
  public static IExpr evaluate(IExpr expr) {
    return expr.isFree(Constants::needsCare, false) ? atOwnPrecision(expr) : stepwise(expr);
  }

  /** {@link #evaluate} without messages, outside the numeric mode that a float would leave on. */
  public static IExpr quietly(IExpr expr) {
    if (expr.isNumber()) {
      return expr;
    }
    EvalEngine engine = EvalEngine.get();
    boolean quiet = engine.isQuietMode();
    boolean numeric = engine.isNumericMode();
    try {
      engine.setQuietMode(true);
      engine.setNumericMode(false);
      return evaluate(expr);
    } finally {
      engine.setNumericMode(numeric);
      engine.setQuietMode(quiet);
    }
  }

  /**
   * Symja's value, at the precision of the floats in the expression. The engine keeps that of the
   * last long float that it met, and then turns E into one. With none, it takes 32766 digits.
   */
  private static IExpr atOwnPrecision(IExpr expr) {
    if (expr.isNumber()) {
      return F.eval(expr);
    }
    int digits = leastLongPrecision(expr);
    return withPrecision(
        digits == Symbolic.EXACT ? MachineFloat.DIGITS : digits, () -> F.eval(expr));
  }

  /** Does some work while Symja computes with long floats to so many digits. */
  public static <T> T withPrecision(int digits, Supplier<T> work) {
    EvalEngine engine = EvalEngine.get();
    long precision = engine.getNumericPrecision();
    int figures = engine.getSignificantFigures();
    try {
      engine.setNumericMode(engine.isNumericMode(), digits, figures);
      return work.get();
    } finally {
      engine.setNumericMode(engine.isNumericMode(), precision, figures);
    }
  }

  private static int leastLongPrecision(IExpr expr) {
    if (expr instanceof IAST call) {
      int least = Symbolic.EXACT;
      for (IExpr part : call) {
        least = Math.min(least, leastLongPrecision(part));
      }
      return least;
    }
    return expr.isInexactNumber() && !expr.isMachineNumber()
        ? Symbolic.of(expr).digits()
        : Symbolic.EXACT;
  }

  /** Whether this part may be or bring a float, or a root of what is not positive. */
  private static boolean needsCare(IExpr part) {
    if (part instanceof ISymbol symbol) {
      return Symbols.ownValue(symbol).isPresent();
    }
    if (part.isPower()) {
      IExpr base = part.base();
      boolean plain = base.isSymbol() || (base.isRational() && base.isPositive());
      return !plain && !part.exponent().isInteger();
    }
    return part.isAST()
        ? !part.isPlus() && !part.isTimes() && !part.isList()
        : part.isInexactNumber();
  }

  private static IExpr stepwise(IExpr expr) {
    if (!(expr instanceof IAST call) || !isMathematical(call)) {
      return F.eval(expr);
    }
    IAST ready = arithmetic(call).map(Constants::stepwise, 1);
    if (InverseFunctions.isMisjudged(ready)) {
      return stepwise(InverseFunctions.byLogarithms(ready));
    }
    return FloatSteps.evaluate(ready).orElseGet(() -> atOwnPrecision(RootProduct.rewrite(ready)));
  }

  private static boolean isMathematical(IAST call) {
    return call.isList()
        || (call.head().isBuiltInSymbol()
            && (call.topHead().getAttributes() & (ISymbol.NUMERICFUNCTION | ISymbol.HOLDALL))
                == ISymbol.NUMERICFUNCTION);
  }

  /** Other spellings of sums, products and powers, as those. */
  private static IAST arithmetic(IAST call) {
    if (call.isAST(S.Sqrt, 2)) {
      return F.binaryAST2(S.Power, call.arg1(), F.C1D2);
    }
    if (call.isAST(S.Exp, 2)) {
      return F.binaryAST2(S.Power, S.E, call.arg1());
    }
    if (call.isAST(S.Subtract, 3)) {
      return F.binaryAST2(S.Plus, call.arg1(), F.binaryAST2(S.Times, F.CN1, call.arg2()));
    }
    return call.isAST(S.Divide, 3)
        ? F.binaryAST2(S.Times, call.arg1(), F.binaryAST2(S.Power, call.arg2(), F.CN1))
        : call;
  }
}
