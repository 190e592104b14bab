package io.github.symjaseries.plugin.expand;

import io.github.symjaseries.core.error.UnsupportedInputException;
import io.github.symjaseries.plugin.convert.BadCallException;
import io.github.symjaseries.plugin.convert.Excerpt;
import io.github.symjaseries.plugin.convert.Frame;
import io.github.symjaseries.plugin.graph.Analytic;
import io.github.symjaseries.plugin.graph.Node;
import io.github.symjaseries.plugin.graph.Nodes;
import io.github.symjaseries.plugin.graph.Start;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.hipparchus.fraction.BigFraction;
import org.matheclipse.core.expression.F;
import org.matheclipse.core.expression.S;
import org.matheclipse.core.interfaces.IAST;
import org.matheclipse.core.interfaces.IExpr;
import org.matheclipse.core.interfaces.ISymbol;

/**
 * The rule for a function without one of its own. It is expanded in a fresh variable, at the value
 * of its argument, and composed with the rest of the argument. A function whose derivative has
 * rules throughout is the integral of that; any other takes its terms from {@link Derivatives}.
 */
final class TaylorRule {
  private TaylorRule() {}

  static Node read(IAST call, Reader reader) {
    if (call.head().equals(reader.frame().variable())) {
      throw new BadCallException(
          Excerpt.of(call) + " calls the variable as a function; write * for a product");
    }
    if (call.isAST(S.Equal)) {
      throw new BadCallException(Excerpt.of(call) + " is an equation, not a series");
    }
    List<Integer> varying =
        IntStream.range(1, call.size()).filter(i -> reader.varies(call.get(i))).boxed().toList();
    if (varying.isEmpty()
        || reader.varies(call.head())
        || varying.stream().anyMatch(i -> call.get(i).isList())
        || !Derivatives.mayBeAnalytic(call.topHead())) {
      throw new UnsupportedInputException(
          "there is no rule for the series of " + Excerpt.of(call) + " at " + reader.frame());
    }
    if (varying.size() > 1) {
      return ofSeveral(call, varying, reader);
    }
    int position = varying.get(0);
    IAST function = call.map(a -> reader.varies(a) ? a : reader.evaluate(a), 1);
    Node z = reader.read(call.get(position));
    return Start.choose(z, start -> of(y -> function.setAtCopy(position, y), z, start, reader));
  }

  /** With several arguments that vary, Symja differentiates the whole call. */
  private static Node ofSeveral(IAST call, List<Integer> varying, Reader reader) {
    if (reader.definitions().mentionsSeries(call)) {
      throw new UnsupportedInputException(
          "only one argument of " + call.head() + " may vary if it is a truncated series");
    }
    varying.forEach(i -> reader.read(call.get(i))); // refuses arguments such as Abs[x]
    return Analytic.of(new Derivatives(reader.evaluate(call), reader.frame()), Nodes.variable());
  }

  /** The function of z, which has the given start. */
  static Node of(Function<IExpr, IAST> function, Node z, Start start, Reader reader) {
    ISymbol y = F.Dummy("y");
    IAST call = function.apply(y);
    IExpr value = reader.definitions().engine().evalQuiet(call);
    boolean rewritten = value.isFreeAST(call.head());
    if (start.isPole()) {
      if (!rewritten) {
        throw new UnsupportedInputException("there is no rule for " + call.head() + " of a pole");
      }
      Node atInfinity = reader.in(new Frame(y, F.C0)).read(F.subs(value, y, F.Power(y, F.CN1)));
      return Nodes.compose(atInfinity, Nodes.power(z, BigFraction.MINUS_ONE));
    }
    Frame frame = new Frame(y, start.coefficient());
    if (rewritten) {
      return Nodes.compose(reader.in(frame).read(value), start.rest(z));
    }
    Derivatives derivatives = new Derivatives(value, frame);
    Node constant = Nodes.constant(derivatives.atPoint(0));
    IExpr slope = derivatives.get(1);
    if (!slope.isFreeAST(call.head()) || !hasRules(slope, y, reader.definitions().rules())) {
      return Analytic.of(derivatives, start.rest(z));
    }
    Node integral = Nodes.definiteIntegral(reader.in(frame).read(slope));
    return Nodes.add(constant, Nodes.compose(integral, start.rest(z)));
  }

  private static boolean hasRules(IExpr expr, ISymbol y, Rules rules) {
    return !(expr instanceof IAST call)
        || call.isFree(y)
        || (rules.find(call) != null && call.forAll(part -> hasRules(part, y, rules)));
  }
}
