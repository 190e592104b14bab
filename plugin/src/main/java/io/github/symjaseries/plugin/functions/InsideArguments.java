package io.github.symjaseries.plugin.functions;

import io.github.symjaseries.core.error.UnsupportedInputException;
import io.github.symjaseries.plugin.convert.Excerpt;
import io.github.symjaseries.plugin.expand.ConstantIntegral;
import io.github.symjaseries.plugin.expand.Definitions;
import io.github.symjaseries.plugin.expand.FiniteRanges;
import io.github.symjaseries.plugin.host.Hooks;
import java.util.function.Function;
import org.matheclipse.core.expression.F;
import org.matheclipse.core.expression.S;
import org.matheclipse.core.interfaces.IAST;
import org.matheclipse.core.interfaces.IBuiltInSymbol;
import org.matheclipse.core.interfaces.IExpr;
import org.matheclipse.core.interfaces.ISymbol;

/**
 * Symja evaluates the parts of a series argument that the reader does not unfold, such as a loop.
 * For that time, and on that thread, those of its functions that would be wrong are replaced.
 */
final class InsideArguments {
  private InsideArguments() {}

  private interface Replacement {
    IExpr evaluate(IAST call, Definitions running, Function<IAST, IExpr> symja);
  }

  static void register() {
    replace(
        S.Series,
        (call, running, symja) -> SeriesOperations.EXPANSION.evaluate(call, running.engine()));
    replace(S.Sum, FiniteRanges::evaluate);
    replace(S.Product, FiniteRanges::evaluate);
    replace(S.Integrate, InsideArguments::integrate);
    Hooks.onArgument(
        S.O,
        (call, engine) ->
            FunctionEvaluator.running().isEmpty() ? F.NIL : SeriesOperations.answer(call, engine));
  }

  private static void replace(IBuiltInSymbol head, Replacement replacement) {
    Hooks.onCall(
        head,
        (call, symja) ->
            FunctionEvaluator.running()
                .map(running -> replacement.evaluate(call, running, symja))
                .orElseGet(() -> symja.apply(call)));
  }

  /** Symja's definite integrals are often wrong. One that holds the variable cannot be checked. */
  private static IExpr integrate(IAST call, Definitions running, Function<IAST, IExpr> symja) {
    if (!call.exists(IExpr::isList3, 2)) {
      return symja.apply(call);
    }
    IAST ready = call.map(running.engine()::evaluate, 1);
    for (IExpr spec : ready.removeFromStart(2).select(IExpr::isList3)) {
      IAST range = (IAST) spec;
      IExpr t = range.first();
      boolean varies =
          running.holdsVariable(F.subs(ready, t, F.C1)) || running.holdsVariable(range.rest());
      if (varies && !ready.arg1().isPolynomial(t) && !ready.arg1().isAST(S.SeriesData)) {
        throw new UnsupportedInputException(
            "a definite integral that holds the variable stands where Symja would have to"
                + " evaluate it: "
                + Excerpt.of(ready));
      }
    }
    IExpr value = symja.apply(ready);
    return ready.isAST2() && ready.arg2() instanceof IAST range && range.arg1() instanceof ISymbol t
        ? new ConstantIntegral(ready.arg1(), t, range.arg2(), range.arg3()).unlessRefuted(value)
        : value;
  }
}
