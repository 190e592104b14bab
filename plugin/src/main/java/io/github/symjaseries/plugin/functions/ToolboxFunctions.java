package io.github.symjaseries.plugin.functions;

import io.github.symjaseries.plugin.convert.BadCallException;
import io.github.symjaseries.plugin.convert.Frame;
import io.github.symjaseries.plugin.convert.Result;
import io.github.symjaseries.plugin.expand.CompositionRules;
import io.github.symjaseries.plugin.expand.Reader;
import io.github.symjaseries.plugin.graph.Coefficients;
import io.github.symjaseries.plugin.graph.Evaluator;
import io.github.symjaseries.plugin.graph.Goal;
import io.github.symjaseries.plugin.graph.Node;
import io.github.symjaseries.plugin.graph.Nodes;
import io.github.symjaseries.plugin.graph.Polynomials;
import io.github.symjaseries.plugin.graph.Sequences;
import java.math.BigInteger;
import java.util.List;
import org.matheclipse.core.expression.F;
import org.matheclipse.core.interfaces.IAST;
import org.matheclipse.core.interfaces.IASTAppendable;
import org.matheclipse.core.interfaces.IExpr;
import org.matheclipse.core.interfaces.IInteger;

/** Products, division, composition, transforms and distant terms. */
final class ToolboxFunctions {
  private ToolboxFunctions() {}

  static List<SeriesFunction> all() {
    return List.of(
        SeriesFunction.ofSeries("SeriesMultiply", 2, c -> Nodes.multiply(c.series(0), c.series(1))),
        SeriesFunction.ofSeries("SeriesDivide", 2, c -> Nodes.divide(c.series(0), c.series(1))),
        SeriesFunction.ofSeries("SeriesProduct", 1, call -> Nodes.product(call.allSeries()))
            .withOperands(ToolboxFunctions::factors),
        SeriesFunction.of("SeriesQuotientRemainder", 2, ToolboxFunctions::quotientRemainder),
        SeriesFunction.ofSeries(
            "SeriesCompose", 2, c -> CompositionRules.compose(first(c), c.series(1), c.reader())),
        SeriesFunction.ofSeries(
            "SeriesRevert", 1, call -> CompositionRules.revert(first(call), call.reader())),
        SeriesFunction.ofSeries("SeriesAccumulate", 2, ToolboxFunctions::accumulate)
            .withOperands(call -> call.arguments().subList(0, 1)),
        SeriesFunction.of("SeriesPowerSums", 1, ToolboxFunctions::powerSums),
        SeriesFunction.ofSeries(
            "SeriesEulerTransform", 1, call -> Sequences.eulerTransform(call.series(0))),
        SeriesFunction.ofSeries(
            "SeriesInverseEulerTransform", 1, c -> Sequences.inverseEulerTransform(c.series(0))),
        SeriesFunction.of("SeriesNthTerm", 1, ToolboxFunctions::nthTerm));
  }

  private static IExpr first(Call call) {
    return call.operands().expressions().get(0);
  }

  private static List<IExpr> factors(Call call) {
    IExpr resolved = call.definitions().resolve(call.arguments().get(0));
    IExpr factors = resolved.isList() ? resolved : call.definitions().evaluate(resolved);
    if (!factors.isList()) {
      throw BadCallException.expected("the factors", "a list", factors);
    }
    return ((IAST) factors).stream().toList();
  }

  private static IExpr quotientRemainder(Call call) {
    List<IExpr> range = call.range();
    if (range.size() > 1) {
      throw BadCallException.expected("an argument after the variable", "an option", range.get(1));
    }
    Frame frame = range.isEmpty() ? Frame.OF_LISTS : Frame.of(range.get(0), F.C0);
    Reader reader = new Reader(call.definitions(), frame);
    List<Node> nodes =
        Polynomials.quotientRemainder(polynomial(call, 0, reader), polynomial(call, 1, reader));
    IASTAppendable pair = F.ListAlloc(2);
    for (Result<?, ?> part : Evaluator.evaluate(nodes, Goal.Whole.POLYNOMIAL, call.modulus())) {
      pair.append(range.isEmpty() ? part.toList(frame) : part.toPolynomial(frame));
    }
    return pair;
  }

  private static Node polynomial(Call call, int index, Reader reader) {
    if (call.range().isEmpty()) {
      return reader.readList(list(call.value(index), "a polynomial without its variable"));
    }
    IExpr argument = call.arguments().get(index);
    Node node = reader.readOperand(argument);
    if (!Polynomials.isPolynomial(node)) {
      throw BadCallException.expected("the argument", "a polynomial", reader.resolve(argument));
    }
    return node;
  }

  private static IAST list(IExpr value, String role) {
    if (!value.isList()) {
      throw BadCallException.expected(role, "a list", value);
    }
    return (IAST) value;
  }

  private static Node accumulate(Call call) {
    IExpr k = call.value(1);
    if (!(k instanceof IInteger count)) {
      throw BadCallException.expected("the number of summations", "an integer", k);
    }
    return Sequences.accumulate(call.series(0), count.toBigNumerator());
  }

  private static IExpr powerSums(Call call) {
    IAST values = list(call.value(0), "the values");
    long n =
        call.spec()
            .order()
            .filter(order -> call.spec().frame().isEmpty())
            .orElseThrow(() -> new BadCallException("the highest power must follow the values"));
    Frame frame = Frame.OF_LISTS;
    Node sums =
        Polynomials.powerSums(values.argSize(), k -> frame.toCoefficient(values.get(k + 1)));
    return call.terms(sums, frame, n);
  }

  private static IExpr nthTerm(Call call) {
    BigInteger n =
        call.spec().highest().orElseThrow(() -> new BadCallException("the index n is missing"));
    Node term = Coefficients.of(call.series(0), n);
    return Evaluator.evaluate(term, new Goal.Through(0), call.modulus())
        .coefficient(call.frame(), 0);
  }
}
