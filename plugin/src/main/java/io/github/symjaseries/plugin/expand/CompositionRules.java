package io.github.symjaseries.plugin.expand;

import io.github.symjaseries.core.error.InputTooShortException;
import io.github.symjaseries.core.error.UnsupportedInputException;
import io.github.symjaseries.plugin.convert.Frame;
import io.github.symjaseries.plugin.graph.Node;
import io.github.symjaseries.plugin.graph.Nodes;
import io.github.symjaseries.plugin.graph.Start;
import io.github.symjaseries.plugin.host.Numbers;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import org.hipparchus.fraction.BigFraction;
import org.matheclipse.core.expression.F;
import org.matheclipse.core.expression.S;
import org.matheclipse.core.interfaces.IAST;
import org.matheclipse.core.interfaces.IExpr;
import org.matheclipse.core.interfaces.ISymbol;

/** Composition and reversion of expressions, at any finite point. */
public final class CompositionRules {
  /** Rules are found by name, so each substitution has a name of its own. */
  private static final AtomicLong NAMES = new AtomicLong();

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
    Optional<IExpr> value =
        reader
            .definitions()
            .frameOf(f)
            .filter(own -> Nodes.holdsUnknown(inner)) // a solution has to start at that point
            .map(Frame::point)
            .or(() -> Reader.valueAtPoint(inner));
    if (value.isPresent()) {
      return at(f, new Frame(y, value.get()), inner, reader);
    }
    if (reader.definitions().mentionsSeries(f)) {
      throw new InputTooShortException("a truncated series determines no terms at a pole");
    }
    IExpr plain = reader.evaluate(f);
    if (plain.isList()) {
      throw new UnsupportedInputException("a list of coefficients cannot be composed with a pole");
    }
    return atPole(plain, y, inner, reader);
  }

  /** An expression in the frame's variable, at a series that starts with the frame's point. */
  static Node at(IExpr f, Frame frame, Node inner, Reader reader) {
    Reader own = reader.in(frame);
    Node step = new Start(false, frame.point()).rest(inner);
    return Nodes.compose(own.readOperand(f), step, () -> substituted(f, own, inner, step, reader));
  }

  /** The integral of such an expression from the frame's point, along the path of the series. */
  static Node integralAt(IExpr f, Frame frame, Node inner, Reader reader) {
    Reader own = reader.in(frame);
    Node step = new Start(false, frame.point()).rest(inner);
    Supplier<Node> byChainRule =
        () ->
            Nodes.definiteIntegral(
                Nodes.multiply(substituted(f, own, inner, step, reader), Nodes.derivative(inner)));
    return Nodes.compose(Nodes.definiteIntegral(own.read(f)), step, byChainRule);
  }

  /** An evaluated expression in y, at a series with a pole. */
  static Node atPole(IExpr f, ISymbol y, Node inner, Reader reader) {
    Node step = Nodes.power(inner, BigFraction.MINUS_ONE);
    return at(F.subs(f, y, F.Power(y, F.CN1)), new Frame(y, F.C0), step, reader);
  }

  /**
   * The expression with the inner series in place of its variable, so that each function chooses
   * its branch at its true argument. Parts that are no functions of values are composed as series.
   *
   * @param own the reader of the expression, at the value of the inner series
   * @param step the inner series without that value
   */
  private static Node substituted(IExpr f, Reader own, Node inner, Node step, Reader reader) {
    List<Node> parts = new ArrayList<>();
    ISymbol head = F.Dummy("inner$" + NAMES.incrementAndGet());
    Frame frame = reader.frame();
    IExpr masked =
        mask(
            f,
            own,
            part -> {
              parts.add(part.equals(own.frame().variable()) ? inner : composed(part, own, step));
              return F.binaryAST2(head, F.ZZ(parts.size() - 1), frame.variable());
            });
    Rule rule = (call, within) -> parts.get(call.arg1().toIntDefault());
    return new Reader(reader.definitions().with(head, rule), frame).read(masked);
  }

  private static Node composed(IExpr part, Reader own, Node step) {
    return own.definitions().mentionsSeries(part)
        ? Nodes.composeTermwise(own.read(part), step)
        : Nodes.compose(own.read(part), step);
  }

  private static IExpr mask(IExpr expr, Reader own, UnaryOperator<IExpr> hide) {
    if (!own.varies(expr)) {
      return expr;
    }
    IExpr resolved = own.resolve(expr);
    return isFunctionOfValues(resolved)
        ? ((IAST) resolved).map(part -> mask(part, own, hide), 1)
        : hide.apply(resolved);
  }

  /** Whether a call depends on the values of its arguments alone, as Sin does and D does not. */
  static boolean isFunctionOfValues(IExpr expr) {
    return expr.isAST()
        && (expr.topHead().getAttributes() & ISymbol.NUMERICFUNCTION) != 0
        && !expr.first().isAST(S.O);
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
