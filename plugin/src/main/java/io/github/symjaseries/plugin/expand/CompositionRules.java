package io.github.symjaseries.plugin.expand;

import io.github.symjaseries.core.error.InputTooShortException;
import io.github.symjaseries.core.error.UnsupportedInputException;
import io.github.symjaseries.plugin.convert.Frame;
import io.github.symjaseries.plugin.graph.Node;
import io.github.symjaseries.plugin.graph.Nodes;
import io.github.symjaseries.plugin.host.Numbers;
import java.util.Optional;
import org.hipparchus.fraction.BigFraction;
import org.matheclipse.core.expression.F;
import org.matheclipse.core.interfaces.IAST;
import org.matheclipse.core.interfaces.IExpr;
import org.matheclipse.core.interfaces.ISymbol;

/** Composition and reversion of expressions, at any finite point. */
public final class CompositionRules {
  private CompositionRules() {}

  static Node composeSeries(IAST call, Reader reader) {
    Node result = reader.read(Rules.requireArguments(call, 2, Integer.MAX_VALUE).last());
    for (int i = call.argSize() - 1; i >= 1; i--) {
      result = compose(call.get(i), result, reader);
    }
    return result;
  }

  /** InverseSeries[f], or InverseSeries[f, x] for f in another variable. */
  static Node inverseSeries(IAST call, Reader reader) {
    Rules.requireArguments(call, 1, 2);
    if (call.isAST2() && !reader.frame().variable().equals(reader.evaluate(call.arg2()))) {
      throw new UnsupportedInputException(
          "the variable of InverseSeries must be " + reader.frame().variable());
    }
    return revert(call.arg1(), reader);
  }

  /**
   * f(g). The outer expression is expanded at the value that g has at the point, so it may be a
   * polynomial or any function; a truncated series has to be given at that value.
   */
  public static Node compose(IExpr outer, Node inner, Reader reader) {
    IExpr f = reader.resolve(outer);
    ISymbol y = ownFrame(f, reader).variable();
    Optional<IExpr> value = Reader.valueAtPoint(inner);
    if (value.isPresent()) {
      Node step =
          Numbers.isZero(value.get()) ? inner : Nodes.subtract(inner, Nodes.constant(value.get()));
      return Nodes.compose(reader.in(new Frame(y, value.get())).readOperand(f), step);
    }
    if (reader.definitions().mentionsSeries(f)) {
      throw new InputTooShortException("a truncated series determines no terms at a pole");
    }
    IExpr plain = reader.evaluate(f);
    if (plain.isList()) {
      throw new UnsupportedInputException("a list of coefficients cannot be composed with a pole");
    }
    Node atInfinity = reader.in(new Frame(y, F.C0)).read(F.subs(plain, y, F.Power(y, F.CN1)));
    return Nodes.compose(atInfinity, Nodes.power(inner, BigFraction.MINUS_ONE));
  }

  /**
   * The g with f(g(x)) = x. A truncated f is reverted at its own point, and any other at the
   * reader's. There its value must be the reader's point.
   */
  public static Node revert(IExpr expr, Reader reader) {
    IExpr f = reader.resolve(expr);
    Frame source = ownFrame(f, reader);
    Node step = reader.in(source).readOperand(f);
    IExpr target = reader.frame().point();
    if (!Numbers.isZero(target)) {
      step = Nodes.subtract(step, Nodes.constant(target));
    }
    Node reverted = Nodes.revert(step);
    return source.point().isZero() ? reverted : Nodes.add(Nodes.constant(source.point()), reverted);
  }

  /** The frame of a truncated series, which may have a variable of its own; else the reader's. */
  private static Frame ownFrame(IExpr f, Reader reader) {
    Frame frame = reader.definitions().frameOf(f).orElse(reader.frame());
    if (!frame.variable().equals(reader.frame().variable()) && reader.varies(f)) {
      throw new UnsupportedInputException(
          "a series in " + frame.variable() + " depends on " + reader.frame().variable());
    }
    return frame;
  }
}
