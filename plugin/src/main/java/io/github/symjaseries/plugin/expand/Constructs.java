package io.github.symjaseries.plugin.expand;

import io.github.symjaseries.plugin.host.Symbols;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.UnaryOperator;
import org.matheclipse.core.eval.EvalEngine;
import org.matheclipse.core.expression.F;
import org.matheclipse.core.expression.S;
import org.matheclipse.core.interfaces.IAST;
import org.matheclipse.core.interfaces.IExpr;
import org.matheclipse.core.interfaces.ISymbol;

/**
 * Takes one step of a programming construct around truncated series, and leaves the result held, so
 * that Symja does no arithmetic on the series.
 *
 * @param prepare evaluates an argument, unless it holds a series
 * @param resolve gives a list with held entries for an expression that stands for one
 */
record Constructs(EvalEngine engine, UnaryOperator<IExpr> prepare, UnaryOperator<IExpr> resolve) {
  /** Heads that change a local variable, which therefore cannot be replaced by its value. */
  private static final Set<IExpr> ASSIGNMENTS =
      Set.of(
          S.Set,
          S.SetDelayed,
          S.AddTo,
          S.SubtractFrom,
          S.TimesBy,
          S.DivideBy,
          S.Increment,
          S.Decrement,
          S.PreIncrement,
          S.PreDecrement,
          S.AppendTo,
          S.PrependTo,
          S.Return);

  /** An equal expression, or empty if the call is no such construct. */
  Optional<IExpr> unfold(IAST call) {
    if (call.head().isAST(S.Function)) {
      return apply((IAST) call.head(), call);
    }
    if (call.head() instanceof ISymbol name
        && Symbols.ownValue(name).orElse(name) instanceof IAST function
        && function.isAST(S.Function)) {
      return apply(function, call);
    }
    if (call.isAST(S.With, 3) || call.isAST(S.Module, 3)) {
      return bind(call.arg1(), call.arg2());
    }
    if (call.isAST(S.Nest, 4)) {
      return nest(call);
    }
    if (call.isAST(S.Fold, 4)) {
      return entries(call.arg3()).map(list -> fold(call, list));
    }
    if (call.isAST(S.Map, 3)) {
      return entries(call.arg2()).map(list -> list.map(e -> F.unaryAST1(call.arg1(), e), 1));
    }
    if (call.isAST(S.Table, 3) && call.arg2().isList() && call.arg2().first().isSymbol()) {
      return table(call.arg1(), (IAST) call.arg2());
    }
    if (call.isAST(S.ReplaceAll, 3) && call.arg2().isRuleAST()) {
      return substitute(resolve.apply(call.arg1()), call.arg2().first(), call.arg2().second());
    }
    return Optional.empty();
  }

  /** For {@code series /. x -> g}, Symja would make g the variable of the series. */
  private Optional<IExpr> substitute(IExpr series, IExpr variable, IExpr g) {
    return series.head() == S.SeriesData && series.first().equals(variable) && g.isAST()
        ? Optional.of(F.binaryAST2(S.ComposeSeries, series, g))
        : Optional.empty();
  }

  private Optional<IAST> entries(IExpr list) {
    return Optional.of(resolve.apply(list)).filter(IExpr::isList).map(IAST.class::cast);
  }

  private Optional<IExpr> nest(IAST call) {
    int count = engine.evaluate(call.arg3()).toIntDefault();
    return count < 0
        ? Optional.empty()
        : Optional.of(
            count == 0
                ? call.arg2()
                : F.unaryAST1(call.arg1(), call.setAtCopy(3, F.ZZ(count - 1))));
  }

  private static IExpr fold(IAST call, IAST list) {
    if (list.isEmpty()) {
      return call.arg2();
    }
    return call.arg1() == S.Plus || call.arg1() == S.Times
        ? list.appendAtClone(1, call.arg2()).setAtCopy(0, call.arg1())
        : F.binaryAST2(call.arg1(), call.setAtCopy(3, list.most()), list.last());
  }

  private Optional<IExpr> table(IExpr body, IAST range) {
    return range.argSize() < 2
        ? Optional.empty()
        : Optional.of(engine.evaluate(F.binaryAST2(S.Table, range.arg1(), range)))
            .filter(IExpr::isList)
            .map(values -> ((IAST) values).map(v -> with(F.List(F.Set(range.arg1(), v)), body), 1));
  }

  private static IExpr with(IExpr locals, IExpr body) {
    return F.binaryAST2(S.With, locals, body);
  }

  private Optional<IExpr> bind(IExpr locals, IExpr body) {
    if (!locals.isList()
        || !((IAST) locals).forAll(local -> local.isAST(S.Set, 3))
        || !body.isFree(ASSIGNMENTS::contains, true)) {
      return Optional.empty();
    }
    Map<IExpr, IExpr> values = new HashMap<>();
    IAST masked = ((IAST) locals).map(l -> F.Set(l.first(), mask(l.second(), values)), 1);
    return release(with(masked, F.unaryAST1(S.HoldComplete, body)), values);
  }

  private Optional<IExpr> apply(IAST function, IAST call) {
    if (!function.isAST1() && !function.isAST2()) {
      return Optional.empty();
    }
    Map<IExpr, IExpr> values = new HashMap<>();
    IAST held =
        function.setAtCopy(function.argSize(), F.unaryAST1(S.HoldComplete, function.last()));
    return release(call.map(argument -> mask(argument, values), 1).setAtCopy(0, held), values);
  }

  /** A symbol that stands for the value while Symja binds the names. */
  private IExpr mask(IExpr value, Map<IExpr, IExpr> values) {
    ISymbol symbol = F.Dummy("value$" + values.size());
    values.put(symbol, prepare.apply(value));
    return symbol;
  }

  private Optional<IExpr> release(IExpr binding, Map<IExpr, IExpr> values) {
    IExpr held = engine.evaluate(binding);
    return held.isAST(S.HoldComplete, 2)
        ? Optional.of(
            F.subst(held.first(), e -> e.isSymbol() ? values.getOrDefault(e, F.NIL) : F.NIL))
        : Optional.empty();
  }
}
