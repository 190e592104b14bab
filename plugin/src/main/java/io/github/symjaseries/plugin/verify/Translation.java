package io.github.symjaseries.plugin.verify;

import io.github.symjaseries.core.work.Interrupts;
import io.github.symjaseries.plugin.convert.Frame;
import io.github.symjaseries.plugin.graph.Node;
import io.github.symjaseries.plugin.host.SeriesData;
import io.github.symjaseries.plugin.host.Symbols;
import java.util.Optional;
import org.matheclipse.core.expression.ASTSeriesData;
import org.matheclipse.core.expression.F;
import org.matheclipse.core.expression.S;
import org.matheclipse.core.interfaces.IAST;
import org.matheclipse.core.interfaces.IASTAppendable;
import org.matheclipse.core.interfaces.IExpr;
import org.matheclipse.core.interfaces.ISymbol;

/**
 * Rewrites a held expression in Symja's own heads, and short enough for it. Lists and truncated
 * series become polynomials, and the plugin's functions their formulas. None of the plugin's
 * arithmetic takes part, so that Symja's answer is a second opinion.
 *
 * @param depth how many terms of long input, and of infinite sums and products, are kept
 */
record Translation(SymjaSeries symja, int depth) {
  /** The depth at which nothing is cut. */
  static final int WHOLE = 1 << 14;

  /** Polynomials up to this length are never cut. */
  private static final int SHORT = 4;

  /** An argument of a function, where a list stands for a polynomial. */
  IExpr operand(IExpr expr) {
    IExpr value = value(expr);
    if (!value.isList()) {
      return shorten(value);
    }
    IAST list = (IAST) value;
    int last = list.argSize() - 1;
    if (symja.frame().point().isZero()) {
      last = Math.min(last, reach(Math.max(0, list.indexOf(term -> !term.isZero()) - 1)));
    }
    return new SymjaSeries(new Frame(symja.frame().variable(), F.C0))
        .sum(0, last, k -> list.get(k + 1));
  }

  /** Symja's value of an expression, with nothing cut from its polynomials. */
  IExpr value(IExpr expr) {
    IExpr list = expr instanceof ISymbol name ? Symbols.ownValue(name).orElse(expr) : expr;
    if (list.isList() && ((IAST) list).forAll(IExpr::isNumber)) {
      return list;
    }
    IExpr value = SymjaSeries.evaluate(rewrite(expr, 0));
    if (!value.isFree(part -> part instanceof ASTSeriesData, false)) {
      throw new BeyondSymjaException();
    }
    return value;
  }

  /** A division by a series of valuation v needs 2v more of its terms. */
  private int reach(int valuation) {
    return depth + 2 * Math.abs(valuation);
  }

  private IExpr rewrite(IExpr expr, int level) {
    Interrupts.check();
    Node.requireDepth(level);
    if (expr instanceof ISymbol symbol) {
      return Symbols.ownValue(symbol).map(value -> rewrite(value, level + 1)).orElse(expr);
    }
    if (!(expr instanceof IAST call)) {
      return expr;
    }
    if (call.isAST(S.SeriesData)) {
      return data(call);
    }
    if (call.isAST(S.O) || (call.isPower() && call.base().isAST(S.O))) {
      return F.C0;
    }
    if (call.isAST(S.Normal, 2)) {
      return normal(call.arg1(), level);
    }
    if (call.isAST(S.Series, 3)) {
      return rewrite(call.arg1(), level + 1);
    }
    Optional<IExpr> formula = new Formulas(this, depth).nested(call);
    if (formula.isPresent()) {
      return formula.get();
    }

    if (call.isAST(S.Sum, 3) || call.isAST(S.Product, 3)) {
      return iteration(call, level);
    }
    return ((IAST) shortenSum(call)).map(argument -> rewrite(argument, level + 1), 1);
  }

  /** Unlike an O term, the end of a polynomial counts, so only Symja's own series will do. */
  private IExpr normal(IExpr series, int level) {
    IExpr value = series instanceof ISymbol s ? Symbols.ownValue(s).orElse(series) : series;
    if (!value.isAST(S.SeriesData)) {
      throw new BeyondSymjaException();
    }
    return rewrite(value, level + 1);
  }

  private IExpr data(IAST call) {
    if (!(F.eval(call) instanceof ASTSeriesData series)) {
      throw new BeyondSymjaException();
    }
    SeriesData data = SeriesData.of(series);
    IExpr local = F.eval(F.Subtract(symja.frame().variable(), data.point()));
    int end = Math.min(data.order(), reach(data.start() / data.d()) * data.d() + 1);
    IASTAppendable sum = F.PlusAlloc(2);
    for (int k = data.start(); k < end && k - data.start() < data.terms().argSize(); k++) {
      IExpr term = data.terms().get(k - data.start() + 1);
      sum.append(k == 0 ? term : F.Times(term, F.Power(local, F.QQ(k, data.d()).normalize())));
    }
    return sum.oneIdentity0();
  }

  /** The terms are written out, up to the depth if the range is infinite. */
  private IExpr iteration(IAST call, int level) {
    if (!call.arg2().isList() || call.arg2().argSize() < 2) {
      throw new BeyondSymjaException();
    }
    IAST range =
        ((IAST) call.arg2())
            .map(
                bound -> {
                  IExpr value = F.eval(bound);
                  int sign = value.isInfinity() ? 1 : value.isNegativeInfinity() ? -1 : 0;
                  return sign == 0 ? bound : F.ZZ(sign * (depth + 1));
                },
                2);
    IExpr iterator = range.arg1();
    IAST values = (IAST) F.eval(F.Table(iterator, range));
    IAST terms = values.map(value -> rewrite(F.subs(call.arg1(), iterator, value), level + 1), 1);
    return shortenSum(terms.setAtCopy(0, call.isAST(S.Sum) ? S.Plus : S.Times));
  }

  private IExpr shorten(IExpr expr) {
    return expr instanceof IAST call ? ((IAST) shortenSum(call)).map(this::shorten, 1) : expr;
  }

  /** A sum of monomials without its high terms; any other expression as it is. */
  private IExpr shortenSum(IAST sum) {
    if (!sum.isPlus() || sum.argSize() <= SHORT || !symja.frame().point().isZero()) {
      return sum;
    }
    int valuation = sum.stream().mapToInt(this::degree).min().orElseThrow();
    return sum.select(term -> degree(term) <= reach(valuation));
  }

  /** The k of a term c x^k, and 0 for a term of another form. */
  private int degree(IExpr term) {
    ISymbol x = symja.frame().variable();
    IAST varying = term.isTimes() ? ((IAST) term).select(f -> !f.isFree(x)) : F.List(term);
    IExpr power = varying.argSize() == 1 ? varying.arg1() : F.C1;
    if (power.isPower() && power.base().equals(x)) {
      return power.exponent().toIntDefault(0);
    }
    return power.equals(x) ? 1 : 0;
  }
}
