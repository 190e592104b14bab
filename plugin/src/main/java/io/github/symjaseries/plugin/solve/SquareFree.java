package io.github.symjaseries.plugin.solve;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import org.matheclipse.core.expression.F;
import org.matheclipse.core.expression.S;
import org.matheclipse.core.interfaces.IAST;
import org.matheclipse.core.interfaces.IExpr;

/**
 * Drops the repeated factors of an equation, at whose roots Hensel's criterion never holds. All but
 * sums, products and whole powers is replaced by symbols first, so nothing held is evaluated.
 */
final class SquareFree {
  private final Map<IExpr, IExpr> symbols = new LinkedHashMap<>();

  private SquareFree() {}

  /** A held expression with the same zeros, if some factor that holds an unknown is repeated. */
  static Optional<IExpr> of(IExpr held, Unknowns unknowns) {
    SquareFree form = new SquareFree();
    IExpr product = F.eval(F.unaryAST1(S.FactorSquareFree, form.polynomial(held)));
    IAST factors = product.isTimes() ? (IAST) product : F.Times(product);
    Map<IExpr, IExpr> parts = new HashMap<>();
    form.symbols.forEach((part, symbol) -> parts.put(symbol, part));
    Predicate<IExpr> repeated = f -> f.isPower() && unknowns.occurIn(restored(f, parts));
    return factors.stream().anyMatch(repeated)
        ? Optional.of(restored(factors.map(f -> repeated.test(f) ? f.base() : f, 1), parts))
        : Optional.empty();
  }

  private IExpr polynomial(IExpr held) {
    if (held.isRational()) {
      return held;
    }
    if (held.isPlus() || held.isTimes()) {
      return ((IAST) held).map(this::polynomial, 1);
    }
    if (held.isPower() && held.exponent().isInteger()) {
      return held.exponent().isNegative()
          ? F.Power(symbol(F.Power(held.base(), F.CN1)), held.exponent().negate())
          : F.Power(polynomial(held.base()), held.exponent());
    }
    return symbol(held);
  }

  private IExpr symbol(IExpr part) {
    return symbols.computeIfAbsent(part, p -> F.Dummy("p$" + symbols.size()));
  }

  private static IExpr restored(IExpr polynomial, Map<IExpr, IExpr> parts) {
    return polynomial instanceof IAST call
        ? call.map(argument -> restored(argument, parts), 1)
        : parts.getOrDefault(polynomial, polynomial);
  }
}
