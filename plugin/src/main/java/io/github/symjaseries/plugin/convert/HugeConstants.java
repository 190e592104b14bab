package io.github.symjaseries.plugin.convert;

import io.github.symjaseries.core.error.LimitExceededException;
import io.github.symjaseries.plugin.host.Symbols;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.matheclipse.core.eval.EvalEngine;
import org.matheclipse.core.expression.S;
import org.matheclipse.core.interfaces.IAST;
import org.matheclipse.core.interfaces.IComplex;
import org.matheclipse.core.interfaces.IExpr;
import org.matheclipse.core.interfaces.IRational;
import org.matheclipse.core.interfaces.ISymbol;

/** Finds powers and factorials of numbers on which Symja would spend minutes, or all its memory. */
public final class HugeConstants {
  /** Symja multiplies numbers of this many bits in a few seconds. */
  private static final long MAX_BITS = 1 << 26;

  /** Heads whose value for n has about n log n bits at most. */
  private static final Set<IExpr> FACTORIALS =
      Set.of(S.Factorial, S.Factorial2, S.Gamma, S.Subfactorial);

  /** Heads that evaluate all their arguments, with no side effect. */
  private static final Set<IExpr> ARITHMETIC = Set.of(S.Plus, S.Times, S.Power, S.Sqrt);

  private HugeConstants() {}

  /** Throws if evaluating the expression would reach such a number. */
  public static void refuse(IExpr expr, EvalEngine engine) {
    IExpr huge = find(expr, engine);
    if (huge != null) {
      throw new LimitExceededException(
          Excerpt.of(huge) + " is over the limit of " + MAX_BITS + " bits for a constant");
    }
  }

  /** The innermost such part of arithmetic or of a numeric function, or null. */
  public static @Nullable IExpr find(IExpr expr, EvalEngine engine) {
    if (!(expr instanceof IAST call)
        || ((call.topHead().getAttributes() & ISymbol.NUMERICFUNCTION) == 0 && !call.isList())) {
      return null;
    }
    for (IExpr argument : call) {
      IExpr huge = find(argument, engine);
      if (huge != null) {
        return huge;
      }
    }
    return bits(call, engine) > MAX_BITS ? call : null;
  }

  private static double bits(IAST call, EvalEngine engine) {
    if (call.isPower() && isPlain(call.base()) && isPlain(call.exponent())) {
      return engine.evaluate(call.exponent()) instanceof IRational exponent
          ? size(exponent) * height(engine.evaluate(call.base()))
          : 0;
    }
    return call.isAST1()
            && FACTORIALS.contains(call.head())
            && isPlain(call.arg1())
            && engine.evaluate(call.arg1()) instanceof IRational n
            && n.isPositive()
        ? size(n) * height(n)
        : 0;
  }

  private static double size(IRational number) {
    return number.toBigNumerator().divide(number.toBigDenominator()).abs().doubleValue();
  }

  /** About the bits by which each further power makes the numbers in a value longer. */
  private static double height(IExpr value) {
    if (value instanceof IRational q) {
      return Math.max(q.toBigNumerator().abs().bitLength(), q.toBigDenominator().bitLength()) - 1;
    }
    if (value instanceof IComplex z) {
      return height(z.re().times(z.re()).plus(z.im().times(z.im()))) / 2;
    }
    if (value.isPower() && value.exponent().isRational()) {
      return height(value.base()) * Math.abs(value.exponent().evalf());
    }
    return value.isTimes() ? ((IAST) value).stream().mapToDouble(HugeConstants::height).sum() : 0;
  }

  /** Whether this is arithmetic on numbers, and on variables that hold numbers. */
  private static boolean isPlain(IExpr expr) {
    if (expr instanceof ISymbol symbol) {
      return symbol == S.I || Symbols.ownValue(symbol).filter(IExpr::isNumber).isPresent();
    }
    return expr instanceof IAST call
        ? (ARITHMETIC.contains(call.head()) || FACTORIALS.contains(call.head()))
            && call.forAll(HugeConstants::isPlain)
        : expr.isNumber();
  }
}
