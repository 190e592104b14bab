package io.github.symjaseries.plugin.verify.witness;

import io.github.symjaseries.plugin.convert.Frame;
import io.github.symjaseries.plugin.host.Calls;
import io.github.symjaseries.plugin.verify.KnownTerms;
import io.github.symjaseries.plugin.verify.NoOpinionException;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import org.matheclipse.core.expression.F;
import org.matheclipse.core.interfaces.IAST;
import org.matheclipse.core.interfaces.IExpr;
import org.matheclipse.core.interfaces.ISymbol;

/**
 * Truncated series, lists and long polynomials as short expressions.
 *
 * <p>An O term becomes one more term, whose coefficient is a multiple of a marker. The marker names
 * the variable and point of the series and shows where its known terms end. In a check it is given
 * a value, so a term that the input does not determine is seen to be wrong.
 */
final class Truncations {
  /** Stands in a list for a term that was not worked out. */
  static final ISymbol OMITTED = F.Dummy("omitted");

  /** Polynomials up to this length are never cut. */
  private static final int SHORT = 4;

  private final Translation translation;
  private final Map<Frame, ISymbol> markers = new LinkedHashMap<>();
  private long orderTerms;

  Truncations(Translation translation) {
    this.translation = translation;
  }

  /** O[x - x0] or O[x, x0], with the exponent as a third argument if there is one. */
  IExpr orderTerm(IAST call) {
    IExpr local = F.eval(call.isAST1() ? call.arg1() : F.Subtract(call.arg1(), call.arg2()));
    IExpr x = local.isPlus() ? ((IAST) local).select(IExpr::isVariable).last() : local;
    Frame frame = Frame.of(x, F.eval(F.Subtract(x, local)));
    return orderTerm(frame, call.isAST3() ? call.arg3() : F.C1);
  }

  /** Each O term has a multiple of its own, so that two do not cancel. */
  IExpr orderTerm(Frame frame, IExpr exponent) {
    orderTerms++;
    IExpr multiple = F.ZZ(orderTerms * orderTerms * orderTerms + 12);
    return F.Times(multiple, marker(frame), F.Power(frame.local(), exponent));
  }

  private ISymbol marker(Frame frame) {
    return markers.computeIfAbsent(frame, f -> F.Dummy("marker$" + markers.size()));
  }

  /** The variable and point of a truncated series in a value. */
  Optional<Frame> frameOf(IExpr value) {
    return markers.keySet().stream().filter(f -> !value.isFree(marker(f))).findFirst();
  }

  /** The value as a judge takes it, with some value for the unknown terms. */
  IExpr completed(IExpr value) {
    NoOpinionException.unless(value.isFree(OMITTED));
    return Interception.upwards(
        Interception.plain(value), part -> markers.containsValue(part) ? F.C1 : part);
  }

  /** f with g for its variable, which is x unless f is a truncated series in another one. */
  IExpr substitute(IExpr f, ISymbol x, IExpr g) {
    Optional<Frame> own = frameOf(f);
    IExpr moved = own.map(frame -> F.subs(f, marker(frame), marker(translation.frame()))).orElse(f);
    return F.subs(moved, own.map(Frame::variable).orElse(x), g);
  }

  /** The six parts of a {@code SeriesData}. */
  IExpr data(IAST call) {
    Frame frame = Frame.of(call.arg1(), call.arg2());
    IAST terms = (IAST) call.arg3();
    int start = call.arg4().toIntDefault();
    int order = call.arg5().toIntDefault();
    int d = call.argSize() == 6 ? call.last().toIntDefault() : 1;
    int count = Math.max(0, Math.min(terms.argSize(), order - start));
    KnownTerms f = new KnownTerms(k -> terms.get(k + 1), start, count, d, order);
    return series(f.through(reach(depthIn(frame), start / d)), frame);
  }

  /** Terms from outside, with their O term. */
  IExpr series(KnownTerms f, Frame frame) {
    IExpr end = orderTerm(frame, F.QQ(f.order(), f.d()).normalize());
    return Calls.plus(translation.value(translation.rewrite(f.toPolynomial(frame))), end);
  }

  /** How many terms are kept of a series. In another variable, later terms are no smaller. */
  int depthIn(Frame frame) {
    int depth = translation.depth();
    return frame.equals(translation.frame()) ? depth : Math.max(depth, translation.judge().reach());
  }

  /** The terms of a value that its truncated parts determine, through x^n at most. */
  KnownTerms determined(IExpr value, int n) {
    return translation.terms(value, n).until(term -> frameOf(term).isPresent());
  }

  /** A call of Symja's whose first argument loses its O term. */
  IExpr onNormal(IAST call) {
    IExpr f = call.arg1();
    if (f.isList()) {
      return ((IAST) f).map(entry -> onNormal(call.setAtCopy(1, entry)), 1);
    }
    Optional<Frame> own = frameOf(f);
    if (own.isEmpty()) {
      return call;
    }
    int depth = depthIn(own.get());
    KnownTerms terms = translation.in(own.get(), depth, () -> determined(f, depth));
    return call.setAtCopy(1, translation.rewrite(terms.toPolynomial(own.get())));
  }

  /** The value of an argument of a function, where a list stands for a polynomial. */
  IExpr operand(IExpr code) {
    IExpr value = translation.value(code);
    if (!(value instanceof IAST list && list.isList())) {
      return Interception.upwards(value, part -> part.isPlus() ? shorten((IAST) part) : part);
    }
    int omitted = list.indexOf(OMITTED);
    int count = omitted > 0 ? omitted - 1 : list.argSize();
    if (translation.frame().point().isZero()) {
      int valuation = Math.max(0, list.indexOf(term -> !Interception.exact(term).isZero()) - 1);
      count = Math.min(count, reach(translation.depth(), valuation) + 1);
    }
    return new KnownTerms(k -> Interception.exact(list.get(k + 1)), 0, count, 1, count)
        .toPolynomial(new Frame(translation.frame().variable(), F.C0));
  }

  /** A division by a series of valuation v needs 2v more of its terms. */
  private static int reach(int depth, int valuation) {
    return depth + 2 * Math.abs(valuation);
  }

  /** A sum without its high monomials. */
  IAST shorten(IAST sum) {
    if (sum.argSize() <= SHORT || !translation.frame().point().isZero()) {
      return sum;
    }
    int reach = reach(translation.depth(), sum.stream().mapToInt(this::degree).min().orElseThrow());
    return sum.select(term -> degree(term) <= reach || frameOf(term).isPresent());
  }

  /** The k of a term c x^k, and 0 for a term of another form. */
  private int degree(IExpr term) {
    ISymbol x = translation.frame().variable();
    IAST varying = term.isTimes() ? ((IAST) term).select(f -> !f.isFree(x)) : F.List(term);
    IExpr power = varying.argSize() == 1 ? varying.arg1() : F.C1;
    if (power.isPower() && power.base().equals(x)) {
      return power.exponent().toIntDefault(0);
    }
    return power.equals(x) ? 1 : 0;
  }
}
