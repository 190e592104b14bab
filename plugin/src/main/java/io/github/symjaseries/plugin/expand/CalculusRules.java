package io.github.symjaseries.plugin.expand;

import io.github.symjaseries.plugin.convert.Frame;
import io.github.symjaseries.plugin.graph.Node;
import io.github.symjaseries.plugin.graph.Nodes;
import java.util.Optional;
import org.matheclipse.core.interfaces.IAST;
import org.matheclipse.core.interfaces.IExpr;
import org.matheclipse.core.interfaces.ISymbol;

/** The rules for derivatives and integrals. */
final class CalculusRules {
  private CalculusRules() {}

  /** D[f, x], D[f, {x, k}] and D[f, x, x, ...]. Symja takes derivatives by other variables. */
  static Node derivative(IAST call, Reader reader) {
    Rules.requireArguments(call, 2, Integer.MAX_VALUE);
    long times = 0;
    for (int i = 2; i < call.size(); i++) {
      IExpr by = reader.evaluate(call.get(i));
      int count = by.isList2() ? by.second().toIntDefault() : 1;
      if (count < 0 || !reader.frame().variable().equals(by.isList2() ? by.first() : by)) {
        return reader.readBySymja(call);
      }
      times += count;
    }
    Node f = reader.read(call.arg1());
    for (long k = 0; k < times; k++) {
      f = Nodes.derivative(f);
    }
    return f;
  }

  /**
   * Integrate[f, x], which has no constant term, and Integrate[f, {t, a, b}] for limits that meet
   * at the point of expansion. Symja takes the other forms.
   */
  static Node integral(IAST call, Reader reader) {
    ISymbol x = reader.frame().variable();
    IExpr over = reader.resolve(Rules.requireArguments(call, 2, Integer.MAX_VALUE).arg2());
    if (call.isAST2() && x.equals(over)) {
      return Nodes.integral(reader.read(call.arg1()));
    }
    if (!call.isAST2() || !over.isList3()) {
      return reader.readBySymja(call);
    }
    IExpr t = reader.evaluate(over.first());
    Node lower = reader.read(over.second());
    Node upper = reader.read(over.last());
    Optional<IExpr> start = Reader.valueAtPoint(lower);
    if (start.isEmpty()
        || !start.equals(Reader.valueAtPoint(upper))
        || (!x.equals(t) && reader.varies(call.arg1()))) {
      return reader.readBySymja(call);
    }
    Node from = Nodes.constant(start.get());
    Node primitive = Nodes.definiteIntegral(reader.in(Frame.of(t, start.get())).read(call.arg1()));
    boolean plain = x.equals(over.last());
    Node above = plain ? primitive : Nodes.compose(primitive, Nodes.subtract(upper, from));
    return Nodes.valueOf(lower).isPresent()
        ? above
        : Nodes.subtract(above, Nodes.compose(primitive, Nodes.subtract(lower, from)));
  }
}
