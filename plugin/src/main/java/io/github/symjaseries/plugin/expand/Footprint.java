package io.github.symjaseries.plugin.expand;

import io.github.symjaseries.plugin.host.SeriesData;
import io.github.symjaseries.plugin.host.Symbols;
import java.util.ArrayDeque;
import java.util.Collections;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.matheclipse.core.expression.ASTSeriesData;
import org.matheclipse.core.expression.IntegerSym;
import org.matheclipse.core.expression.S;
import org.matheclipse.core.interfaces.IAST;
import org.matheclipse.core.interfaces.IExpr;
import org.matheclipse.core.interfaces.ISymbol;

/**
 * What the evaluation of an expression may touch, be it through the user's definitions. It errs
 * towards more. Assignments to local variables, and the one by which a function remembers its
 * values, are no side effects.
 */
final class Footprint {
  /** Heads that change what their first argument names. */
  private static final Set<IExpr> ASSIGNMENTS =
      Set.of(
          S.Set,
          S.SetDelayed,
          S.Unset,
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
          S.AssociateTo,
          S.Clear,
          S.ClearAll);

  /** Other functions that leave a trace, or whose value differs from one call to the next. */
  private static final Set<String> EFFECTS =
      Stream.of(
              """
              AbsoluteTime AbsoluteTiming DateObject DateString Echo Export Get Input InputString Now
              Pause Print Put Random RandomChoice RandomComplex RandomInteger RandomPermutation
              RandomPrime RandomReal RandomSample RandomVariate Read ReadString SeedRandom SeriesExport
              Sow TagSet TagSetDelayed Timing ToExpression Unique UpSet UpSetDelayed Write WriteString
              """
                  .split("\\s+"))
          .map(Symbols::key)
          .collect(Collectors.toUnmodifiableSet());

  /** The user's symbols that occur. */
  final Set<ISymbol> symbols = new HashSet<>();

  /** Those that are local to some part. */
  final Set<ISymbol> bound = new HashSet<>();

  /** Those that a side effect may change. */
  final Set<ISymbol> assigned = new HashSet<>();

  private boolean effect;

  private Footprint() {}

  boolean hasEffect() {
    return effect;
  }

  static boolean isAssignment(IExpr head) {
    return ASSIGNMENTS.contains(head);
  }

  /** Finds footprints, and keeps those of the definitions that it has seen. */
  static final class Finder {
    private final Map<ISymbol, Footprint> definitions = new HashMap<>();

    Footprint of(IExpr expr) {
      Footprint whole = new Footprint();
      whole.new Scan().add(expr, Set.of());
      for (Deque<ISymbol> open = new ArrayDeque<>(whole.symbols); !open.isEmpty(); ) {
        Footprint part = definitions.computeIfAbsent(open.pop(), Footprint::ofDefinitions);
        part.symbols.stream().filter(whole.symbols::add).forEach(open::push);
        whole.bound.addAll(part.bound);
        whole.assigned.addAll(part.assigned);
        whole.effect |= part.effect;
      }
      return whole;
    }

    /** To be called once the definitions of some symbols have changed. */
    void forget(Set<ISymbol> changed) {
      changed.forEach(definitions::remove);
    }
  }

  private static Footprint ofDefinitions(ISymbol symbol) {
    Footprint footprint = new Footprint();
    Scan scan = footprint.new Scan();
    Symbols.ownValue(symbol).ifPresent(value -> scan.add(value, Set.of()));
    for (IExpr rule : Symbols.downValues(symbol)) {
      IExpr body = rule.second().isAST(S.Condition, 3) ? rule.second().first() : rule.second();
      boolean remembers = body.isAST(S.Set, 3) && body.first().isAST(symbol);
      scan.add(rule.first(), Set.of());
      scan.add(rule.second(), remembers ? Set.of(symbol) : Set.of());
    }
    return footprint;
  }

  /** Adds the text of expressions to this footprint, without the definitions of their symbols. */
  private final class Scan {
    /** A value may share its parts, and be exponentially larger as a tree. */
    private final Set<IAST> seen = Collections.newSetFromMap(new IdentityHashMap<>());

    void add(IExpr expr, Set<ISymbol> locals) {
      if (expr instanceof ISymbol symbol) {
        if (symbol.isBuiltInSymbol()) {
          effect |= EFFECTS.contains(symbol.getSymbolName()) || isAssignment(symbol);
        } else {
          symbols.add(symbol);
        }
      } else if (expr instanceof ASTSeriesData series) {
        symbols.addAll(SeriesData.parameters(series));
      } else if (expr instanceof IAST call && (call.isPower() || seen.add(call))) {
        addCall(call, locals);
      }
    }

    private void addCall(IAST call, Set<ISymbol> outer) {
      List<ISymbol> own = Binders.of(call);
      bound.addAll(own);
      Set<ISymbol> locals =
          own.isEmpty()
              ? outer
              : Stream.concat(outer.stream(), own.stream()).collect(Collectors.toSet());
      if (isAssignment(call.head()) && !call.isEmpty()) {
        assign(call.arg1(), locals);
      } else {
        add(call.head(), locals);
      }
      if (!call.head().isBuiltInSymbol() && Symbols.holdsArguments(call.head())) {
        call.stream().filter(IExpr::isVariable).forEach(name -> assigned.add((ISymbol) name));
      }
      IExpr[] parts = call.toArray(); // far quicker than fetching each from a long list
      for (int i = 1; i < parts.length; i++) {
        if (!(parts[i] instanceof IntegerSym)) {
          add(parts[i], locals);
        }
      }
    }

    /** The target is a name, a list of targets, or a part or a call of a target. */
    private void assign(IExpr target, Set<ISymbol> locals) {
      if (target.isList()) {
        ((IAST) target).forEach(entry -> assign(entry, locals));
      } else if (target instanceof IAST call) {
        boolean wrapped = call.head().isBuiltInSymbol() && !call.isEmpty();
        assign(wrapped ? call.arg1() : call.head(), locals);
      } else if (!locals.contains(target)) {
        effect = true;
        if (target instanceof ISymbol name) {
          assigned.add(name);
        }
      }
    }
  }
}
