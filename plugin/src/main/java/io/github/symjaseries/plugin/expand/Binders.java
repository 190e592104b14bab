package io.github.symjaseries.plugin.expand;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.matheclipse.core.expression.S;
import org.matheclipse.core.interfaces.IAST;
import org.matheclipse.core.interfaces.IExpr;
import org.matheclipse.core.interfaces.IPatternObject;
import org.matheclipse.core.interfaces.ISymbol;

/** Which names Symja's constructs make local. */
final class Binders {
  private static final Set<IExpr> ITERATIONS = Set.of(S.Sum, S.Product, S.Table, S.Do);
  private static final Set<IExpr> WITH_LOCALS = Set.of(S.Block, S.Module, S.With);

  private Binders() {}

  /** Whether the arguments after the first are ranges, whose indices have values in the first. */
  static boolean isIteration(IAST call) {
    return ITERATIONS.contains(call.head());
  }

  /** Whether the first argument is a list of local names, each alone or with a value. */
  static boolean hasLocals(IAST call) {
    return WITH_LOCALS.contains(call.head()) && call.argSize() >= 2 && call.arg1().isList();
  }

  /** Whether the call is {@code Block[{k = v, ...}, body]}, with a value for each name. */
  static boolean isBlock(IExpr expr) {
    return expr.isAST(S.Block, 3)
        && expr.first().isList()
        && ((IAST) expr.first()).forAll(e -> e.isAST(S.Set, 3) && e.first().isVariable());
  }

  /** Whether a range has an index, unlike {n}. */
  static boolean hasIndex(IExpr range) {
    return range.isList() && range.argSize() >= 2 && range.first().isVariable();
  }

  /** The names that a call itself makes local. */
  static List<ISymbol> of(IAST call) {
    List<IExpr> names = new ArrayList<>();
    if (isIteration(call)) {
      call.stream().skip(1).filter(Binders::hasIndex).forEach(range -> names.add(range.first()));
    } else if (hasLocals(call) || call.isAST(S.Function, 3, 4)) {
      call.arg1().makeList().forEach(local -> names.add(local.isAST() ? local.first() : local));
    } else if (call.isAST(S.RuleDelayed, 3) || call.isAST(S.SetDelayed, 3)) {
      addPatternNames(call.arg1(), names);
    } else {
      return List.of();
    }
    return names.stream().filter(IExpr::isSymbol).map(ISymbol.class::cast).toList();
  }

  private static void addPatternNames(IExpr pattern, List<IExpr> names) {
    if (pattern instanceof IPatternObject blank && blank.getSymbol() != null) {
      names.add(blank.getSymbol());
    } else if (pattern instanceof IAST call) {
      call.forEach(part -> addPatternNames(part, names), 0);
    }
  }
}
