package io.github.symjaseries.plugin.expand;

import io.github.symjaseries.core.error.UnsupportedInputException;
import io.github.symjaseries.plugin.coefficient.Constants;
import io.github.symjaseries.plugin.convert.Excerpt;
import io.github.symjaseries.plugin.convert.Frame;
import io.github.symjaseries.plugin.graph.Node;
import io.github.symjaseries.plugin.graph.Nodes;
import io.github.symjaseries.plugin.host.Calls;
import io.github.symjaseries.plugin.host.Numbers;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.matheclipse.core.eval.EvalEngine;
import org.matheclipse.core.expression.F;
import org.matheclipse.core.expression.S;
import org.matheclipse.core.interfaces.IAST;
import org.matheclipse.core.interfaces.IASTAppendable;
import org.matheclipse.core.interfaces.IExpr;
import org.matheclipse.core.interfaces.ISymbol;

/** The rules for derivatives, integrals and limits. Symja sees none that holds the variable. */
final class CalculusRules {
  /** Heads without a cut, whose limits are the same from all sides. */
  private static final Set<IExpr> MEROMORPHIC =
      Set.of(
          S.Plus, S.Times, S.Sin, S.Cos, S.Tan, S.Cot, S.Sec, S.Csc, S.Sinh, S.Cosh, S.Tanh,
          S.Coth);

  private CalculusRules() {}

  /**
   * D[f, x], D[f, {x, k}] and D[f, x, x, ...]. A derivative by a parameter is taken term by term.
   */
  static Node derivative(IAST call, Reader reader) {
    Rules.requireArguments(call, 2, Integer.MAX_VALUE);
    Node f = reader.read(call.arg1());
    for (int i = 2; i < call.size(); i++) {
      IExpr by = reader.evaluate(call.get(i));
      IExpr variable = by.isList2() ? by.first() : by;
      int count = by.isList2() ? by.second().toIntDefault() : 1;
      if (count < 0) {
        throw noRule(call);
      }
      if (reader.frame().variable().equals(variable)) {
        for (int k = 0; k < count; k++) {
          f = Nodes.derivative(f);
        }
      } else {
        requireParameter(variable, f, call, reader);
        f = Nodes.coefficientwise(f, c -> derivative(c, by, call));
      }
    }
    return f;
  }

  private static IExpr derivative(IExpr coefficient, IExpr by, IAST call) {
    IExpr value = EvalEngine.get().evalQuiet(F.D(coefficient, by));
    if (!value.isFree(S.D, true)) {
      throw noRule(call);
    }
    return value;
  }

  /**
   * Integrate[f, x], which has no constant term; the same by a parameter in which f is a
   * polynomial; and definite integrals. Of several ranges the last is the innermost.
   */
  static Node integral(IAST call, Reader reader) {
    if (Rules.requireArguments(call, 2, Integer.MAX_VALUE).argSize() > 2) {
      if (call.last().isRuleAST()) {
        throw noRule(call);
      }
      IExpr inner = F.binaryAST2(S.Integrate, call.arg1(), call.last());
      return integral(call.most().setAtCopy(1, inner), reader);
    }
    IExpr over = reader.resolve(call.arg2());
    if (over.isList3()) {
      return DefiniteIntegral.read(call, (IAST) over, reader);
    }
    Node f = reader.read(call.arg1());
    if (reader.frame().variable().equals(over)) {
      return Nodes.integral(f);
    }
    ISymbol t = requireParameter(over, f, call, reader);
    if (!isPolynomial(call.arg1(), t, reader)) {
      throw noRule(call); // the constant of integration could be any function of x
    }
    return Nodes.coefficientwise(f, c -> primitiveOfPolynomial(c, t));
  }

  private static boolean isPolynomial(IExpr expr, ISymbol t, Reader reader) {
    if (!Reader.mentions(expr, t)) {
      return true;
    }
    IExpr f = reader.resolve(expr);
    if (f.isPower() && f.exponent().isInteger() && f.exponent().isPositive()) {
      return isPolynomial(f.base(), t, reader);
    }
    return f.equals(t)
        || ((f.isPlus() || f.isTimes()) && ((IAST) f).forAll(g -> isPolynomial(g, t, reader)));
  }

  /** The antiderivative that vanishes at t = 0. Symja's Integrate takes seconds to load. */
  static IExpr primitiveOfPolynomial(IExpr p, ISymbol t) {
    IAST terms = (IAST) Constants.evaluate(F.binaryAST2(S.CoefficientList, p, t));
    IASTAppendable sum = F.PlusAlloc(terms.size());
    for (int k = 1; k < terms.size(); k++) {
      sum.append(F.Times(F.QQ(1, k), terms.get(k), F.Power(t, F.ZZ(k))));
    }
    return Constants.evaluate(sum);
  }

  private static ISymbol requireParameter(IExpr variable, Node f, IAST call, Reader reader) {
    if (!(variable instanceof ISymbol t)
        || t.isBuiltInSymbol()
        || !reader.frame().point().isFree(t)
        || Nodes.holdsUnknown(f)) {
      throw noRule(call);
    }
    return t;
  }

  /**
   * Limit[f, t -> c]: the constant term of the series in t from both sides, with x as a parameter.
   */
  static Node limit(IAST call, Reader reader) {
    IExpr rule = reader.evaluate(Rules.requireArguments(call, 2, Integer.MAX_VALUE).arg2());
    if (!rule.isRuleAST() || reader.definitions().mentionsSeries(call)) {
      throw noRule(call);
    }
    if (rule.first().equals(reader.frame().variable()) && !reader.varies(rule.second())) {
      return reader.readBySymja(call); // a constant, in which x is a bound name
    }
    if (!call.isAST2() || !call.arg1().isFree(S.Integrate, true)) {
      throw noRule(call);
    }
    ISymbol u = F.Dummy("u");
    IExpr c = rule.second();
    List<IExpr> paths =
        c.isDirectedInfinity()
            ? List.of(F.Divide(c.first(), u))
            : List.of(Calls.plus(c, u), F.Subtract(c, u));
    IExpr f = reader.evaluate(call.arg1());
    Reader near = reader.in(new Frame(u, F.C0));
    List<IExpr> limits = new ArrayList<>();
    for (IExpr path : paths) {
      IExpr g = F.subs(f, rule.first(), path);
      if (!g.isFree(part -> mayMeetCut(part, near, reader), false)) {
        throw noRule(call);
      }
      limits.add(Reader.valueAtPoint(near.read(g)).orElseThrow(() -> noRule(call)));
    }
    if (limits.stream().distinct().count() > 1) {
      throw noRule(call);
    }
    return reader.read(limits.get(0));
  }

  /** A parameter is taken to lie off every cut, which x, being just above x0, need not. */
  private static boolean mayMeetCut(IExpr part, Reader near, Reader reader) {
    if (!(part instanceof IAST call)
        || MEROMORPHIC.contains(call.head())
        || (call.isPower() && call.exponent().isInteger())
        || !near.varies(call)) {
      return false;
    }
    return (call.isPower() ? F.List(call.base()) : call)
        .exists(
            argument ->
                reader.varies(argument)
                    && Reader.valueAtPoint(near.read(argument))
                        .filter(value -> !Numbers.isZero(value) && !reader.varies(value))
                        .isEmpty());
  }

  private static UnsupportedInputException noRule(IAST call) {
    return new UnsupportedInputException("there is no rule for the series of " + Excerpt.of(call));
  }
}
