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
import org.matheclipse.core.convert.VariablesSet;
import org.matheclipse.core.expression.ASTSeriesData;
import org.matheclipse.core.expression.F;
import org.matheclipse.core.interfaces.IAST;
import org.matheclipse.core.interfaces.IExpr;
import org.matheclipse.core.interfaces.IInteger;
import org.matheclipse.core.interfaces.IRational;

/** The rules for truncated series: {@code SeriesData}, {@code Series} and O terms. */
final class SeriesRules {
  /** O[x], O[x - x0] or O[x, x0]; O[x^k] is O[x]^k. */
  static final Rule ORDER_TERM =
      rule(
          (call, reader) -> orderTerm(call, F.C1, reader),
          (call, definitions) -> Optional.of(frameOfOrderTerm(call, definitions)));

  /** Series[f, {x, x0, n}]. */
  static final Rule SERIES =
      rule(
          SeriesRules::series,
          (call, definitions) -> Optional.of(spec(call, definitions).requireFrame()));

  /** SeriesData[x, x0, terms, start, order, d], evaluated or held. x may be an expression. */
  static final Rule DATA = rule(SeriesRules::data, SeriesRules::frameOfData);

  private SeriesRules() {}

  private static Rule rule(Rule rule, BiFunction<IAST, Definitions, Optional<Frame>> frame) {
    return new Rule() {
      @Override
      public Node read(IAST call, Reader reader) {
        return rule.read(call, reader);
      }

      @Override
      public Optional<Frame> frame(IAST call, Definitions definitions) {
        return frame.apply(call, definitions);
      }
    };
  }

  /** The given power of an O term. */
  static Node orderTerm(IAST call, IExpr exponent, Reader reader) {
    requireFrame(frameOfOrderTerm(call, reader.definitions()), reader);
    IExpr inside = reader.evaluate(call.arg1());
    IExpr total = inside.isPower() ? exponent.times(inside.exponent()) : exponent;
    if (!(total instanceof IRational order)) {
      throw BadCallException.expected("the exponent of an O term", "a rational number", total);
    }
    int d = Ramification.require(order.toBigDenominator());
    return Nodes.terms(0, k -> F.C0, 0, d, Order.at(index(order.numerator(), "an O term")));
  }

  private static Frame frameOfOrderTerm(IAST call, Definitions definitions) {
    IExpr inside = definitions.evaluate(Rules.requireArguments(call, 1, 2).arg1());
    IExpr local = inside.isPower() ? inside.base() : inside;
    if (local.isPlus() && !((IAST) local).exists(part -> part.isVariable())) {
      local = definitions.evaluate(F.Negate(local)); // Symja writes (x - 1)^2 as (1 - x)^2
    }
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

  /** After {@code s /. x -> g}, a series is in the one variable of g, at 0. */
  private static Optional<Frame> frameOfData(IAST call, Definitions definitions) {
    IExpr variable = definitions.evaluate(Rules.requireArguments(call, 5, 6).arg1());
    if (!variable.isAST()) {
      return Optional.of(Frame.of(variable, definitions.evaluate(call.arg2())));
    }
    IAST variables = new VariablesSet(variable).getVarList();
    return variables.isAST1() ? Optional.of(Frame.of(variables.arg1(), F.C0)) : Optional.empty();
  }

  private static Node data(IAST call, Reader reader) {
    IExpr variable = reader.evaluate(Rules.requireArguments(call, 5, 6).arg1());
    if (variable.isAST()) {
      IExpr outer = reader.evaluate(call.setAtCopy(1, F.Dummy("y")));
      return CompositionRules.compose(outer, reader.read(variable), reader);
    }
    Frame frame = requireFrame(Frame.of(variable, reader.evaluate(call.arg2())), reader);
    SeriesData data =
        call instanceof ASTSeriesData && reader.evaluate(call) instanceof ASTSeriesData series
            ? SeriesData.of(series)
            : held(call, reader);
    if (data.terms().exists(term -> holdsUnknown(term, reader))) {
      return reader.read(data.display());
    }
    if (call instanceof ASTSeriesData series
        ? SeriesData.hasVariableInTerms(series)
        : data.hasVariableInTerms()) {
      if (data.terms().exists(term -> Reader.valueAtPoint(reader.read(term)).isEmpty())) {
        throw new InputTooShortException(
            "a coefficient has got a pole in "
                + frame.variable()
                + ", so the O term holds no more");
      }
      return reader.read(data.display());
    }
    IAST terms = data.terms();
    long count = Math.max(0, Math.min(terms.argSize(), (long) data.order() - data.start()));
    return Nodes.terms(
        (int) count,
        k -> frame.toCoefficient(terms.get(k + 1)),
        data.start(),
        Ramification.require(BigInteger.valueOf(data.d())),
        Order.at(data.order()));
  }

  /** In a stored equation such as A == s + x A^2, the bare unknown became part of the series. */
  private static boolean holdsUnknown(IExpr term, Reader reader) {
    return term.isAST()
        && !term.isFree(
            part ->
                !part.topHead().isBuiltInSymbol()
                    && reader.definitions().rules().find(part) != null,
            false);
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
