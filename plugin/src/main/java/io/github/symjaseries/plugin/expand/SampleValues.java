package io.github.symjaseries.plugin.expand;

import java.util.HashMap;
import java.util.Map;
import java.util.function.IntFunction;
import org.matheclipse.core.expression.F;
import org.matheclipse.core.interfaces.IAST;
import org.matheclipse.core.interfaces.IExpr;
import org.matheclipse.core.interfaces.ISymbol;

/** Gives the parameters of expressions numbers, so that a formula of Symja's can be checked. */
final class SampleValues {
  /** Fractions are the multiples of this, modulo 1. */
  private static final double STEP = 0.381966;

  private static final int FIRST_INTEGER = 5;

  private final Map<IExpr, IExpr> values = new HashMap<>();
  private final ISymbol variable;
  private final IntFunction<IExpr> samples;

  private SampleValues(ISymbol variable, IntFunction<IExpr> samples) {
    this.variable = variable;
    this.samples = samples;
  }

  /** Floats between 0 and 1, for all symbols but the variable. */
  static SampleValues fractions(ISymbol variable) {
    return new SampleValues(variable, k -> F.num((k + 1) * STEP % 1));
  }

  /** Small integers, as Symja has numbers for some functions at those alone. */
  static SampleValues integers(ISymbol variable) {
    return new SampleValues(variable, k -> F.ZZ(FIRST_INTEGER + k));
  }

  IExpr of(IExpr expr) {
    if (expr instanceof IAST call) {
      return call.map(this::of, 1);
    }
    return expr.isSymbol() && !expr.isBuiltInSymbol() && !expr.equals(variable)
        ? values.computeIfAbsent(expr, p -> samples.apply(values.size()))
        : expr;
  }
}
