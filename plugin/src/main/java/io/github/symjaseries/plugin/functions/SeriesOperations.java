package io.github.symjaseries.plugin.functions;

import io.github.symjaseries.core.error.NoAnswerException;
import io.github.symjaseries.core.error.UnsupportedInputException;
import io.github.symjaseries.plugin.convert.BadCallException;
import io.github.symjaseries.plugin.convert.Excerpt;
import io.github.symjaseries.plugin.expand.Definitions;
import io.github.symjaseries.plugin.host.Hooks;
import io.github.symjaseries.plugin.host.SeriesData;
import io.github.symjaseries.plugin.host.Symbols;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.matheclipse.core.eval.EvalEngine;
import org.matheclipse.core.expression.ASTSeriesData;
import org.matheclipse.core.expression.F;
import org.matheclipse.core.expression.S;
import org.matheclipse.core.interfaces.IAST;
import org.matheclipse.core.interfaces.IExpr;
import org.matheclipse.core.interfaces.ISymbol;

/**
 * Symja's operations on a {@code SeriesData}, answered by the plugin, since Symja's own are wrong
 * at poles, for fractional exponents and in their O terms.
 */
final class SeriesOperations {
  private static final Map<IExpr, FunctionEvaluator> BY_HEAD =
      Map.ofEntries(
          entry(S.Plus, SeriesOperations::combine),
          entry(S.Subtract, SeriesOperations::combine),
          entry(S.Times, SeriesOperations::combine),
          entry(S.Divide, SeriesOperations::combine),
          entry(S.Minus, SeriesOperations::expand),
          entry(S.Power, SeriesOperations::expand),
          entry(S.InverseSeries, SeriesOperations::expand),
          entry(S.ComposeSeries, SeriesOperations::expand),
          entry(S.Series, SeriesOperations::cut),
          entry(S.D, SeriesOperations::calculus),
          entry(S.Integrate, SeriesOperations::calculus),
          entry(S.Equal, SeriesOperations::compare),
          entry(S.Unequal, SeriesOperations::compare),
          entry(S.Exponent, Extraction::exponent),
          entry(S.Coefficient, Extraction::coefficient),
          entry(S.CoefficientList, Extraction::coefficientList),
          entry(S.SeriesCoefficient, Extraction::seriesCoefficient));

  /** Answers a call with all the terms that it determines. */
  static final FunctionEvaluator EXPANSION = new FunctionEvaluator(SeriesOperations::expand);

  private SeriesOperations() {}

  private static Map.Entry<IExpr, FunctionEvaluator> entry(
      ISymbol head, BiFunction<IAST, Definitions, IExpr> value) {
    return Map.entry(head, new FunctionEvaluator(value));
  }

  static void register() {
    Hooks.onArgument(S.SeriesData, SeriesOperations::answer);
    Hooks.onCall(S.SeriesData, SeriesOperations::value);
    Hooks.onCall(S.Integrate, SeriesOperations::integrate);
    Stream.of(S.Coefficient, S.CoefficientList, S.SeriesCoefficient)
        .forEach(h -> Hooks.onCall(h, SeriesOperations::extract));
    Hooks.onCall(S.TeXForm, SeriesOperations::tex);
  }

  /** The value of a call with a series among its arguments, or NIL if it is left to Symja. */
  static IExpr answer(IAST call, EvalEngine engine) {
    FunctionEvaluator evaluator = BY_HEAD.get(call.head());
    if (evaluator == null || call.exists(SeriesOperations::isLeftToSymja)) {
      return F.NIL;
    }
    return evaluator.evaluate(engine.isNumericMode() ? withExactExponents(call) : call, engine);
  }

  /** Symja's {@code Series} also expands at points that the plugin does not take. */
  private static boolean isLeftToSymja(IExpr expr) {
    return expr.isAST(S.SeriesData)
        && expr.size() > 2
        && (expr.second().isDirectedInfinity() || expr.second().isInexactNumber());
  }

  /** Beside a float, Symja turns s^2 into s^2.0 and s^(1/2) into s^0.5. */
  private static IAST withExactExponents(IAST call) {
    if (call instanceof ASTSeriesData || call.isEvalFlagOn(IAST.BUILT_IN_EVALED)) {
      return call;
    }
    IAST exact = call.map(part -> part instanceof IAST c ? withExactExponents(c) : part, 1);
    return exact.isPower() && exact.exponent().isInexactNumber() && !exact.base().isNumber()
        ? exact.setAtCopy(2, EvalEngine.get().evaluateNonNumeric(F.Rationalize(exact.exponent())))
        : exact;
  }

  private static IExpr value(IAST call, Function<IAST, IExpr> symja) {
    if (isLeftToSymja(call) || call.isEmpty() || call.arg1().isNumber()) {
      return symja.apply(call);
    }
    Optional<SeriesData> data = SeriesData.ofCall(call);
    if (data.filter(SeriesData::hasVariableInTerms).isPresent()) {
      return EXPANSION.evaluate(call, EvalEngine.get());
    }
    return data.map(SeriesData::toExpr).orElseGet(() -> symja.apply(call));
  }

  /** All the terms that the series in an expression determine. */
  static IExpr expand(IExpr expr, Definitions definitions) {
    if (definitions.frameOf(expr).isEmpty()) {
      throw new BadCallException("the variable of " + Excerpt.of(expr) + " is not clear");
    }
    return ExpansionFunctions.EXPAND.apply(F.List(expr), definitions);
  }

  /** Series[s, range] in the variable of s. Symja's own drops a pole. */
  private static IExpr cut(IAST call, Definitions definitions) {
    return call.isAST2() && call.arg2().isList3() && call.arg2().first().equals(call.arg1().first())
        ? ExpansionFunctions.EXPAND.apply(call, definitions)
        : F.NIL;
  }

