package io.github.symjaseries.plugin.expand;

import io.github.symjaseries.plugin.convert.Frame;
import io.github.symjaseries.plugin.graph.Node;
import io.github.symjaseries.plugin.graph.Nodes;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.matheclipse.core.expression.F;
import org.matheclipse.core.expression.IntegerSym;
import org.matheclipse.core.expression.S;
import org.matheclipse.core.interfaces.IAST;
import org.matheclipse.core.interfaces.IExpr;

/**
 * Reads c x^k with literal numbers, and short sums of such terms, at sight. Long polynomials and
 * long lists of factors consist of these, which need no evaluation and are not worth sharing.
 */
final class PlainTerms {
  private static final int MAX_SUMMANDS = 3;

  private PlainTerms() {}

  /** The graph, or null if the expression has another form. */
  static @Nullable Node read(IExpr expr, Frame frame) {
    if (!(expr instanceof IAST call)) {
      return expr.isRational() ? Nodes.constant(expr) : monomial(F.C1, expr, frame);
    }
    if (call.head() == S.Times && call.size() == 3 && call.arg1().isRational()) {
      return monomial(call.arg1(), call.arg2(), frame);
    }
    if (call.head() != S.Plus || call.argSize() > MAX_SUMMANDS) {
      return monomial(F.C1, call, frame);
    }
    List<Node> summands = new ArrayList<>(call.argSize());
    for (int i = 1; i < call.size(); i++) {
      Node summand = call.get(i).isPlus() ? null : read(call.get(i), frame);
      if (summand == null) {
        return null;
      }
      summands.add(summand);
    }
    return Nodes.sum(summands);
  }

  private static @Nullable Node monomial(IExpr coefficient, IExpr power, Frame frame) {
    if (!frame.point().isZero()) {
      return null;
    }
    if (frame.variable().equals(power)) {
      return Nodes.monomial(coefficient, 1);
    }
    return power.isPower()
            && frame.variable().equals(power.base())
            && power.exponent() instanceof IntegerSym exponent
        ? Nodes.monomial(coefficient, exponent.toInt())
        : null;
  }
}
