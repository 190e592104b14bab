package io.github.symjaseries.plugin.expand;

import io.github.symjaseries.plugin.host.SeriesData;
import io.github.symjaseries.plugin.host.Symbols;
import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.function.Predicate;
import org.matheclipse.core.expression.ASTSeriesData;
import org.matheclipse.core.expression.F;
import org.matheclipse.core.expression.S;
import org.matheclipse.core.interfaces.IAST;
import org.matheclipse.core.interfaces.IExpr;
import org.matheclipse.core.interfaces.ISymbol;

/**
 * Whether the value of an expression may depend on a certain symbol, be it through the user's
 * definitions. An index or a pattern of that name is another symbol; apart from that, the answer
 * errs towards yes. Answers are kept, so each part of an expression is looked at once.
 */
final class Mentions implements Predicate<IExpr> {
  private final Predicate<ISymbol> target;
  private final IdentityHashMap<IExpr, Boolean> known = new IdentityHashMap<>();

  /** The noes that were found within definitions that are still being searched. */
  private final List<IExpr> tentative = new ArrayList<>();

  private int openDefinitions;

  Mentions(Predicate<ISymbol> target) {
    this.target = target;
  }

  @Override
  public boolean test(IExpr expr) {
    if (expr instanceof ISymbol symbol) {
      // Out is an earlier result, which may hold anything.
      return target.test(symbol)
          || symbol == S.Out
          || (!symbol.isBuiltInSymbol() && inDefinitions(symbol));
    }
    if (expr instanceof ASTSeriesData series) {
      return target.test(S.SeriesData)
          || test(series.get(1))
          || SeriesData.parameters(series).stream().anyMatch(this);
    }
    if (!(expr instanceof IAST call)) {
      return false;
    }
    for (int i = 0; i < Math.min(call.size(), 3) && !holdsLocals(call); i++) {
      if (call.get(i) instanceof ISymbol symbol && target.test(symbol)) {
        return true;
      }
    }
    Boolean answer = known.get(call);
    return answer == null ? keep(call, inCall(call)) : answer;
  }

  private static boolean holdsLocals(IAST call) {
    return Binders.isIteration(call) || call.head() == S.Block;
  }

  private boolean inCall(IAST call) {
    if (Binders.isBlock(call) && Binders.of(call).stream().anyMatch(target)) {
      return ((IAST) call.arg1()).exists(local -> test(local.second()));
    }
    for (int i = 2; i < call.size() && Binders.isIteration(call); i++) {
      if (Binders.hasIndex(call.get(i)) && target.test((ISymbol) call.get(i).first())) {
        // The body and the later ranges are in the scope of this index.
        return call.stream(2, i).anyMatch(this) || ((IAST) call.get(i)).exists(this, 2);
      }
    }
    return call.exists(this, 0);
  }

  /**
   * A definition that is met again within itself adds nothing. A no that rests on this is wrong if
   * the rest of that definition says yes, and is then forgotten.
   */
  private boolean inDefinitions(ISymbol symbol) {
    Boolean earlier = known.putIfAbsent(symbol, false);
    if (earlier != null) {
      return earlier;
    }
    openDefinitions++;
    boolean answer =
        Symbols.ownValue(symbol).filter(this).isPresent()
            || Symbols.downValues(symbol).exists(rule -> test(withoutPatterns((IAST) rule)));
    openDefinitions--;
    if (answer) {
      tentative.forEach(known::remove);
    }
    if (answer || openDefinitions == 0) {
      tentative.clear();
    }
    return keep(symbol, answer);
  }

  private IExpr withoutPatterns(IAST rule) {
    List<ISymbol> hidden = Binders.of(rule).stream().filter(target).toList();
    return hidden.isEmpty() ? rule : F.subst(rule, part -> hidden.contains(part) ? F.C0 : F.NIL);
  }

  private boolean keep(IExpr expr, boolean answer) {
    known.put(expr, answer);
    if (!answer && openDefinitions > 0) {
      tentative.add(expr);
    }
    return answer;
  }
}
