package io.github.symjaseries.plugin.solve;

import io.github.symjaseries.core.error.UnsupportedInputException;
import io.github.symjaseries.plugin.convert.BadCallException;
import io.github.symjaseries.plugin.convert.Excerpt;
import io.github.symjaseries.plugin.convert.Frame;
import io.github.symjaseries.plugin.expand.Definitions;
import io.github.symjaseries.plugin.expand.ExactFloats;
import io.github.symjaseries.plugin.expand.Reader;
import io.github.symjaseries.plugin.expand.Rules;
import io.github.symjaseries.plugin.graph.Node;
import io.github.symjaseries.plugin.graph.Nodes;
import io.github.symjaseries.plugin.host.Calls;
import io.github.symjaseries.plugin.host.Symbols;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.matheclipse.core.expression.F;
import org.matheclipse.core.expression.S;
import org.matheclipse.core.interfaces.IAST;
import org.matheclipse.core.interfaces.IExpr;
import org.matheclipse.core.interfaces.ISymbol;

/**
 * The equations and conditions of a call. An equation that is free of the variable, such as {@code
 * A'[0] == 1}, is a condition.
 *
 * <p>To check a claimed solution, pass its graphs to {@link #residuals} and {@link
 * #conditionResiduals}: all the series that they return vanish for a true one. Neither method uses
 * the solver.
 */
public final class Equations {
  private final Unknowns unknowns;
  private final Definitions definitions;
  private final List<IExpr> equations = new ArrayList<>();
  private final List<IExpr> conditions = new ArrayList<>();

  private Equations(Unknowns unknowns, Definitions definitions) {
    this.unknowns = unknowns;
    this.definitions = definitions;
  }

  /** Reads the held arguments: an equation or a list of them, and an unknown or a list of them. */
  public static Equations read(
      IExpr equations, IExpr unknowns, Definitions definitions, Frame frame) {
    Equations result = new Equations(Unknowns.read(unknowns, frame), definitions);
    result.add(equations, 0);
    for (int i = 0; i < result.unknowns.count(); i++) {
      ISymbol head = result.unknowns.heads().get(i);
      if (result.equations.stream().noneMatch(e -> Reader.mentions(e, head))) {
        throw new BadCallException(
            "no equation in %1$s has the unknown %2$s(%1$s)"
                .formatted(frame.variable(), result.unknowns.names().get(i)));
      }
    }
    return result;
  }

  private void add(IExpr held, int depth) {
    Node.requireDepth(depth);
    if (held.isList() || held.isAnd()) {
      ((IAST) held).forEach(entry -> add(entry, depth + 1));
    } else if (isTornByParser(held)) {
      throw new BadCallException(
          "Symja's parser has misread the operator after a derivative; put the derivative in"
              + " parentheses, or write it with D");
    } else if (held.isAST(S.Equal) && held.argSize() >= 2) {
      IAST sides = (IAST) unknowns.spellOut(held);
      for (int i = 2; i < sides.size(); i++) {
        IExpr difference = Calls.plus(sides.get(i - 1), F.Times(F.CN1, sides.get(i)));
        boolean varies = Reader.mentions(difference, frame().variable());
        (varies ? equations : conditions).add(markValuesAtPoint(difference));
      }
    } else if (held.isAST(S.Set) || held.isAST(S.SetDelayed)) {
      throw new BadCallException("an equation is written with ==, not with = or :=");
    } else {
      Optional<IExpr> stored = held instanceof ISymbol s ? Symbols.ownValue(s) : Optional.empty();
      IExpr value = stored.orElseGet(() -> definitions.resolve(held));
      if (stored.isEmpty() && !value.isList() && !value.isAnd() && !value.isEqual()) {
        throw BadCallException.expected("the first argument", "one or more equations", held);
      }
      add(value, depth + 1);
    }
  }

  /** Symja reads A == A'[x]*x as (A == A'[x])*x, which leaves an equation as an operand. */
  private static boolean isTornByParser(IExpr held) {
    boolean operator = held.isPlus() || held.isTimes() || held.isPower() || held.isAST(S.Equal);
    return operator
        && !held.isFree(S.Derivative, true)
        && ((IAST) held).exists(e -> e.isAST(S.Equal) || e.isAnd() || isTornByParser(e));
  }

  /** A[x0] becomes A[x0 + 0 x], or it would be taken for a constant of its own. */
  private IExpr markValuesAtPoint(IExpr expr) {
    if (!(expr instanceof IAST call) || !unknowns.occurIn(call)) {
      return expr;
    }
    if (!call.isAST1()
        || !unknowns.heads().contains(Unknowns.function(call.head()))
        || !(call.arg1().equals(frame().point()) || call.arg1().isNumericFunction(false))) {
      return call.map(this::markValuesAtPoint, 1);
    }
    if (!definitions.evaluate(F.Subtract(call.arg1(), frame().point())).isZero()) {
      throw new UnsupportedInputException(
          "a series at %s gives no value at %s".formatted(frame(), Excerpt.of(call.arg1())));
    }
    return F.unaryAST1(call.head(), Calls.plus(frame().point(), F.Times(F.C0, frame().variable())));
  }

  /** The same equations without their repeated factors, if they have any. */
  Optional<Equations> squareFree() {
    Equations result = new Equations(unknowns, definitions);
    result.conditions.addAll(conditions);
    equations.forEach(e -> result.equations.add(SquareFree.of(e, unknowns).orElse(e)));
    return result.equations.equals(equations) ? Optional.empty() : Optional.of(result);
  }

  /** The same equations, with their floats read as fractions. */
  Equations with(ExactFloats floats) {
    Equations result = new Equations(unknowns, definitions.with(floats));
    result.equations.addAll(equations);
    result.conditions.addAll(conditions);
    return result;
  }

  /** Whether the unknowns are a list, so that the answer is one too. */
  public boolean isSystem() {
    return unknowns.listed();
  }

  Unknowns unknowns() {
    return unknowns;
  }

  Frame frame() {
    return unknowns.frame();
  }

  /** The left side minus the right side of each equation, for these values of the unknowns. */
  public List<Node> residuals(List<Node> values) {
    return read(equations, values);
  }

  /** The same for each condition. These series are constants. */
  public List<Node> conditionResiduals(List<Node> values) {
    return read(conditions, values);
  }

  private List<Node> read(List<IExpr> differences, List<Node> values) {
    Definitions bound = definitions;
    for (int i = 0; i < values.size(); i++) {
      Node value = values.get(i);
      bound = bound.with(unknowns.heads().get(i), (call, reader) -> apply(value, call, reader));
    }
    return differences.stream().map(new Reader(bound, frame())::read).toList();
  }

  /** The rule for A[g] and A^(k)[g], where g has the value x0 at the reader's point. */
  private Node apply(Node value, IAST call, Reader reader) {
    IExpr argument = Rules.requireArguments(call, 1, 1).arg1();
    int order = reader.evaluate(Unknowns.order(call.head())).toIntDefault();
    if (order < 0) {
      throw BadCallException.expected("the order of a derivative", "a natural number", call);
    }
    Node derivative = value;
    for (int k = 0; k < order; k++) {
      derivative = Nodes.derivative(derivative);
    }
    IExpr point = frame().point();
    if (argument.equals(reader.frame().variable()) && point.equals(reader.frame().point())) {
      return derivative;
    }
    Node inner = reader.read(argument);
    return Nodes.compose(
        derivative, point.isZero() ? inner : Nodes.subtract(inner, Nodes.constant(point)));
  }
}
