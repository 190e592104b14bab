package io.github.symjaseries.plugin.expand;

import io.github.symjaseries.plugin.host.Symbols;
import java.util.List;
import java.util.Map;
import java.util.function.BiPredicate;
import org.matheclipse.core.expression.ASTSeriesData;
import org.matheclipse.core.expression.F;
import org.matheclipse.core.expression.S;
import org.matheclipse.core.interfaces.IAST;
import org.matheclipse.core.interfaces.IExpr;
import org.matheclipse.core.interfaces.ISymbol;

/**
 * Makes a held expression keep its meaning where some names have other values.
 *
 * <p>Symja evaluates an argument before it passes it on, so in f[k] the body of f never sees the
 * name k. The reader passes arguments on unevaluated, and a sum over k in that body would capture
 * it. So the name is first replaced by its value. Where it is hidden in a definition, or is made
 * local again, that part is put in a {@code Block} that gives the name its value back.
 *
 * @param values what each name stands for now
 * @param mentions whether an expression may depend on a name
 */
record Closure(Map<ISymbol, IExpr> values, BiPredicate<IExpr, ISymbol> mentions) {
  /** An equal expression that does not depend on the names. */
  IExpr of(IExpr expr) {
    List<ISymbol> used = namesIn(expr);
    if (used.isEmpty()) {
      return expr;
    }
    if (expr instanceof ISymbol symbol) {
      IExpr value = values.get(symbol);
      return value != null
          ? value
          : Symbols.ownValue(symbol).map(this::of).orElseGet(() -> block(used, expr));
    }
    return expr instanceof IAST call
            && !(call instanceof ASTSeriesData)
            && (!Footprint.isAssignment(call.head()) || namesIn(call.first()).isEmpty())
            && namesIn(call.head()).isEmpty()
            && Binders.of(call).stream().noneMatch(values::containsKey)
        ? call.map(this::of, 1)
        : block(used, expr);
  }

  private List<ISymbol> namesIn(IExpr expr) {
    return values.keySet().stream().filter(name -> mentions.test(expr, name)).toList();
  }

  private IExpr block(List<ISymbol> names, IExpr body) {
    IExpr[] locals =
        names.stream().map(name -> F.Set(name, values.get(name))).toArray(IExpr[]::new);
    return F.binaryAST2(S.Block, F.List(locals), body);
  }
}
