package io.github.symjaseries.plugin.verify.witness;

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
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.matheclipse.core.expression.ASTSeriesData;
import org.matheclipse.core.expression.F;
import org.matheclipse.core.expression.S;
import org.matheclipse.core.interfaces.IAST;
import org.matheclipse.core.interfaces.IExpr;
import org.matheclipse.core.interfaces.ISymbol;
import org.matheclipse.core.patternmatching.IPatternMatcher;
import org.matheclipse.core.patternmatching.RulesData;

/**
 * The user's definitions that some held expressions can reach, as they were before the call was
 * computed. It tells whether the expressions can be evaluated a second time, and lets a check do so
 * on copies of the definitions, so that not even a memoised value is left behind.
 */
public final class Snapshot {
  /** Functions that act outside the definitions, or whose value their arguments do not fix. */
  private static final Set<String> UNREPEATABLE =
      Stream.of(
              """
              Random RandomInteger RandomReal RandomComplex RandomChoice RandomSample RandomPrime
              RandomPermutation RandomVariate RandomGraph SeedRandom Unique Now Today DateObject
              DateString DateValue AbsoluteTime SessionTime TimeUsed Timing AbsoluteTiming Pause
              MemoryInUse MemoryAvailable Print Echo EchoFunction Message Sow Throw Input
              InputString Get Needs Put PutAppend Save Export SeriesExport OpenWrite OpenAppend
              Read ReadLine ReadList ReadString Write WriteString BinaryRead BinaryWrite Close
              CreateFile CreateDirectory DeleteFile Run ToExpression Symbol SetAttributes
              ClearAttributes SetOptions Protect Unprotect ClearAll Remove On Off"""
                  .split("\\s"))
          .map(Symbols::key)
          .collect(Collectors.toUnmodifiableSet());

  private record State(Optional<IExpr> value, IAST downValues, IAST upValues) {
    static State of(ISymbol symbol) {
      RulesData rules = symbol.getRulesData();
      IAST upValues = rules == null ? F.CEmptyList : rules.upValues();
      return new State(Symbols.ownValue(symbol), Symbols.downValues(symbol), upValues);
    }
  }

  private final Map<ISymbol, State> states = new HashMap<>();
  private final Set<IExpr> seen = Collections.newSetFromMap(new IdentityHashMap<>());
  private boolean actsOutside;

  /** Notes the definitions that the expressions reach, apart from those that are noted already. */
  public void include(List<IExpr> held) {
    Deque<IExpr> open = new ArrayDeque<>(held);
    while (!open.isEmpty()) {
      IExpr expr = open.pop();
      if (expr instanceof ISymbol symbol && symbol.isBuiltInSymbol()) {
        actsOutside |= UNREPEATABLE.contains(symbol.getSymbolName());
      } else if (expr instanceof ISymbol symbol && !states.containsKey(symbol)) {
        State state = State.of(symbol);
        states.put(symbol, state);
        state.value.ifPresent(open::push);
        open.push(state.downValues);
        open.push(state.upValues);
      } else if (expr instanceof ASTSeriesData series) {
        open.push(SeriesData.of(series).terms());
      } else if (expr instanceof IAST call && seen.add(call)) {
        open.push(call.head());
        call.stream().filter(argument -> !argument.isNumber()).forEach(open::push);
      }
    }
  }

  /**
   * Whether the expressions hold no random number, no output and the like, and have changed no
   * value or rule since they were noted. A memoised function may have added rules.
   */
  public boolean isRepeatable() {
    return !actsOutside
        && states.entrySet().stream().allMatch(e -> holds(e.getValue(), e.getKey()));
  }

  private static boolean holds(State before, ISymbol symbol) {
    return before.value.equals(Symbols.ownValue(symbol))
        && new HashSet<>(Symbols.downValues(symbol).stream().toList())
            .containsAll(before.downValues.stream().toList());
  }

  /** Whether an expression is a polynomial, a truncated series or a list of these, written out. */
  boolean isPlain(IExpr expr) {
    if (expr instanceof ISymbol symbol) {
      State state = states.get(symbol);
      return state == null || state.value.map(this::isPlain).orElse(true);
    }
    if (!(expr instanceof IAST call) || expr instanceof ASTSeriesData) {
      return true;
    }
    if (call.isPower()) {
      boolean natural = call.exponent().isInteger() && !call.exponent().isNegative();
      boolean fraction = call.base().isNumber() && call.exponent().isMinusOne();
      return fraction || (natural && isPlain(call.base()));
    }
    return Set.<IExpr>of(S.List, S.Plus, S.Times, S.O, S.SeriesData).contains(call.head())
        && call.forAll(this::isPlain);
  }

  /** Does some work while each noted definition is a copy, rewritten as the rule that it is. */
  <T> T withCopies(UnaryOperator<IExpr> rewrite, Supplier<T> work) {
    List<Runnable> restorations = states.keySet().stream().map(Snapshot::restoration).toList();
    try {
      states.forEach((symbol, state) -> define(symbol, state, rewrite));
      return work.get();
    } finally {
      restorations.forEach(Runnable::run);
    }
  }

  private static Runnable restoration(ISymbol symbol) {
    Optional<IExpr> value = Symbols.ownValue(symbol);
    boolean delayed = symbol.isEvalFlagOn(ISymbol.SETDELAYED_FLAG_ASSIGNED_VALUE);
    RulesData rules = symbol.getRulesData();
    return () -> {
      value.ifPresentOrElse(v -> symbol.assignValue(v, delayed), symbol::clearValue);
      symbol.setRulesData(rules);
    };
  }

  private static void define(ISymbol symbol, State state, UnaryOperator<IExpr> rewrite) {
    state.value.map(rewrite).ifPresent(value -> symbol.assignValue(value, false));
    symbol.setRulesData(null);
    for (IExpr given : state.downValues) {
      IExpr rule = rewrite.apply(given);
      IAST left = (IAST) rule.first().first();
      IExpr right = rule.second();
      symbol.putDownRule(IPatternMatcher.SET_DELAYED, left.isFreeOfPatterns(), left, right, true);
    }
    for (IExpr given : state.upValues) {
      IExpr rule = rewrite.apply(given);
      IAST left = (IAST) rule.first().first();
      IExpr right = rule.second();
      symbol.putUpRule(IPatternMatcher.SET_DELAYED, left.isFreeOfPatterns(), left, right);
    }
  }
}
