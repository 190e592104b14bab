package io.github.symjaseries.plugin.functions;

import io.github.symjaseries.core.error.InputTooShortException;
import io.github.symjaseries.core.error.NoAnswerException;
import io.github.symjaseries.core.error.UnsupportedInputException;
import io.github.symjaseries.plugin.convert.Excerpt;
import io.github.symjaseries.plugin.expand.Definitions;
import io.github.symjaseries.plugin.host.Lists;
import io.github.symjaseries.plugin.host.SeriesData;
import java.util.Optional;
import java.util.stream.IntStream;
import org.matheclipse.core.expression.ASTSeriesData;
import org.matheclipse.core.expression.F;
import org.matheclipse.core.expression.S;
import org.matheclipse.core.interfaces.IAST;
import org.matheclipse.core.interfaces.IExpr;
import org.matheclipse.core.interfaces.IRational;

/** Symja's functions that take coefficients out of a {@code SeriesData}. */
final class Extraction {
  private Extraction() {}

  /**
   * SeriesCoefficient[s, k] and SeriesCoefficient[s, {x, x0, k}]; an unknown term is Indeterminate.
   */
  static IExpr seriesCoefficient(IAST call, Definitions definitions) {
    if (!call.isAST2() || !(operand(call, definitions) instanceof ASTSeriesData series)) {
      return F.NIL;
    }
    IExpr index = call.arg2();
    if (index.isList3() && ((IAST) index).most().equals(F.List(series.arg1(), series.arg2()))) {
      index = index.last();
    }
    return index instanceof IRational k
        ? term(series, k).orElse(S.Indeterminate)
        : FunctionEvaluator.refused(call);
  }

  /**
   * Coefficient[s, form] and Coefficient[s, form, k]. The form is a power of x - x0, a form in the
   * parameters, or their product. Any other is looked for in the sum of the known terms.
   */
  static IExpr coefficient(IAST call, Definitions definitions) {
    if (call.argSize() < 2
        || call.argSize() > 3
        || !(operand(call, definitions) instanceof ASTSeriesData series)) {
      return F.NIL;
    }
    IExpr x = series.arg1();
    IExpr count = call.isAST3() ? call.arg3() : F.C1;
    IAST factors = call.arg2().isTimes() ? (IAST) call.arg2() : F.Times(call.arg2());
    IExpr varying = factors.select(factor -> !factor.isFree(x)).oneIdentity1();
    IExpr constant = factors.select(factor -> factor.isFree(x)).oneIdentity1();
    IExpr local = definitions.evaluate(F.Subtract(x, series.arg2()));
    if (varying.isOne() ? local.isFree(constant) : call.arg2().equals(F.Log(local))) {
      return SeriesData.of(series).map(c -> definitions.evaluate(call.setAtCopy(1, c))).toExpr();
    }
    IExpr exponent = varying.isPower() ? varying.exponent() : F.C1;
    if (!(varying.isPower() ? varying.base() : varying).equals(local)) {
      return call.setAtCopy(1, F.unaryAST1(S.Normal, series));
    }
    if (!(exponent.times(count) instanceof IRational k)) {
      return FunctionEvaluator.refused(call);
    }
    IExpr term =
        term(series, k)
            .orElseThrow(
                () ->
                    new InputTooShortException(
                        "the series ends before the exponent " + Excerpt.of(k)));
    return constant.isOne() ? term : F.Coefficient(term, constant, count);
  }

  /** Exponent[s, x] and Exponent[s, x, Min], of the known terms. */
  static IExpr exponent(IAST call, Definitions definitions) {
    return call.argSize() >= 2 && operand(call, definitions) instanceof ASTSeriesData series
        ? call.setAtCopy(1, F.unaryAST1(S.Normal, series))
        : F.NIL;
  }

  /** The first argument, expanded if it is no plain series. */
  private static IExpr operand(IAST call, Definitions definitions) {
    return hidesSeries(call.arg1())
        ? SeriesOperations.expand(call.arg1(), definitions)
        : call.arg1();
  }

  /** Whether this is a function of a series, or one that a substitution has put out of order. */
  static boolean hidesSeries(IExpr expr) {
    return expr instanceof ASTSeriesData series
        ? series.arg1().isAST() || SeriesData.hasVariableInTerms(series)
        : expr instanceof IAST call
            && call.exists(part -> part instanceof ASTSeriesData || hidesSeries(part));
  }

  /** The coefficient of (x - x0)^exponent, unless the O term hides it. */
  private static Optional<IExpr> term(ASTSeriesData series, IRational exponent) {
    IRational index = exponent.multiply((IRational) series.get(6));
    if (!index.isLT((IRational) series.get(5))) {
      return Optional.empty();
    }
    boolean stored = index.isInteger() && !index.isLT((IRational) series.get(4));
    return Optional.of(stored ? SeriesData.term(series, index.toIntDefault()) : F.C0);
  }

  /** CoefficientList[s, x] and CoefficientList[s, {x, ...}], up to the last nonzero known term. */
  static IExpr coefficientList(IAST call, Definitions definitions) {
    if (!call.isAST2() || !(operand(call, definitions) instanceof ASTSeriesData series)) {
      return F.NIL;
    }
    SeriesData data = SeriesData.of(series);
    if (call.arg2().isFree(data.variable())) {
      throw new UnsupportedInputException(
          "the terms of a series in " + data.variable() + " are listed by that variable");
    }
    if (!data.terms().isEmpty() && (data.start() < 0 || data.d() > 1)) {
      throw new NoAnswerException("the series has a negative or fractional exponent");
    }
    if (!call.arg2().equals(data.variable()) || !data.point().isZero()) {
      return call.setAtCopy(1, F.Expand(F.unaryAST1(S.Normal, series)));
    }
    int count = data.terms().isEmpty() ? 0 : data.start() + data.terms().argSize();
    return Lists.of(
        IntStream.range(0, count).mapToObj(k -> SeriesData.term(series, k)).toArray(IExpr[]::new));
  }
}
