package io.github.symjaseries.plugin.functions;

import io.github.symjaseries.plugin.convert.BadCallException;
import io.github.symjaseries.plugin.graph.Node;
import io.github.symjaseries.plugin.graph.Nodes;
import io.github.symjaseries.plugin.graph.Sequences;
import java.util.List;
import org.hipparchus.fraction.BigFraction;
import org.matheclipse.core.expression.F;
import org.matheclipse.core.expression.S;
import org.matheclipse.core.interfaces.IExpr;

/** The inverse, the square root, the logarithm, the exponential and powers. */
final class ElementaryFunctions {
  private ElementaryFunctions() {}

  static List<SeriesFunction> all() {
    return List.of(
        SeriesFunction.ofSeries("SeriesInverse", 1, ElementaryFunctions::inverse)
            .withOptions(Options.COMMON.appendClone(F.Rule(S.Method, S.Automatic))),
        SeriesFunction.ofSeries("SeriesSqrt", 1, call -> Nodes.sqrt(call.series(0))),
        SeriesFunction.ofSeries("SeriesLog", 1, call -> Nodes.log(call.series(0))),
        SeriesFunction.ofSeries("SeriesExp", 1, call -> Nodes.exp(call.series(0))),
        SeriesFunction.ofSeries("SeriesPow", 2, ElementaryFunctions::power)
            .withOperands(call -> call.arguments().subList(0, 1)));
  }

  private static Node inverse(Call call) {
    IExpr method = call.options().get(S.Method);
    if (method.equals(S.Automatic)) {
      return Nodes.power(call.series(0), BigFraction.MINUS_ONE);
    }
    if (!method.isString("Newton") && !method.isString("Graeffe")) {
      throw BadCallException.expected("the method", "Automatic, \"Newton\" or \"Graeffe\"", method);
    }
    return Sequences.inverse(call.series(0), method.isString("Graeffe"));
  }

  private static Node power(Call call) {
    IExpr exponent = call.reader().resolve(call.arguments().get(1));
    if (exponent.isList()) {
      throw BadCallException.expected("the exponent", "a number or a symbol", exponent);
    }
    return Nodes.power(call.series(0), call.reader().read(exponent));
  }
}