  /**
   * A sum or product. It stays as it is, with no message, if an operand is no series, as Exp[1/x]
   * is not, or holds an undefined function A[x], which an equation may be about to solve for.
   */
  private static IExpr combine(IAST call, Definitions definitions) {
    if (call.isTimes() && call.contains(F.C0)) {
      return F.C0;
    }
    if (hasUnknown(call)) {
      return FunctionEvaluator.refused(call);
    }
    try {
      return expand(call, definitions);
    } catch (BadCallException | UnsupportedInputException e) {
      return FunctionEvaluator.refused(call);
    } catch (NoAnswerException e) {
      if (call.isAST(S.Divide)) {
        throw e;
      }
      return FunctionEvaluator.refused(call);
    }
  }

  private static boolean hasUnknown(IAST call) {
    Set<IExpr> variables =
        call.stream()
            .filter(ASTSeriesData.class::isInstance)
            .map(IExpr::first)
            .collect(Collectors.toSet());
    Predicate<IExpr> unknown =
        part ->
            part.isAST()
                && !part.head().isBuiltInSymbol()
                && !part.isFree(variables::contains, false);
    return call.exists(e -> !(e instanceof ASTSeriesData) && !e.isFree(unknown, false));
  }

  /** A derivative or an integral. By a parameter, it is taken of each term. */
  private static IExpr calculus(IAST call, Definitions definitions) {
    if (call.argSize() < 2 || !(call.arg1() instanceof ASTSeriesData series)) {
      return F.NIL;
    }
    if (call.argSize() > 2) { // the last range of an integral is the innermost
      IExpr inner = F.binaryAST2(call.head(), series, call.last());
      return call.most().setAtCopy(1, inner);
    }
    SeriesData data = SeriesData.of(series);
    if (call.arg2().isList1() && call.arg2().first() instanceof IAST gradient) {
      return gradient.map(by -> call.setAtCopy(2, by), 1);
    }
    IExpr by = call.arg2().isList() ? call.arg2().first() : call.arg2();
    if (by.isAST() && by.equals(data.variable())) { // Symja finds f' by differentiating f[#] by #
      ISymbol t = F.Dummy("t");
      return F.subs(definitions.evaluate(F.subs(call, by, t)), t, by);
    }
    boolean termwise = call.arg2().isFree(data.variable()) && data.local().isFree(by);
    return termwise
        ? data.map(term -> definitions.evaluate(call.setAtCopy(1, term))).toExpr()
        : expand(call, definitions);
  }

  /** Integrate holds its arguments, so the up-value does not see a series that has a name. */
  private static IExpr integrate(IAST call, Function<IAST, IExpr> symja) {
    EvalEngine engine = EvalEngine.get();
    if (!new Definitions(engine, Catalogue.RULES).mentionsSeries(call.arg1())) {
      return symja.apply(call);
    }
    IAST ready = call.map(engine::evaluate, 1);
    if (ready.arg1() instanceof ASTSeriesData && !isLeftToSymja(ready.arg1())) {
      return call.isEvalFlagOn(IAST.BUILT_IN_EVALED) ? F.NIL : answer(ready, engine);
    }
    return symja.apply(ready);
  }

  /** The up-value does not see a series inside a function, as in Coefficient[Log[1 + s], x]. */
  private static IExpr extract(IAST call, Function<IAST, IExpr> symja) {
    if (!call.arg1().isFree(part -> part.isAST() && Symbols.isOwn(part.head()), false)) {
      return F.NIL; // a refused call is no constant
    }
    if (!call.isAST(S.SeriesCoefficient)
        && FunctionEvaluator.running().filter(now -> now.holdsUnknown(call.arg1())).isPresent()) {
      throw new UnsupportedInputException(
          call.head()
              + " would take an unknown for a constant; write its derivatives at the point");
    }
    if (call.arg1().isList() || !Extraction.hidesSeries(call.arg1())) {
      return symja.apply(call);
    }
    return answer(call, EvalEngine.get());
  }

  /** Compares through the common order. A difference that holds a parameter decides nothing. */
  private static IExpr compare(IAST call, Definitions definitions) {
    if (call.argSize() != 2) {
      return call.isAST(S.Equal) && call.argSize() > 2
          ? F.And(F.Equal(call.arg1(), call.arg2()), call.rest())
          : FunctionEvaluator.refused(call);
    }
    if (call.exists(side -> side.isList()) || hasUnknown(call)) {
      return FunctionEvaluator.refused(call);
    }
    IExpr report;
    try {
      report = CheckingFunctions.COMPARE.apply(call, definitions);
    } catch (BadCallException | UnsupportedInputException e) {
      return FunctionEvaluator.refused(call);
    }
    boolean equal = lookUp(report, "Equal").isTrue();
    boolean decided =
        equal
            || F.eval(F.Subtract(lookUp(report, "Left"), lookUp(report, "Right")))
                .isFree(IExpr::isVariable, false);
    return decided ? F.booleSymbol(equal == call.isAST(S.Equal)) : FunctionEvaluator.refused(call);
  }

  private static IExpr lookUp(IExpr report, String key) {
    return F.eval(F.binaryAST2(S.Lookup, report, F.stringx(key)));
  }

  /** Each series becomes a sum with an O term, which is held while Symja sets it. */
  private static IExpr tex(IAST call, Function<IAST, IExpr> symja) {
    IExpr value = EvalEngine.get().evaluate(call.arg1());
    IExpr sums =
        F.subst(
            value, part -> part instanceof ASTSeriesData s ? SeriesData.of(s).display() : F.NIL);
    return symja.apply(call.setAtCopy(1, value.isFreeAST(S.SeriesData) ? value : F.HoldForm(sums)));
  }
}
