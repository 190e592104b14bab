package io.github.symjaseries.plugin.host;

import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import org.matheclipse.core.eval.EvalEngine;
import org.matheclipse.core.eval.exception.ConditionException;
import org.matheclipse.core.eval.interfaces.AbstractFunctionEvaluator;
import org.matheclipse.core.expression.F;
import org.matheclipse.core.expression.S;
import org.matheclipse.core.interfaces.IAST;
import org.matheclipse.core.interfaces.IBuiltInSymbol;
import org.matheclipse.core.interfaces.IExpr;
import org.matheclipse.core.interfaces.ISymbol;
import org.matheclipse.core.patternmatching.IPatternMatcher;

/** Lets the plugin answer calls of Symja's own functions. */
public final class Hooks {
  private Hooks() {}

  /** Answers each call of a head, given the call and Symja's own evaluator. */
  public static void onCall(
      IBuiltInSymbol head, BiFunction<IAST, Function<IAST, IExpr>, IExpr> answer) {
    Symbols.wrap(
        head,
        original ->
            new AbstractFunctionEvaluator() {
              @Override
              public IExpr evaluate(IAST call, EvalEngine engine) {
                return answer.apply(call, passed -> original.evaluate(passed, engine));
              }

              @Override
              public int[] expectedArgSize(IAST call) {
                return original.expectedArgSize(call);
              }
            });
  }

  /**
   * Answers each call that has an argument with this head, or leaves it to Symja with {@code
   * F.NIL}. This is an up-value, so it costs nothing in other calls.
   */
  public static void onArgument(ISymbol head, BiFunction<IAST, EvalEngine, IExpr> answer) {
    UnaryOperator<IExpr> body =
        expr -> {
          IExpr value = expr instanceof IAST call ? answer.apply(call, EvalEngine.get()) : F.NIL;
          if (value.isNIL()) {
            throw ConditionException.CONDITION_NIL;
          }
          return value;
        };
    ISymbol call = F.Dummy("call");
    EvalEngine engine = EvalEngine.get();
    boolean packageMode = engine.isPackageMode();
    engine.setPackageMode(true); // unlocks the symbols of the system
    try {
      head.putUpRule(
          IPatternMatcher.SET_DELAYED,
          false,
          F.unaryAST1(S.HoldPattern, F.$p(call)),
          F.unaryAST1(F.localFunction("answer", body), call));
    } finally {
      engine.setPackageMode(packageMode);
    }
  }
}
