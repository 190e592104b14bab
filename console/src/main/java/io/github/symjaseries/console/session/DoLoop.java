package io.github.symjaseries.console.session;

import org.matheclipse.core.eval.Errors;
import org.matheclipse.core.eval.EvalEngine;
import org.matheclipse.core.eval.interfaces.AbstractCoreFunctionEvaluator;
import org.matheclipse.core.eval.interfaces.IFunctionEvaluator;
import org.matheclipse.core.expression.F;
import org.matheclipse.core.expression.S;
import org.matheclipse.core.interfaces.IAST;
import org.matheclipse.core.interfaces.IExpr;

/**
 * Symja's {@code Do}, with the loops that it would skip in silence: {@code Do[e, n]} and {@code
 * Do[e, {i, Infinity}]}. Several iterators become nested loops, so that the bounds of each are
 * worked out with the present values of those before it.
 */
final class DoLoop extends AbstractCoreFunctionEvaluator {
  private final IFunctionEvaluator symja;

  DoLoop(IFunctionEvaluator symja) {
    this.symja = symja;
  }

  @Override
  public IExpr evaluate(IAST call, EvalEngine engine) {
    IExpr range = call.arg2().isList() ? call.arg2() : engine.evaluate(call.arg2());
    if (!range.isList() && !range.isRealResult() && !range.isInfinity()) {
      return Errors.printMessage(S.Do, "iterb", F.CEmptyList, engine);
    }
    IAST iterator = range.isList() ? (IAST) range : F.List(range);
    int upper = Math.min(iterator.argSize(), 3);
    if (iterator.get(upper).isInfinity()) {
      iterator = iterator.setAtCopy(upper, F.ZZ(Long.MAX_VALUE));
    }
    IExpr body = call.argSize() == 2 ? call.arg1() : call.removeAtCopy(2);
    return symja.evaluate(F.binaryAST2(S.Do, body, iterator), engine);
  }

  @Override
  public int[] expectedArgSize(IAST call) {
    return symja.expectedArgSize(call);
  }
}
