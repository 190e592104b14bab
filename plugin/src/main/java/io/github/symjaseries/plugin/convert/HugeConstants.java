package io.github.symjaseries.plugin.convert;

import io.github.symjaseries.core.error.LimitExceededException;
import io.github.symjaseries.plugin.host.Symbols;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.matheclipse.core.eval.EvalEngine;
import org.matheclipse.core.expression.F;
import org.matheclipse.core.expression.S;
import org.matheclipse.core.interfaces.IAST;
import org.matheclipse.core.interfaces.IExpr;
import org.matheclipse.core.interfaces.ISymbol;

/** Finds exact constants on which Symja would spend many minutes, or all its memory. */
public final class HugeConstants {
  /** Symja multiplies numbers of this many bits in a few seconds. */
  private static final long MAX_BITS = 1 << 26;

  /** The binary logarithm of the most work on one constant: its bits times the steps taken. */
  private static final int MAX_WORK_EXPONENT = 40;

  /** Heads that evaluate all their arguments with no side effect, as those with a cost do. */
  private static final Set<IExpr> ARITHMETIC = Set.of(S.Plus, S.Times, S.Sqrt);

  private HugeConstants() {}

  /** Throws if evaluating the expression would reach such a number. */
  public static void refuse(IExpr expr, EvalEngine engine) {
    IAST huge = find(expr, engine);
    if (huge != null) {
      String limit =
          cost(huge, engine).bits() > MAX_BITS
              ? MAX_BITS + " bits"
              : "2^" + MAX_WORK_EXPONENT + " bit operations";
      throw new LimitExceededException(
          Excerpt.of(huge) + " is over the limit of " + limit + " for a constant");
    }
  }

  /** The innermost such part of a list, of arithmetic or of a function of numbers, or null. */
  public static @Nullable IAST find(IExpr expr, EvalEngine engine) {
    if (!(expr instanceof IAST call) || !evaluatesArguments(call)) {
      return null;
    }
    for (IExpr argument : call) {
      IAST huge = find(argument, engine);
      if (huge != null) {
        return huge;
      }
    }
    boolean costly =
        call.isPower() ? call.forAll(HugeConstants::isPlain) : ConstantCost.isKnown(call.head());
    return costly && isHuge(cost(call, engine)) ? call : null;
  }

  private static boolean evaluatesArguments(IAST call) {
    int attributes = call.topHead().getAttributes();
    return (attributes & ISymbol.NUMERICFUNCTION) != 0
        || call.isList()
        || ((attributes & ISymbol.LISTABLE) != 0
            && (attributes & ISymbol.HOLDALL) == 0
            && !call.isAST(S.N))
        || ConstantCost.isKnown(call.head());
  }

  private static boolean isHuge(ConstantCost cost) {
    return cost.bits() > MAX_BITS || cost.bits() * cost.steps() > 1L << MAX_WORK_EXPONENT;
  }

  /** An argument that is not plain arithmetic is left as it is, and counts as a symbol. */
  private static ConstantCost cost(IAST call, EvalEngine engine) {
    IExpr[] arguments =
        call.stream().map(a -> isPlain(a) ? engine.evaluate(a) : S.Null).toArray(IExpr[]::new);
    return ConstantCost.of(F.ast(arguments, call.head()));
  }

  /** Whether this is arithmetic on numbers, and on variables that hold numbers. */
  private static boolean isPlain(IExpr expr) {
    if (expr instanceof ISymbol symbol) {
      return symbol == S.I || Symbols.ownValue(symbol).filter(IExpr::isNumber).isPresent();
    }
    return expr instanceof IAST call
        ? (ARITHMETIC.contains(call.head()) || ConstantCost.isKnown(call.head()))
            && call.forAll(HugeConstants::isPlain)
        : expr.isNumber();
  }
}
