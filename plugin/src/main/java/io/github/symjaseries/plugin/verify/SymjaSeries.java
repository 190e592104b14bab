package io.github.symjaseries.plugin.verify;

import io.github.symjaseries.plugin.convert.Frame;
import io.github.symjaseries.plugin.host.Symbols;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.matheclipse.core.expression.ASTSeriesData;
import org.matheclipse.core.expression.F;
import org.matheclipse.core.expression.S;
import org.matheclipse.core.interfaces.IAST;
import org.matheclipse.core.interfaces.IASTAppendable;
import org.matheclipse.core.interfaces.IExpr;
import org.matheclipse.core.interfaces.IRational;
import org.matheclipse.core.interfaces.ISymbol;

/** Symja's own {@code Series} in one frame. It runs on the thread of a {@link TimeBudget}. */
record SymjaSeries(Frame frame) {
  /** Symja's arithmetic on a power with a longer exponent would not answer an interrupt. */
  private static final int MAX_EXPONENT_BITS = 10;

  /** A term with one of these heads is one that Symja has failed to work out. */
  private static final Set<IExpr> UNFINISHED = Set.of(S.Derivative, S.Limit, S.Piecewise);

  /** Symja's work on a larger expression may go on for minutes between looks at an interrupt. */
  private static final int MAX_LEAVES = 2000;

  /** Symja's value of an expression that is small enough for it. */
  static IExpr evaluate(IExpr expr) {
    if (expr.leafCount() > MAX_LEAVES) {
      throw new BeyondSymjaException();
    }
    return F.eval(expr);
  }

  /** The terms of an expression in Symja's own heads, through x^n. */
  KnownTerms of(IExpr expr, int n) {
    Map<IExpr, IExpr> exponents = new HashMap<>();
    IExpr masked = F.subst(expr, part -> maskExponent(part, exponents));
    IAST range = F.List(frame.variable(), frame.point(), F.ZZ(n));
    IExpr series = Symbols.applyBuiltIn(F.Series(evaluate(masked), range));
    KnownTerms terms =
        series instanceof ASTSeriesData data
            ? KnownTerms.of(data, frame)
            : KnownTerms.of(F.List(series), frame).whole();
    IExpr[] values = new IExpr[terms.count()];
    Arrays.setAll(values, k -> unmask(terms.term().apply(k), exponents));
    return new KnownTerms(k -> values[k], terms.start(), values.length, terms.d(), terms.order());
  }

  /** The coefficients of x^0 to x^n of an expression that has a power series. */
  List<IExpr> coefficients(IExpr expr, int n) {
    return coefficients(of(expr, n), n);
  }

  /** The coefficients of x^0 to x^n of a power series that is known so far. */
  static List<IExpr> coefficients(KnownTerms f, int n) {
    if (f.d() != 1 || f.start() < 0 || f.order() <= n) {
      throw new BeyondSymjaException();
    }
    return IntStream.rangeClosed(0, n)
        .map(k -> k - (int) f.start())
        .mapToObj(k -> k >= 0 && k < f.count() ? f.term().apply(k) : F.C0)
        .toList();
  }

  /** The sum of {@code term(k) (x - x0)^k} for k from {@code first} to {@code last}. */
  IExpr sum(int first, int last, IntFunction<IExpr> term) {
    IASTAppendable sum = F.PlusAlloc(2);
    for (int k = first; k <= last; k++) {
      sum.append(k == 0 ? term.apply(k) : F.Times(term.apply(k), F.Power(frame.local(), F.ZZ(k))));
    }
    return sum.oneIdentity0();
  }

  private IExpr maskExponent(IExpr part, Map<IExpr, IExpr> exponents) {
    if (!part.isPower()
        || !(part.exponent() instanceof IRational exponent)
        || exponent.toBigNumerator().bitLength() <= MAX_EXPONENT_BITS
        || part.base().isSymbol()) {
      return F.NIL;
    }
    ISymbol symbol = F.Dummy("exponent$" + exponents.size());
    exponents.put(symbol, exponent);
    return F.Power(part.base(), symbol);
  }

  private static IExpr unmask(IExpr term, Map<IExpr, IExpr> exponents) {
    Predicate<IExpr> hugePower =
        part -> part.isPower() && !part.exponent().isFree(exponents::containsKey, false);
    if (!term.isFree(hugePower.or(UNFINISHED::contains), true)) {
      throw new BeyondSymjaException();
    }
    IExpr value =
        F.eval(F.subst(term, p -> p.isSymbol() ? exponents.getOrDefault(p, F.NIL) : F.NIL));
    return F.subst(value, SymjaSeries::withExactExponent);
  }

  /** Beside a float, Symja writes a^2 as a^2.0. */
  private static IExpr withExactExponent(IExpr part) {
    return part.isPower() && part.exponent().isInexactNumber() && part.exponent().isNumIntValue()
        ? F.Power(part.base(), F.ZZ(part.exponent().toIntDefault()))
        : F.NIL;
  }
}
