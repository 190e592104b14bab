package io.github.symjaseries.plugin.iterate;

import io.github.symjaseries.plugin.host.Symbols;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import org.matheclipse.core.expression.F;
import org.matheclipse.core.expression.S;
import org.matheclipse.core.interfaces.IAST;
import org.matheclipse.core.interfaces.IExpr;
import org.matheclipse.core.interfaces.IPattern;
import org.matheclipse.core.interfaces.ISymbol;

/** Rewrites a held expression into fewer heads, without evaluating any of it. */
final class Spelling {
  private Spelling() {}

  /** The expression with its outermost shorthand or definition written out, if it has one. */
  static Optional<IExpr> plainer(IExpr expr, Source source) {
    if (expr instanceof ISymbol symbol) {
      return Symbols.ownValue(symbol);
    }
    if (expr.isAST(S.Subtract, 3)) {
      return Optional.of(F.binaryAST2(S.Plus, expr.first(), negated(expr.second())));
    }
    if (expr.isAST(S.Divide, 3)) {
      return Optional.of(F.binaryAST2(S.Times, expr.first(), power(expr.second(), F.CN1)));
    }
    if (expr.isAST(S.Minus, 2)) {
      return Optional.of(negated(expr.first()));
    }
    if (expr.isAST(S.Sqrt, 2)) {
      return Optional.of(power(expr.first(), F.C1D2));
    }
    if (expr.isAST(S.Exp, 2)) {
      return Optional.of(power(S.E, expr.first()));
    }
    return expr instanceof IAST call && call.head() instanceof ISymbol head
        ? inline(call, head, source)
        : Optional.empty();
  }

  static IExpr negated(IExpr expr) {
    return F.binaryAST2(S.Times, F.CN1, expr);
  }

  static IExpr power(IExpr base, IExpr exponent) {
    return F.binaryAST2(S.Power, base, exponent);
  }

  static boolean isIteration(IAST call) {
    return (call.isAST(S.Sum) || call.isAST(S.Product)) && call.argSize() >= 2;
  }

  /** What the first iterator of a sum or product runs over; it is the outermost, as in Symja. */
  static IExpr body(IAST call) {
    return call.isAST2() ? call.arg1() : call.removeAtCopy(2);
  }

  /** A function with one definition, for all arguments and without recursion, is a mere name. */
  private static Optional<IExpr> inline(IAST call, ISymbol head, Source source) {
    IAST definitions = Symbols.downValues(head);
    if (definitions.argSize() != 1
        || !Symbols.isPlainFunction(head)
        || call.exists(source::hasEffect)) {
      return Optional.empty();
    }
    IExpr left = definitions.arg1().first();
    IExpr body = definitions.arg1().second();
    if (!((left.isAST(S.HoldPattern, 2) ? left.first() : left) instanceof IAST pattern)
        || !pattern.isAST(head, call.size())
        || !body.isFree(S.Condition)
        || source.mentions(body, head)) {
      return Optional.empty();
    }
    Map<IExpr, IExpr> arguments = new HashMap<>();
    for (int i = 1; i < call.size(); i++) {
      if (!(pattern.get(i) instanceof IPattern blank)
          || blank.getSymbol() == null
          || !blank.equals(F.$p(blank.getSymbol()))
          || arguments.put(blank.getSymbol(), source.protect(call.get(i), head)) != null) {
        return Optional.empty();
      }
    }
    return Optional.of(
        F.subst(body, part -> part.isSymbol() ? arguments.getOrDefault(part, F.NIL) : F.NIL));
  }
}
