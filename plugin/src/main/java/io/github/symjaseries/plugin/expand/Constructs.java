package io.github.symjaseries.plugin.expand;

import io.github.symjaseries.plugin.host.Symbols;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.matheclipse.core.expression.F;
import org.matheclipse.core.expression.S;
import org.matheclipse.core.interfaces.IAST;
import org.matheclipse.core.interfaces.IExpr;
import org.matheclipse.core.interfaces.ISymbol;

/**
 * Takes one step of a programming construct, and leaves the result held. So the series in it are
 * expanded only as far as the call needs, and modulo its modulus. Symja evaluates any other
 * construct.
 */
final class Constructs {
  /** Heads that only add and multiply the entries of lists. */
  private static final Set<IExpr> ON_LISTS = Set.of(S.Total, S.Dot, S.Tr, S.Det);

  /** With more steps than this, a chain of calls would pass the limit on nesting. */
  private static final int MAX_STEPS = 200;

  private final Unfolding unfolding;
  private final Definitions definitions;

  /** The held values for the symbols that stand in for them while Symja takes the step. */
  private final Map<IExpr, IExpr> masked = new HashMap<>();

  Constructs(Unfolding unfolding) {
    this.unfolding = unfolding;
    this.definitions = unfolding.definitions();
  }

  /** An equal expression, or empty if the call is no such construct. */
  Optional<IExpr> unfold(IAST call) {
    IExpr head =
        call.head() instanceof ISymbol name ? Symbols.ownValue(name).orElse(name) : call.head();
    if (head.isAST(S.Function, 2, 3)) {
      return apply((IAST) head, call);
    }
    if (call.isAST(S.With, 3) || call.isAST(S.Module, 3)) {
      return bind(call.arg1(), call.arg2());
    }
    if (call.isAST(S.Which) && call.argSize() >= 2 && call.argSize() % 2 == 0) {
      return Optional.of(F.If(call.arg1(), call.arg2(), call.removeFromStart(3)))
          .filter(choice -> call.argSize() > 2 || definitions.evaluate(call.arg1()).isTrue())
          .map(IExpr.class::cast);
    }
    if (call.isAST(S.Nest, 4)) {
      return nest(call);
    }
    if (call.isAST(S.Fold, 4)) {
      return entries(call.arg3()).flatMap(list -> fold(call, list));
    }
    if (call.isAST(S.Map, 3)) {
      return entries(call.arg2()).map(list -> list.map(e -> F.unaryAST1(call.arg1(), e), 1));
    }
    if (call.isAST(S.Table, 3) && Binders.hasIndex(call.arg2())) {
      return table(call.arg1(), (IAST) call.arg2());
    }
    if (call.isAST(S.ReplaceAll, 3) && call.arg2().isRuleAST()) {
      return substitute(unfolding.resolve(call.arg1()), call.arg2().first(), call.arg2().second());
    }
    return isArithmeticOnLists(call) ? onLists(call) : Optional.empty();
  }

  /** For {@code series /. x -> g}, Symja would evaluate g, and replace x in Log[x] too. */
  private static Optional<IExpr> substitute(IExpr series, IExpr variable, IExpr g) {
    return series.head() == S.SeriesData && series.first().equals(variable) && g.isAST()
        ? Optional.of(F.binaryAST2(S.ComposeSeries, series, g))
        : Optional.empty();
  }

  private Optional<IAST> entries(IExpr list) {
    return Optional.of(unfolding.resolve(list)).filter(IExpr::isList).map(IAST.class::cast);
  }

  private Optional<IExpr> nest(IAST call) {
    int count = definitions.evaluate(call.arg3()).toIntDefault();
    if (count < 0 || count > MAX_STEPS) {
      return Optional.empty();
    }
    return Optional.of(
        count == 0 ? call.arg2() : F.unaryAST1(call.arg1(), call.setAtCopy(3, F.ZZ(count - 1))));
  }

  private static Optional<IExpr> fold(IAST call, IAST list) {
    if (list.isEmpty()) {
      return Optional.of(call.arg2());
    }
    if (call.arg1() == S.Plus || call.arg1() == S.Times) {
      return Optional.of(list.appendAtClone(1, call.arg2()).setAtCopy(0, call.arg1()));
    }
    return list.argSize() > MAX_STEPS
        ? Optional.empty()
        : Optional.of(F.binaryAST2(call.arg1(), call.setAtCopy(3, list.most()), list.last()));
  }

  private Optional<IExpr> table(IExpr body, IAST range) {
    ISymbol index = (ISymbol) range.arg1();
    return Optional.of(definitions.evaluate(F.binaryAST2(S.Table, index, range)))
        .filter(IExpr::isList)
        .map(IAST.class::cast)
        .map(all -> all.map(v -> new Closure(Map.of(index, v), definitions::mentions).of(body), 1));
  }

  /**
   * A local name can be replaced by its value unless the body changes it or makes it local again.
   */
  private Optional<IExpr> bind(IExpr locals, IExpr body) {
    if (!locals.isList()
        || !((IAST) locals).forAll(local -> local.isAST(S.Set, 3))
        || !body.isFree(part -> changes(part, (IAST) locals), true)) {
      return Optional.empty();
    }
    IAST values =
        ((IAST) locals).map(l -> F.Set(l.first(), mask(unfolding.argument(l.second(), body))), 1);
    return release(F.binaryAST2(S.With, values, F.unaryAST1(S.HoldComplete, body)));
  }

  private static boolean changes(IExpr part, IAST locals) {
    return part instanceof IAST call
        && (Footprint.isAssignment(call.head())
            || locals.exists(local -> Binders.of(call).contains(local.first())));
  }

  private Optional<IExpr> apply(IAST function, IAST call) {
    IAST held =
        function.setAtCopy(function.argSize(), F.unaryAST1(S.HoldComplete, function.last()));
    IAST arguments = call.map(argument -> unfolding.argument(argument, function), 1);
    return release(
        F.flattenSequence(arguments).orElse(arguments).map(this::mask, 1).setAtCopy(0, held));
  }

  private Optional<IExpr> release(IExpr binding) {
    IExpr held = definitions.engine().evaluate(binding);
    return held.isAST(S.HoldComplete, 2) ? Optional.of(unmask(held.first())) : Optional.empty();
  }

  private static boolean isArithmeticOnLists(IAST call) {
    return call.isAST(S.Apply, 3)
        ? call.arg1() == S.Plus || call.arg1() == S.Times
        : ON_LISTS.contains(call.head());
  }

  /** Lets Symja work on the lists while symbols stand for their held entries. */
  private Optional<IExpr> onLists(IAST call) {
    IExpr value = definitions.evaluate(call.map(argument -> maskEntries(argument, false), 1));
    return value.head().equals(call.head()) ? Optional.empty() : Optional.of(unmask(value));
  }

  private IExpr maskEntries(IExpr expr, boolean isEntry) {
    if (!unfolding.isHeld(expr)) {
      return expr;
    }
    IExpr resolved = unfolding.resolve(expr);
    if (resolved.isList()) {
      return ((IAST) resolved).map(entry -> maskEntries(entry, true), 1);
    }
    return isEntry && unfolding.isHeld(resolved) ? mask(resolved) : resolved;
  }

  private IExpr mask(IExpr value) {
    ISymbol symbol = F.Dummy("held$" + masked.size());
    masked.put(symbol, value);
    return symbol;
  }

  private IExpr unmask(IExpr expr) {
    return F.subst(expr, part -> part.isSymbol() ? masked.getOrDefault(part, F.NIL) : F.NIL);
  }
}
