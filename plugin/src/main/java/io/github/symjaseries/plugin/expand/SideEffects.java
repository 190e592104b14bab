package io.github.symjaseries.plugin.expand;

import io.github.symjaseries.plugin.graph.Node;
import io.github.symjaseries.plugin.host.Symbols;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.matheclipse.core.expression.F;
import org.matheclipse.core.expression.S;
import org.matheclipse.core.interfaces.IAST;
import org.matheclipse.core.interfaces.IASTAppendable;
import org.matheclipse.core.interfaces.IExpr;
import org.matheclipse.core.interfaces.ISymbol;

/**
 * Carries out the side effects in a held call, each once and in Symja's order.
 *
 * <p>The reader evaluates a part of an expression when it needs it: late, often, or never. So
 * before it starts, every part with a side effect is replaced by its value, and every part that
 * reads a variable which is changed later keeps the present value. A finite sum is written out for
 * that. The terms of an infinite one have their side effects when they are first needed.
 */
public final class SideEffects {
  private final Definitions definitions;
  private final Footprint.Finder footprints = new Footprint.Finder();
  private int depth;

  private SideEffects(Definitions definitions) {
    this.definitions = definitions;
  }

  /** The call of one of the plugin's functions, with the side effects of its arguments done. */
  public static IAST settle(IAST call, Definitions definitions) {
    SideEffects effects = new SideEffects(definitions.afresh());
    return effects.hasEffect(call.setAtCopy(0, S.List)) ? effects.arguments(call, Set.of()) : call;
  }

  private boolean hasEffect(IExpr expr) {
    return footprints.of(expr).hasEffect();
  }

  /**
   * An expression that has the value which this one has now.
   *
   * @param later the symbols that may change before the result is read
   */
  private IExpr settle(IExpr expr, Set<ISymbol> later) {
    if (!hasEffect(expr)) {
      return freeze(expr, later);
    }
    Node.requireDepth(++depth);
    try {
      return expr instanceof IAST call
          ? call(call, later)
          : Symbols.ownValue((ISymbol) expr).map(value -> settle(value, later)).orElse(expr);
    } finally {
      depth--;
    }
  }

  private IExpr call(IAST call, Set<ISymbol> later) {
    if (call.isAST(S.CompoundExpression) && !call.isEmpty()) {
      call.most().forEach(this::evaluate);
      return settle(call.last(), later);
    }
    if ((call.isAST(S.Sum) || call.isAST(S.Product)) && call.exists(r -> r.isList1(), 2)) {
      return call(call.map(r -> r.isList1() ? F.List(F.Dummy("k"), r.first()) : r, 2), later);
    }
    if (FiniteRanges.isIteration(call)) {
      return iteration(call, later);
    }
    if (hasEffect(call.head())) {
      return evaluate(call);
    }
    if (Symbols.isOwn(call.head())
        || definitions.rules().find(call) != null
        || call.isList()
        || call.isAnd()
        || call.isAST(S.Equal)) {
      return arguments(call, later);
    }
    IAST ready = Symbols.holdsArguments(call.head()) ? call : arguments(call, later);
    return hasEffect(ready) ? evaluate(ready) : freeze(ready, later);
  }

  private IAST arguments(IAST call, Set<ISymbol> later) {
    List<Set<ISymbol>> after = new ArrayList<>(List.of(later));
    for (int i = call.argSize(); i > 1; i--) {
      after.add(union(after.get(after.size() - 1), footprints.of(call.get(i)).assigned));
    }
    // Where an equation may stand, = is likely a slip for ==, and the function has to see it.
    boolean mayHoldEquations = Symbols.isOwn(call.head()) || call.isList() || call.isAnd();
    IASTAppendable settled = F.ast(call.head(), call.size());
    for (IExpr argument : call) {
      Set<ISymbol> changed = after.remove(after.size() - 1);
      boolean slip = mayHoldEquations && (argument.isAST(S.Set) || argument.isAST(S.SetDelayed));
      settled.append(slip ? argument : settle(argument, changed));
    }
    return settled;
  }

  private IExpr iteration(IAST call, Set<ISymbol> later) {
    IAST ready = FiniteRanges.withBounds(call, this::evaluate);
    Footprint body = footprints.of(FiniteRanges.body(call));
    if (!body.hasEffect() || FiniteRanges.bounds(ready).exists(b -> b.isDirectedInfinity())) {
      Set<ISymbol> others = new HashSet<>(later);
      others.removeAll(body.assigned);
      return freeze(ready, others);
    }
    Set<ISymbol> changed =
        union(later, union(body.assigned, Set.of((ISymbol) call.arg2().first())));
    return FiniteRanges.writeOut(ready, definitions, term -> settle(term, changed));
  }

  /** An expression that does not depend on the symbols. Only a variable's value can be kept. */
  private IExpr freeze(IExpr expr, Set<ISymbol> later) {
    Map<ISymbol, IExpr> values = new HashMap<>();
    for (ISymbol symbol : later.isEmpty() ? later : footprints.of(expr).symbols) {
      if (later.contains(symbol) && !Symbols.downValues(symbol).isEmpty()) {
        return evaluate(expr);
      }
      if (later.contains(symbol) && Symbols.ownValue(symbol).isPresent()) {
        values.put(symbol, definitions.evaluate(symbol));
      }
    }
    return new Closure(values, (part, name) -> footprints.of(part).symbols.contains(name)).of(expr);
  }

  private IExpr evaluate(IExpr expr) {
    Set<ISymbol> assigned = footprints.of(expr).assigned;
    IExpr value = definitions.evaluate(expr);
    footprints.forget(assigned);
    return value;
  }

  private static Set<ISymbol> union(Set<ISymbol> a, Set<ISymbol> b) {
    if (a.containsAll(b)) {
      return a;
    }
    Set<ISymbol> both = new HashSet<>(a);
    both.addAll(b);
    return both;
  }
}
