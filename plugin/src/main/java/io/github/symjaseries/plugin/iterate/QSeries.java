package io.github.symjaseries.plugin.iterate;

import io.github.symjaseries.plugin.host.Calls;
import io.github.symjaseries.plugin.host.Symbols;
import java.util.Map;
import java.util.Optional;
import org.matheclipse.core.expression.F;
import org.matheclipse.core.expression.S;
import org.matheclipse.core.interfaces.IAST;
import org.matheclipse.core.interfaces.IExpr;
import org.matheclipse.core.interfaces.ISymbol;

/** Writes {@code QPochhammer} and {@code EllipticTheta} as sums and products. */
public final class QSeries {
  private static final String POCHHAMMER = Symbols.key("QPochhammer");

  private QSeries() {}

  static boolean isPochhammer(IExpr expr) {
    return expr.isAST()
        && expr.head() instanceof ISymbol head
        && head.getSymbolName().equals(POCHHAMMER);
  }

  /** The sum or product for a call of either head, or empty if its form has none. */
  public static Optional<IExpr> of(IAST call, Source source) {
    if (call.isAST(S.EllipticTheta, 3, 4) && source.varies(call.last())) {
      IExpr z = call.isAST3() ? call.arg2() : F.C0;
      return theta(source.evaluate(call.arg1(), Map.of()).toIntDefault(), z, call.last());
    }
    if (!isPochhammer(call) || call.argSize() < 1 || call.argSize() > 3) {
      return Optional.empty();
    }
    IExpr a = call.arg1();
    IExpr q = call.isAST1() ? a : call.arg2();
    if (call.isAST3() && !call.arg3().isInfinity() && call.arg3() != S.Infinity) {
      return finite(call);
    }
    ISymbol j = Indices.fresh();
    if (a.equals(q)) { // Euler's pentagonal number theorem
      IExpr pentagonal = F.Times(F.C1D2, j, Calls.plus(F.CN1, F.Times(F.C3, j)));
      return Optional.of(sum(F.Times(sign(j), Spelling.power(q, pentagonal)), j, F.CNInfinity));
    }
    if (source.varies(q)) {
      return Optional.of(product(a, q, j, F.C0, F.CInfinity));
    }
    // For a constant q, Euler's sum of (-a)^j q^(j (j-1)/2)/(q; q)_j is the series in a.
    IExpr top = F.Times(sign(j), Spelling.power(a, j), Spelling.power(q, F.Binomial(j, F.C2)));
    IExpr bottom = product(F.C1, q, Indices.fresh(), F.C1, j);
    return Optional.of(sum(F.Times(top, Spelling.power(bottom, F.CN1)), j, F.C0));
  }

  /** (a; q)_n as a quotient of two products, of which one is empty whatever the sign of n. */
  static Optional<IExpr> finite(IExpr expr) {
    if (!isPochhammer(expr) || !expr.isAST3()) {
      return Optional.empty();
    }
    IExpr n = F.unaryAST1(Arithmetic.WHOLE, expr.last());
    IExpr top = product(expr.first(), expr.second(), Indices.fresh(), F.C0, Calls.plus(n, F.CN1));
    IExpr reciprocal = Spelling.power(expr.second(), F.CN1);
    IExpr bottom = product(expr.first(), reciprocal, Indices.fresh(), F.C1, Spelling.negated(n));
    return Optional.of(F.Times(top, Spelling.power(bottom, F.CN1)));
  }

  private static Optional<IExpr> theta(int kind, IExpr z, IExpr q) {
    if (kind < 1 || kind > 4) {
      return Optional.empty();
    }
    ISymbol j = Indices.fresh();
    IExpr angle = F.Times(Calls.plus(F.Times(F.C2, j), kind <= 2 ? F.C1 : F.C0), z);
    IExpr wave = kind == 1 ? F.Sin(angle) : z.isZero() ? F.C1 : F.Cos(angle);
    IExpr power = Spelling.power(q, F.Times(j, kind <= 2 ? Calls.plus(j, F.C1) : j));
    IExpr term = F.Times(F.C2, kind == 1 || kind == 4 ? sign(j) : F.C1, wave, power);
    return Optional.of(
        kind <= 2
            ? F.Times(Spelling.power(q, F.C1D4), sum(term, j, F.C0))
            : Calls.plus(F.C1, sum(term, j, F.C1)));
  }

  private static IExpr product(IExpr a, IExpr q, ISymbol j, IExpr first, IExpr last) {
    IExpr factor = Calls.plus(F.C1, F.Times(F.CN1, a, Spelling.power(q, j)));
    return F.binaryAST2(S.Product, factor, F.List(j, first, last));
  }

  private static IExpr sum(IExpr term, ISymbol j, IExpr first) {
    return F.binaryAST2(S.Sum, term, F.List(j, first, F.CInfinity));
  }

  private static IExpr sign(ISymbol j) {
    return Spelling.power(F.CN1, j);
  }
}
