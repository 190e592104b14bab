package io.github.symjaseries.plugin.expand;

import io.github.symjaseries.core.error.UnsupportedInputException;
import io.github.symjaseries.plugin.convert.BadCallException;
import io.github.symjaseries.plugin.convert.Excerpt;
import io.github.symjaseries.plugin.graph.Node;
import io.github.symjaseries.plugin.graph.Nodes;
import io.github.symjaseries.plugin.graph.Sequences;
import io.github.symjaseries.plugin.host.Symbols;
import java.util.HashMap;
import java.util.Map;
import java.util.function.BinaryOperator;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import org.matheclipse.core.expression.F;
import org.matheclipse.core.interfaces.IAST;
import org.matheclipse.core.interfaces.IExpr;
import org.matheclipse.core.interfaces.ISymbol;

/** The table from a head to its rule. Symja never evaluates a call of these heads in a series. */
public final class Rules {
  private final Map<String, Rule> byName;

  private Rules(Map<String, Rule> byName) {
    this.byName = byName;
  }

  /** The rules for Symja's own heads. */
  public static Rules standard() {
    return new Rules(Map.of())
        .with("Plus", ArithmeticRules::plus)
        .with("Times", (call, reader) -> Nodes.product(reader.readArguments(call)))
        .with("Subtract", binary(Nodes::subtract))
        .with("Divide", binary(Nodes::divide))
        .with("Minus", unary(f -> Nodes.multiply(Nodes.constant(F.CN1), f)))
        .with("Power", ArithmeticRules::power)
        .with("Sqrt", unary(Nodes::sqrt))
        .with("Exp", unary(Nodes::exp))
        .with("Log", ArithmeticRules::log)
        .with("D", CalculusRules::derivative)
        .with("Integrate", CalculusRules::integral)
        .with("Sum", (call, reader) -> IterationRules.read(call, reader, Nodes::sum))
        .with("Product", (call, reader) -> IterationRules.read(call, reader, Nodes::product))
        .with("O", SeriesRules.ORDER_TERM)
        .with("Series", SeriesRules.SERIES)
        .with("SeriesData", SeriesRules.DATA)
        .with("Normal", unary(Sequences::normal))
        .with("InverseSeries", CompositionRules::inverseSeries)
        .with("ComposeSeries", CompositionRules::composeSeries);
  }

  /** The rule for a head that has none of its own and that Symja does not simplify. */
  static Node fallback(IAST call, Reader reader) {
    if (call.isFree(reader.frame().variable()) && !reader.definitions().mentionsSeries(call)) {
      return Nodes.constant(reader.frame().toCoefficient(call));
    }
    throw new UnsupportedInputException(
        "there is no rule for the series of " + Excerpt.of(call) + " at " + reader.frame());
  }

  /** The rule for a function of one series. */
  public static Rule unary(UnaryOperator<Node> operation) {
    return (call, reader) -> operation.apply(reader.read(requireArguments(call, 1, 1).arg1()));
  }

  /** The rule for a function of two series. */
  public static Rule binary(BinaryOperator<Node> operation) {
    return (call, reader) ->
        operation.apply(reader.read(requireArguments(call, 2, 2).arg1()), reader.read(call.arg2()));
  }

  /** Returns the call, if the count of its arguments is in the range. */
  public static IAST requireArguments(IAST call, int least, int most) {
    if (call.argSize() < least || call.argSize() > most) {
      throw new BadCallException(call.head() + " does not take " + call.argSize() + " arguments");
    }
    return call;
  }

  /** This table and one more rule. The head is found by name, so it need not be a built-in. */
  public Rules with(String head, Rule rule) {
    Map<String, Rule> more = new HashMap<>(byName);
    more.put(Symbols.key(head), rule);
    return new Rules(more);
  }

  /** The rule for an expression that is a call, or null. */
  @Nullable Rule find(IExpr expr) {
    return expr instanceof IAST call && call.head() instanceof ISymbol head
        ? byName.get(head.getSymbolName())
        : null;
  }
}
