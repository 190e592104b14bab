package io.github.symjaseries.plugin.verify;

import io.github.symjaseries.plugin.host.Calls;
import io.github.symjaseries.plugin.host.Symbols;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.matheclipse.core.expression.F;
import org.matheclipse.core.expression.S;
import org.matheclipse.core.interfaces.IAST;
import org.matheclipse.core.interfaces.IExpr;
import org.matheclipse.core.interfaces.IRational;
import org.matheclipse.core.interfaces.ISymbol;

/**
 * Symja cannot solve equations in series, so it substitutes the claimed terms and expands what is
 * left. A term shows in these residuals some exponents earlier or later than its own, and that
 * shift is measured by changing the first term that was left out.
 */
final class Residuals {
  /** The largest shift that is looked for. */
  private static final int MAX_SHIFT = 2;

  private final Formula formula;
  private final Equality equality;
  private final SymjaSeries symja;
  private final int n;
  private final int depth;
  private final List<IExpr> unknowns;
  private final List<IExpr> differences = new ArrayList<>();

  /** The residuals for the terms through x^n. */
  Residuals(Formula formula, Equality equality, int n, int margin) {
    this.formula = formula;
    this.equality = equality;
    this.symja = new SymjaSeries(formula.frame());
    this.n = n;
    this.depth = n + 1 + MAX_SHIFT + margin;
    IExpr named = F.eval(formula.arguments().get(1));
    this.unknowns =
        named.makeList().stream()
            .map(unknown -> unknown.isAST() ? unknown.head() : unknown)
            .toList();
    add(formula.arguments().get(0));
  }

  private void add(IExpr equations) {
    if (equations.isList() || equations.isAnd()) {
      ((IAST) equations).forEach(this::add);
    } else if (equations.isAST(S.Equal, 3)) {
      differences.add(F.Subtract(equations.first(), equations.second()));
    } else if (equations instanceof ISymbol name) {
      add(Symbols.ownValue(name).orElseThrow(BeyondSymjaException::new));
    } else {
      throw new BeyondSymjaException();
    }
  }

  /** How far the claimed series satisfy the equations and the conditions. */
  Outcome check(List<KnownTerms> claimed) {
    // Residues stand for the exact terms only while no step divides by a factor of the modulus.
    if (!equality.admits(F.eval(F.Divide(F.C1, F.Factorial(depth))))) {
      throw new BeyondSymjaException();
    }
    List<IExpr> values =
        claimed.stream().map(f -> symja.sum(0, n, SymjaSeries.coefficients(f, n)::get)).toList();
    List<List<IExpr>> residuals = residuals(values);
    int first = firstDifference(residuals, List.of());
    int earliest = Integer.MAX_VALUE;
    int latest = 0;
    for (int j = 0; j < values.size(); j++) {
      List<IExpr> changed = new ArrayList<>(values);
      changed.set(j, Calls.plus(values.get(j), symja.sum(n + 1, n + 1, k -> F.C1)));
      int shows = firstDifference(residuals(changed), residuals);
      earliest = Math.min(earliest, shows);
      latest = Math.max(latest, shows);
    }
    if (latest > n + 1 + MAX_SHIFT) {
      throw new BeyondSymjaException();
    }
    int end = Math.max(0, Math.min(first, earliest) - latest + n + 1);
    Optional<IRational> order = end == 0 ? Optional.empty() : Optional.of(F.ZZ(end - 1));
    return first < earliest
        ? new Outcome(order, Optional.of(F.ZZ(end)), Optional.of("Symja finds a residual"))
        : new Outcome(order, Optional.empty(), Optional.empty());
  }

  private List<List<IExpr>> residuals(List<IExpr> values) {
    Translation translation = new Translation(symja, depth);
    return differences.stream()
        .map(difference -> translation.value(substitute(difference, values)))
        .map(residual -> symja.coefficients(residual, n + 1 + MAX_SHIFT))
        .toList();
  }

  /**
   * The first exponent at which the residuals differ from others, or from zero if none are given.
   */
  private int firstDifference(List<List<IExpr>> residuals, List<List<IExpr>> others) {
    for (int k = 0; k <= n + 1 + MAX_SHIFT; k++) {
      for (int i = 0; i < residuals.size(); i++) {
        IExpr other = others.isEmpty() ? F.C0 : others.get(i).get(k);
        if (!equality.holds(residuals.get(i).get(k), other, F.C1)) {
          return k;
        }
      }
    }
    return Integer.MAX_VALUE;
  }

  /** Replaces A, A[g] and the derivatives A^(k)[g]. */
  private IExpr substitute(IExpr expr, List<IExpr> values) {
    if (!(expr instanceof IAST call)) {
      return unknowns.contains(expr) ? values.get(unknowns.indexOf(expr)) : expr;
    }
    IExpr head = call.head();
    boolean derivative = head.isAST1() && head.head().isAST(S.Derivative, 2);
    int j = unknowns.indexOf(derivative ? head.first() : head);
    if (j < 0 || !call.isAST1()) {
      return call.map(argument -> substitute(argument, values), 1);
    }
    ISymbol x = formula.frame().variable();
    IExpr f = F.eval(F.D(values.get(j), F.List(x, derivative ? head.head().first() : F.C0)));
    return F.subs(f, x, substitute(call.arg1(), values));
  }
}
