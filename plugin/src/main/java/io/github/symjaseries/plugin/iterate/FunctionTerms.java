package io.github.symjaseries.plugin.iterate;

import io.github.symjaseries.plugin.graph.Node;
import io.github.symjaseries.plugin.host.Symbols;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import org.matheclipse.core.expression.F;
import org.matheclipse.core.expression.S;
import org.matheclipse.core.interfaces.IAST;
import org.matheclipse.core.interfaces.IExpr;
import org.matheclipse.core.interfaces.ISymbol;

/** Reads the calls in a general term that are neither arithmetic nor iterations. */
final class FunctionTerms {
  private static final Set<IExpr> ENTIRE =
      Set.of(S.Sin, S.Cos, S.Sinh, S.Cosh, S.Sinc, S.Erf, S.Erfi);

  /** Polynomials in their last argument, for orders from 0 up. */
  private static final Set<IExpr> POLYNOMIAL_IN_LAST =
      Set.of(
          S.ChebyshevT,
          S.ChebyshevU,
          S.LegendreP,
          S.HermiteH,
          S.LaguerreL,
          S.BernoulliB,
          S.EulerE,
          S.BellB,
          S.Cyclotomic,
          S.Fibonacci,
          S.LucasL);

  private static final Set<IExpr> POLYNOMIAL_IN_FIRST =
      Set.of(S.Binomial, S.Pochhammer, S.FactorialPower);

  private FunctionTerms() {}

  static Term read(IAST call, TermReader reader) {
    Source source = reader.formulas().source();
    Term.Opaque whole = new Term.Opaque(call, source, regularity(call, reader));
    Optional<Term> applied =
        source.frame().point().isZero() ? applied(call, whole, reader) : Optional.empty();
    return applied.or(() -> QSeries.of(call, source).map(reader::read)).orElse(whole);
  }

  private static Term.@Nullable Regularity regularity(IAST call, TermReader reader) {
    if (call.isAST1() && ENTIRE.contains(call.head())) {
      return new Term.Regularity(reader.read(call.arg1()), List.of());
    }
    int order = POLYNOMIAL_IN_LAST.contains(call.head()) ? 1 : 2;
    return call.isAST2()
            && (order == 1 || POLYNOMIAL_IN_FIRST.contains(call.head()))
            && !reader.formulas().source().varies(call.get(order))
        ? new Term.Regularity(
            reader.read(call.get(3 - order)),
            List.of(reader.formulas().read(call.get(order), reader.depth())))
        : null;
  }

  /** The call as f(u), if all that depends on the indices or the variable is one argument u. */
  private static Optional<Term> applied(IAST call, Term.Opaque whole, TermReader reader) {
    FormulaReader formulas = reader.formulas();
    Source source = formulas.source();
    ISymbol x = source.frame().variable();
    IExpr inner;
    UnaryOperator<IExpr> function;
    if (isSubstitution(call, x) && !formulas.dependsOnIndex(call.arg1())) {
      inner = call.isAST(S.ReplaceAll) ? call.arg2().second() : call.arg2();
      function = u -> u.equals(x) ? call.arg1() : F.binaryAST2(S.ComposeSeries, call.arg1(), u);
    } else {
      List<IExpr> moving =
          call.stream()
              .filter(a -> source.varies(a) || formulas.dependsOnIndex(a))
              .distinct()
              .toList();
      if (moving.size() != 1 || !isFunction(call)) {
        return Optional.empty();
      }
      inner = moving.get(0);
      function = u -> call.map(a -> a.equals(moving.get(0)) ? u : a, 1);
    }
    Map<ISymbol, Node> once = new HashMap<>();
    Supplier<Node> series =
        () -> once.computeIfAbsent(x, y -> source.read(function.apply(y), Map.of()));
    return Optional.of(new Term.Applied(function, series, reader.read(inner), whole));
  }

  private static boolean isSubstitution(IAST call, ISymbol x) {
    return call.isAST(S.ComposeSeries, 3)
        || (call.isAST(S.ReplaceAll, 3)
            && call.arg2().isRuleAST()
            && call.arg2().first().equals(x));
  }

  /** A function of the values of its arguments, unlike an operator on series. */
  private static boolean isFunction(IAST call) {
    if (QSeries.isPochhammer(call)) {
      return true;
    }
    return call.head() instanceof ISymbol head
        && (head.isBuiltInSymbol()
            ? (head.getAttributes() & ISymbol.NUMERICFUNCTION) != 0
                || head == S.EllipticTheta
                || head == S.HypergeometricPFQ
            : Symbols.downValues(head).isEmpty() && Symbols.ownValue(head).isEmpty());
  }
}
