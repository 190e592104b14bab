package io.github.symjaseries.plugin.expand;

import io.github.symjaseries.plugin.host.Symbols;
import java.util.IdentityHashMap;
import java.util.function.Predicate;
import org.matheclipse.core.expression.ASTSeriesData;
import org.matheclipse.core.expression.S;
import org.matheclipse.core.interfaces.IAST;
import org.matheclipse.core.interfaces.IExpr;
import org.matheclipse.core.interfaces.ISymbol;

/**
 * Whether an expression holds a certain symbol, itself or through the user's definitions. It errs
 * towards yes. Answers are kept, so each part of an expression is looked at once.
 */
final class Mentions implements Predicate<IExpr> {
  private final Predicate<ISymbol> target;
  private final IdentityHashMap<IExpr, Boolean> known = new IdentityHashMap<>();

  Mentions(Predicate<ISymbol> target) {
    this.target = target;
  }

  @Override
  public boolean test(IExpr expr) {
    if (expr instanceof ISymbol symbol) {
      // Out is an earlier result, which may hold anything.
      return target.test(symbol)
          || symbol == S.Out
          || (!symbol.isBuiltInSymbol() && remembered(symbol));
    }
    if (expr instanceof ASTSeriesData series) {
      return target.test(S.SeriesData) || test(series.get(1));
    }
    if (!(expr instanceof IAST call)) {
      return false;
    }
    for (int i = 0; i < Math.min(call.size(), 3); i++) {
      if (call.get(i) instanceof ISymbol symbol && target.test(symbol)) {
        return true;
      }
    }
    return remembered(call);
  }

  private boolean remembered(IExpr expr) {
    Boolean answer = known.putIfAbsent(expr, false); // a recursive definition adds nothing
    if (answer == null) {
      answer =
          expr instanceof ISymbol symbol
              ? Symbols.ownValue(symbol).filter(this).isPresent()
                  || test(Symbols.downValues(symbol))
              : ((IAST) expr).exists(this, 0);
      known.put(expr, answer);
    }
    return answer;
  }
}
