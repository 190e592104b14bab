package io.github.symjaseries.plugin.expand;

import io.github.symjaseries.core.error.InputTooShortException;
import io.github.symjaseries.core.error.LimitExceededException;
import io.github.symjaseries.core.error.UnsupportedInputException;
import io.github.symjaseries.core.series.Order;
import io.github.symjaseries.core.series.Ramification;
import io.github.symjaseries.plugin.convert.BadCallException;
import io.github.symjaseries.plugin.convert.Frame;
import io.github.symjaseries.plugin.graph.Node;
import io.github.symjaseries.plugin.graph.Nodes;
import io.github.symjaseries.plugin.host.SeriesData;
import java.math.BigInteger;
import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import org.matheclipse.core.expression.ASTSeriesData;
import org.matheclipse.core.expression.F;
import org.matheclipse.core.interfaces.IAST;
import org.matheclipse.core.interfaces.IExpr;
import org.matheclipse.core.interfaces.IInteger;
import org.matheclipse.core.interfaces.IRational;

/** The rules for truncated series: {@code SeriesData}, {@code Series} and O terms. */
final class SeriesRules {
  /** O[x], O[x - x0] or O[x, x0]. */
  static final Rule ORDER_TERM =
      rule((call, reader) -> orderTerm(call, F.C1, reader), SeriesRules::frameOfOrderTerm);

  /** Series[f, {x, x0, n}]. */
  static final Rule SERIES =
      rule(SeriesRules::series, (call, definitions) -> spec(call, definitions).requireFrame());

  /** SeriesData[x, x0, terms, start, order, d], evaluated or held. */
  static final Rule DATA = rule(SeriesRules::data, SeriesRules::frameOfData);

  private SeriesRules() {}

  private static Rule rule(Rule rule, BiFunction<IAST, Definitions, Frame> frame) {
    return new Rule() {
      @Override
      public Node read(IAST call, Reader reader) {
        return rule.read(call, reader);
      }

      @Override
      public Optional<Frame> frame(IAST call, Definitions definitions) {
        return Optional.of(frame.apply(call, definitions));
      }
    };
  }

  /** The given power of an O term. */
  static Node orderTerm(IAST call, IExpr exponent, Reader reader) {
    requireFrame(frameOfOrderTerm(call, reader.definitions()), reader);
    if (!(exponent instanceof IRational order)) {
      throw BadCallException.expected("the exponent of an O term", "a rational number", exponent);
    }
    int d = Ramification.require(order.toBigDenominator());
    return Nodes.terms(0, k -> F.C0, 0, d, Order.at(index(order.numerator(), "an O term")));
  }

  private static Frame frameOfOrderTerm(IAST call, Definitions definitions) {
    IExpr local = definitions.evaluate(Rules.requireArguments(call, 1, 2).arg1());
    if (call.isAST2() || !local.isPlus()) {
      return Frame.of(local, call.isAST2() ? definitions.evaluate(call.arg2()) : F.C0);
    }
    IAST variables = ((IAST) local).select(IExpr::isVariable);
    IExpr variable = variables.isEmpty() ? local : variables.last();
    return Frame.of(variable, definitions.evaluate(F.Subtract(variable, local)));
  }

  private static Spec spec(IAST call, Definitions definitions) {
    return Spec.of(List.of(definitions.evaluate(Rules.requireArguments(call, 2, 2).arg2())));
  }

  private static Node series(IAST call, Reader reader) {
    Spec spec = spec(call, reader.definitions());
    requireFrame(spec.requireFrame(), reader);
    return spec.truncate(reader.read(call.arg1()));
  }

  private static Frame frameOfData(IAST call, Definitions definitions) {
    Rules.requireArguments(call, 5, 6);
    return Frame.of(definitions.evaluate(call.get(1)), definitions.evaluate(call.get(2)));
  }

  private static Node data(IAST call, Reader reader) {
    Frame frame = requireFrame(frameOfData(call, reader.definitions()), reader);
    SeriesData data =
        call instanceof ASTSeriesData series ? SeriesData.of(series) : held(call, reader);
    IAST terms = data.terms();
    long count = Math.max(0, Math.min(terms.argSize(), (long) data.order() - data.start()));
    return Nodes.terms(
        (int) count,
        k -> frame.toCoefficient(terms.get(k + 1)),
        data.start(),
        Ramification.require(BigInteger.valueOf(data.d())),
        Order.at(data.order()));
  }

  private static SeriesData held(IAST call, Reader reader) {
    IExpr terms = reader.evaluate(call.arg3());
    if (!terms.isList()) {
      throw BadCallException.expected("the coefficients of a SeriesData", "a list", terms);
    }
    int start = index(reader.evaluate(call.get(4)), "a SeriesData");
    int order = index(reader.evaluate(call.get(5)), "a SeriesData");
    int d = call.argSize() == 6 ? index(reader.evaluate(call.get(6)), "a SeriesData") : 1;
    if (d < 1) {
      throw BadCallException.expected("the denominator of a SeriesData", "positive", F.ZZ(d));
    }
    return new SeriesData(call.arg1(), call.arg2(), (IAST) terms, start, order, d);
  }

  private static int index(IExpr value, String owner) {
    if (!(value instanceof IInteger integer)) {
      throw BadCallException.expected("an index of " + owner, "an integer", value);
    }
    if (integer.toBigNumerator().bitLength() >= Integer.SIZE) {
      throw new LimitExceededException("an index of " + owner + " is over the limit of 2^31");
    }
    return integer.toBigNumerator().intValue();
  }

  private static Frame requireFrame(Frame frame, Reader reader) {
    if (!frame.variable().equals(reader.frame().variable())) {
      throw new UnsupportedInputException(
          "a series in " + frame.variable() + " is part of one in " + reader.frame().variable());
    }
    if (!frame.equals(reader.frame())) {
      throw new InputTooShortException(
          "a truncated series at " + frame + " determines no terms at " + reader.frame());
    }
    return frame;
  }
}
