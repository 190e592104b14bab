package io.github.symjaseries.plugin.functions;

import io.github.symjaseries.plugin.expand.Definitions;
import io.github.symjaseries.plugin.expand.SideEffects;
import io.github.symjaseries.plugin.graph.Node;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.matheclipse.core.interfaces.IAST;
import org.matheclipse.core.interfaces.IExpr;

/**
 * A function of the plugin. Its help is the page {@code docs/functions/<name>.md}.
 *
 * @param arity how many held arguments come before the range and the options
 * @param optional how many more held arguments may follow them
 * @param operands picks those of the arguments that are series
 * @param options the options that it takes, as rules to their defaults
 * @param graph the series that it computes, if it can be part of a larger expression
 * @param value its result; a refusal is an exception
 */
record SeriesFunction(
    String name,
    int arity,
    int optional,
    Function<Call, List<IExpr>> operands,
    IAST options,
    Optional<Function<Call, Node>> graph,
    Function<Call, IExpr> value) {

  /** A function whose result is a series, in the form that its input has. */
  static SeriesFunction ofSeries(String name, int arity, Function<Call, Node> graph) {
    return new SeriesFunction(
        name,
        arity,
        0,
        Call::arguments,
        Options.COMMON,
        Optional.of(graph),
        c -> c.answer(graph.apply(c)));
  }

  /** A function with any other result. */
  static SeriesFunction of(String name, int arity, Function<Call, IExpr> value) {
    return new SeriesFunction(
        name, arity, 0, Call::arguments, Options.COMMON, Optional.empty(), value);
  }

  /** The result of a call at the top of an expression, whatever its head is. */
  IExpr apply(IAST call, Definitions definitions) {
    return value.apply(new Call(this, SideEffects.settle(call, definitions), definitions, null));
  }

  /** The same, where not all arguments are series. */
  SeriesFunction withOperands(Function<Call, List<IExpr>> picked) {
    return new SeriesFunction(name, arity, optional, picked, options, graph, value);
  }

  /** The same with arguments that may be left out. */
  SeriesFunction withOptional(int count) {
    return new SeriesFunction(name, arity, count, operands, options, graph, value);
  }

  /** The same with other options. */
  SeriesFunction withOptions(IAST defaults) {
    return new SeriesFunction(name, arity, optional, operands, defaults, graph, value);
  }
}
