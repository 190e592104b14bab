package io.github.symjaseries.plugin.expand;

import io.github.symjaseries.plugin.convert.BadCallException;
import io.github.symjaseries.plugin.graph.Node;
import io.github.symjaseries.plugin.graph.Nodes;
import io.github.symjaseries.plugin.graph.Start;
import io.github.symjaseries.plugin.special.Hypergeometric;
import io.github.symjaseries.plugin.special.InverseTrigonometry;
import io.github.symjaseries.plugin.special.SpecialFunctions;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.Function;
import org.matheclipse.core.expression.S;
import org.matheclipse.core.interfaces.IAST;
import org.matheclipse.core.interfaces.IExpr;

/** The rules for functions with constant parameters and a series as their last argument. */
final class FunctionRules {
  private FunctionRules() {}

  /** The graph of a function, given its evaluated parameters. */
  @FunctionalInterface
  interface Formula {
    /** The graph for the argument z; {@code taylor} serves where there is no formula. */
    Node of(List<IExpr> parameters, Node z, Function<Start, Node> taylor);
  }

  /** The rule for this many parameters. Other forms of the call take Taylor's formula. */
  static Rule withParameters(int count, Formula formula) {
    return (call, reader) -> {
      if (call.argSize() != count + 1 || call.most().exists(reader::varies)) {
        return TaylorRule.read(call, reader);
      }
      IAST parameters = call.most().map(reader::evaluate, 1);
      Node z = reader.read(call.last());
      return formula.of(
          parameters.stream().toList(),
          z,
          start -> TaylorRule.of(parameters::appendClone, z, start, reader));
    };
  }

  /** The same for a formula that holds where the argument vanishes. */
  private static Rule atZero(int count, BiFunction<List<IExpr>, Node, Node> formula) {
    return withParameters(
        count,
        (parameters, z, taylor) ->
            Start.choose(
                z, start -> start.vanishes() ? formula.apply(parameters, z) : taylor.apply(start)));
  }

  /** pFq with p upper parameters and one lower one. */
  static Rule hypergeometric(int p, BiFunction<Hypergeometric, Node, Node> form) {
    return atZero(
        p + 1,
        (all, z) -> form.apply(new Hypergeometric(all.subList(0, p), all.subList(p, p + 1)), z));
  }

  /** pFq with two lists of parameters. */
  static Rule hypergeometric(BiFunction<Hypergeometric, Node, Node> form) {
    return atZero(
        2, (lists, z) -> form.apply(new Hypergeometric(list(lists.get(0)), list(lists.get(1))), z));
  }

  private static List<IExpr> list(IExpr parameters) {
    if (!parameters.isList()) {
      throw BadCallException.expected("the parameters", "two lists", parameters);
    }
    return ((IAST) parameters).stream().toList();
  }

  static Rule bessel(int sign) {
    return atZero(1, (order, z) -> SpecialFunctions.bessel(sign, order.get(0), z));
  }

  static Rule elliptic(IExpr a) {
    return withParameters(0, (none, m, taylor) -> SpecialFunctions.elliptic(a, m, taylor));
  }

  static Rule errorFunction(IExpr head) {
    return withParameters(0, (none, f, taylor) -> SpecialFunctions.errorFunction(head, f));
  }

  static Rule inverseErf() {
    return atZero(
        0,
        (none, z) ->
            Nodes.composeTermwise(
                Nodes.revert(SpecialFunctions.errorFunction(S.Erf, Nodes.variable())), z));
  }

  static Node arcTan(IAST call, Reader reader) {
    Node last = reader.read(Rules.requireArguments(call, 1, 2).last());
    return call.isAST1()
        ? InverseTrigonometry.TANGENT.of(last)
        : InverseTrigonometry.angle(reader.read(call.arg1()), last);
  }

  static Node surd(IAST call, Reader reader) {
    Rules.requireArguments(call, 2, 2);
    return SpecialFunctions.surd(reader.read(call.arg1()), reader.evaluate(call.arg2()));
  }
}
