package io.github.symjaseries.plugin.functions;

import io.github.symjaseries.plugin.convert.BadCallException;
import io.github.symjaseries.plugin.convert.Frame;
import io.github.symjaseries.plugin.convert.Result;
import io.github.symjaseries.plugin.expand.Definitions;
import io.github.symjaseries.plugin.expand.Reader;
import io.github.symjaseries.plugin.expand.Spec;
import io.github.symjaseries.plugin.graph.Evaluator;
import io.github.symjaseries.plugin.graph.Goal;
import io.github.symjaseries.plugin.graph.Node;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.matheclipse.core.expression.F;
import org.matheclipse.core.interfaces.IAST;
import org.matheclipse.core.interfaces.IExpr;

/**
 * One call of a function, taken apart: held arguments, then a range, then options. Each part is
 * worked out when it is first asked for, and only once.
 */
final class Call {
  private final SeriesFunction function;
  private final Definitions definitions;
  private final @Nullable Reader enclosing;
  private final List<IExpr> arguments = new ArrayList<>();
  private final List<IExpr> range = new ArrayList<>();
  private final Options options;
  private @Nullable Operands operands;
  private @Nullable Reader reader;
  private final Map<Integer, Node> nodes = new HashMap<>();
  private final Map<Integer, IExpr> values = new HashMap<>();

  /**
   * Evaluates the range and the options.
   *
   * @param enclosing the reader of the expression that the call is part of, if any
   */
  Call(SeriesFunction function, IAST call, Definitions definitions, @Nullable Reader enclosing) {
    this.function = function;
    this.definitions = definitions;
    this.enclosing = enclosing;
    this.options = new Options(function.options());
    for (IExpr argument : F.flattenSequence(call).orElse(call)) {
      if (arguments.size() < function.arity() + function.optional() && !argument.isRuleAST()) {
        arguments.add(argument);
      } else {
        addTrailing(definitions.evaluate(argument));
      }
    }
    if (arguments.size() < function.arity()) {
      throw new BadCallException(
          "it needs at least %d argument%s, not %d"
              .formatted(function.arity(), function.arity() == 1 ? "" : "s", arguments.size()));
    }
  }

  private Call(Call original, List<IExpr> range) {
    this.function = original.function;
    this.definitions = original.definitions;
    this.enclosing = original.enclosing;
    this.options = original.options;
    this.operands = original.operands;
    this.arguments.addAll(original.arguments);
    this.values.putAll(original.values);
    this.range.addAll(range);
  }

  /** The same call through x^n, in a frame that is its own. */
  Call through(Frame frame, long n) {
    IExpr order = F.ZZ(n);
    boolean lists = frame.equals(Frame.OF_LISTS);
    return new Call(this, List.of(lists ? order : F.List(frame.variable(), frame.point(), order)));
  }

  private void addTrailing(IExpr value) {
    if (value.isSequence()) {
      ((IAST) value).forEach(this::addTrailing);
    } else if (Options.isOption(value)) {
      options.add(value, definitions.engine());
    } else {
      range.add(value);
    }
  }

  SeriesFunction function() {
    return function;
  }

  Definitions definitions() {
    return definitions;
  }

  /** The held arguments before the range. */
  List<IExpr> arguments() {
    return arguments;
  }

  /** A held argument, counted from 0, as Symja evaluates it. */
  IExpr value(int index) {
    return values.computeIfAbsent(
        index, i -> definitions.evaluate(definitions.resolve(arguments.get(i))));
  }

  /** The evaluated arguments between the held ones and the options. */
  List<IExpr> range() {
    return range;
  }

  Spec spec() {
    return Spec.of(range);
  }

  Options options() {
    return options;
  }

  BigInteger modulus() {
    return options.modulus();
  }

  /** The arguments that are series. */
  Operands operands() {
    if (operands == null) {
      Frame outer = enclosing == null ? null : enclosing.frame();
      operands = Operands.of(function.operands().apply(this), spec(), definitions, outer);
    }
    return operands;
  }

  Frame frame() {
    return operands().frame();
  }

  Reader reader() {
    if (reader == null) {
      reader = enclosing == null ? new Reader(definitions, frame()) : enclosing.in(frame());
    }
    return reader;
  }

  /** The graph of an operand, counted from 0. */
  Node series(int index) {
    return nodes.computeIfAbsent(index, i -> read(operands().expressions().get(i)));
  }

  /** The graphs of all operands. */
  List<Node> allSeries() {
    return operands().expressions().stream().map(this::read).toList();
  }

  private Node read(IExpr operand) {
    return operands().areLists() && operand.isList()
        ? reader().readList((IAST) operand)
        : reader().readOperand(operand);
  }

  /** How much of the result is wanted. */
  Goal goal() {
    Optional<Long> n = spec().order();
    if (n.isPresent()) {
      return new Goal.Through(n.get());
    }
    return operands().areLists()
        ? new Goal.Through(operands().longestList() - 1L)
        : Goal.Whole.DETERMINED;
  }

  /** A graph, expanded as far as the call wants and modulo its modulus. */
  Result<?, ?> evaluate(Node node) {
    return Evaluator.evaluate(node, goal(), modulus());
  }

  /** The value of a graph in the form of the input: a list for lists, else a series. */
  IExpr answer(Node node) {
    return operands().areLists() ? terms(node) : evaluate(node).toSeriesData(frame());
  }

  /** The value of a graph as a list of terms. */
  IAST terms(Node node) {
    return goal() instanceof Goal.Through through
        ? terms(node, frame(), through.n())
        : evaluate(node).toList(frame());
  }

  /** The terms of a graph from x^0 to x^n. */
  IAST terms(Node node, Frame frame, long n) {
    if (n < -1 || (n < 0 && !range.isEmpty())) {
      throw BadCallException.expected("the order of a list", "at least 0", F.ZZ(n));
    }
    Result.requireRoomForList(n + 1);
    return Evaluator.evaluate(node, new Goal.Through(n), modulus()).toList(frame, n + 1);
  }
}
