package io.github.symjaseries.plugin.expand;

import io.github.symjaseries.core.error.UnsupportedInputException;
import io.github.symjaseries.plugin.coefficient.ComplexParts.Sign;
import io.github.symjaseries.plugin.convert.Excerpt;
import io.github.symjaseries.plugin.convert.Frame;
import io.github.symjaseries.plugin.convert.Result;
import io.github.symjaseries.plugin.graph.Analytic;
import io.github.symjaseries.plugin.graph.Evaluator;
import io.github.symjaseries.plugin.graph.Goal;
import io.github.symjaseries.plugin.graph.Lead;
import io.github.symjaseries.plugin.graph.Node;
import io.github.symjaseries.plugin.graph.Nodes;
import io.github.symjaseries.plugin.graph.Side;
import io.github.symjaseries.plugin.graph.Start;
import io.github.symjaseries.plugin.host.Calls;
import io.github.symjaseries.plugin.host.Numbers;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import org.matheclipse.core.expression.F;
import org.matheclipse.core.expression.S;
import org.matheclipse.core.interfaces.IAST;
import org.matheclipse.core.interfaces.IASTAppendable;
import org.matheclipse.core.interfaces.IExpr;
import org.matheclipse.core.interfaces.ISymbol;

/**
 * Integrate[f, {t, a, b}] along the straight path. Symja sees only integrals that are free of x,
 * and its values for those are checked numerically.
 *
 * <p>An integrand that is free of x is expanded at the ends of the range, where the limits move.
 * One that holds x is expanded with t as a parameter, if {@link Uniformity} allows.
 */
final class DefiniteIntegral {
  private final IAST call;
  private final IExpr integrand;
  private final ISymbol t;
  private final Reader reader;

  /** A limit as written, its graph, and its value at x0, which may be infinite. */
  private record End(IExpr written, Node node, IExpr start) {
    boolean moves() {
      return Nodes.valueOf(node).isEmpty();
    }

    Node step() {
      return new Start(false, start).rest(node);
    }
  }

  private DefiniteIntegral(IAST call, IExpr variable, Reader reader) {
    this.call = call;
    this.integrand = call.arg1();
    this.t = Frame.of(variable, F.C0).variable();
    this.reader = reader;
  }

  /** The graph of a call with one range. */
  static Node read(IAST call, IAST range, Reader reader) {
    DefiniteIntegral integral = new DefiniteIntegral(call, reader.evaluate(range.arg1()), reader);
    return integral.between(integral.end(range.arg2()), integral.end(range.arg3()));
  }

  private End end(IExpr limit) {
    IExpr written = reader.varies(limit) ? limit : reader.evaluate(limit);
    if (written.isDirectedInfinity() && written.isAST1()) {
      return new End(written, Nodes.constant(F.C0), written);
    }
    Node node = reader.read(written);
    return new End(
        written, node, Reader.valueAtPoint(node).orElseThrow(() -> refusal("a limit has a pole")));
  }

  private Node between(End a, End b) {
    if (!t.equals(reader.frame().variable()) && reader.varies(integrand)) {
      return termByTerm(a, b);
    }
    if (!a.moves() && !b.moves()) {
      return Nodes.constant(constant(explicit(integrand, t), t, a.start, b.start));
    }
    boolean meet = a.start.equals(b.start);
    if (!meet && !a.moves() && Nodes.holdsUnknown(b.node) && holdsUnknownAt(a.start)) {
      return piece(new End(b.written, b.node, a.start), true); // a solution has to start there
    }
    if (meet && !(a.moves() && b.moves())) {
      return b.moves() ? piece(b, true) : negated(piece(a, true));
    }
    if (!(Side.isReal(a.node) && Side.isReal(b.node))
        && !(meet && (Nodes.holdsUnknown(a.node) || Nodes.holdsUnknown(b.node)))) {
      return termByTerm(a, b); // the pieces are not in line, and might enclose a singularity
    }
    if (meet) {
      boolean crosses = direction(a) != direction(b) || !direction(a).isStrict();
      return Nodes.subtract(piece(b, crosses), piece(a, crosses));
    }
    return across(a, b);
  }

  private boolean holdsUnknownAt(IExpr point) {
    return Nodes.holdsUnknown(reader.in(Frame.of(t, point)).read(integrand));
  }

  /** The integral between the values at x0, and the pieces by which the real limits move. */
  private Node across(End a, End b) {
    IExpr f = explicit(integrand, t);
    IExpr singular = F.C0;
    List<Node> parts = new ArrayList<>();
    if (a.moves()) {
      boolean inwards =
          direction(a) == Sign.POSITIVE && reader.evaluate(F.Less(a.start, b.start)).isTrue();
      singular = inwards && !b.start.isDirectedInfinity() ? singularPart(a) : F.C0;
      parts.add(negated(piece(a, Numbers.isZero(singular))));
    }
    if (b.moves()) {
      parts.add(piece(b, true));
    }
    IExpr regular = reader.evaluate(F.Subtract(f, F.D(singular, t)));
    IExpr value = Calls.plus(constant(regular, t, a.start, b.start), F.subs(singular, t, b.start));
    parts.add(Nodes.constant(reader.evaluate(value)));
    return Nodes.sum(parts);
  }

  /** The unbounded terms of the antiderivative at an end, as an expression in t. */
  private IExpr singularPart(End end) {
    Frame frame = new Frame(t, end.start);
    Node primitive = Nodes.integral(reader.in(frame).read(integrand));
    Result<?, ?> terms = Evaluator.evaluate(primitive, new Goal.Through(0), BigInteger.ZERO);
    IASTAppendable sum = F.PlusAlloc(1);
    for (long k = terms.series().valuation(); k <= 0; k++) {
      IExpr exponent = F.QQ(k, terms.series().ramification()).normalize();
      IExpr power = k == 0 ? F.C1 : F.Power(frame.local(), exponent);
      sum.append(F.Times(frame.fromCoefficient(Lead.term(terms, k)), power));
    }
    return reader.evaluate(sum);
  }

  private static Sign direction(End end) {
    return Side.isReal(end.step()) ? Lead.of(end.step()).sign() : Sign.UNKNOWN;
  }

  /**
   * The antiderivative at a limit.
   *
   * @param definite whether it is the integral from the limit's value at x0, which must converge
   */
  private Node piece(End end, boolean definite) {
    UnaryOperator<Node> integral = definite ? Nodes::definiteIntegral : Nodes::integral;
    Frame frame = Frame.of(t, end.start);
    if (end.written.equals(reader.frame().variable())) {
      return integral.apply(reader.in(frame).read(integrand));
    }
    if (direction(end) == Sign.NEGATIVE) {
      Node backwards = Nodes.subtract(Nodes.constant(end.start), Nodes.variable());
      Node f = CompositionRules.at(integrand, frame, backwards, reader);
      return negated(Nodes.compose(integral.apply(f), negated(end.step())));
    }
    return definite && Analytic.isMonomial(end.step()) // its own path is straight
        ? CompositionRules.integralAt(integrand, frame, end.node, reader)
        : Nodes.compose(integral.apply(reader.in(frame).read(integrand)), end.step());
  }

  /** Limits that move are fixed first, by t = a + (b - a) s. */
  private Node termByTerm(End a, End b) {
    ISymbol s = F.Dummy("t");
    if (!a.moves() && !b.moves()) {
      return termByTerm(explicit(integrand, s), s, a.start, b.start);
    }
    if (a.start.isDirectedInfinity() || b.start.isDirectedInfinity()) {
      throw refusal("its range is infinite");
    }
    IExpr length = Calls.plus(b.written, F.Times(F.CN1, a.written));
    IExpr f = explicit(integrand, Calls.plus(a.written, F.Times(length, s)));
    return termByTerm(F.Times(length, f), s, F.C0, F.C1);
  }

  /** The factors of f that are free of s stay outside, and those free of x are not expanded. */
  private Node termByTerm(IExpr f, ISymbol s, IExpr from, IExpr to) {
    Node outside = reader.read(factors(f, g -> g.isFree(s)));
    IExpr weight = factors(f, g -> !g.isFree(s) && !reader.varies(g));
    IExpr rest = factors(f, g -> !g.isFree(s) && reader.varies(g));
    if (rest.isFree(s)) {
      return Nodes.multiply(outside, Nodes.constant(constant(weight, s, from, to)));
    }
    if (new Uniformity(s, from, to, reader).holdsFor(weight, rest)) {
      Node series = reader.read(rest);
      if (Nodes.holdsUnknown(series)) {
        throw refusal("an unknown stands inside a function of " + t);
      }
      return Nodes.multiply(
          outside, Nodes.coefficientwise(series, c -> constant(F.Times(weight, c), s, from, to)));
    }
    if (!rest.isPlus()) {
      throw refusal("the integrand is not shown to be regular on a finite range");
    }
    List<Node> parts =
        ((IAST) rest).stream().map(g -> termByTerm(F.Times(weight, g), s, from, to)).toList();
    return Nodes.multiply(outside, Nodes.sum(parts));
  }

  /** The product of those factors of f that pass a test. */
  private static IExpr factors(IExpr f, Predicate<IExpr> test) {
    if (!f.isTimes()) {
      return test.test(f) ? f : F.C1;
    }
    IASTAppendable product = F.TimesAlloc(f.size());
    ((IAST) f)
        .stream().map(g -> factors(g, test)).filter(g -> !g.equals(F.C1)).forEach(product::append);
    return product.oneIdentity1();
  }

  /** The expression with its definitions unfolded around each t, and a value in place of that. */
  private IExpr explicit(IExpr expr, IExpr value) {
    if (!Reader.mentions(expr, t)) {
      return reader.varies(expr) ? expr : reader.evaluate(expr);
    }
    IExpr resolved = reader.resolve(expr);
    if (resolved.isAST(S.Sqrt, 2)) {
      resolved = F.Power(resolved.first(), F.C1D2);
    } else if (resolved.isAST(S.Exp, 2)) {
      resolved = F.Power(S.E, resolved.first());
    }
    if (CompositionRules.isFunctionOfValues(resolved)) {
      return ((IAST) resolved).map(part -> explicit(part, value), 1);
    }
    boolean inner = !t.equals(reader.frame().variable()) && reader.varies(resolved);
    if (inner
        || !resolved.isFree(S.Integrate, true)
        || reader.definitions().mentionsSeries(resolved)) {
      throw refusal("its integrand holds " + Excerpt.of(resolved));
    }
    return F.subs(reader.evaluate(resolved), t, value);
  }

  /** An integral that is free of x. */
  private IExpr constant(IExpr integrand, ISymbol s, IExpr from, IExpr to) {
    return new ConstantIntegral(reader.evaluate(integrand), s, from, to).confirmedValue();
  }

  private static Node negated(Node f) {
    return Nodes.multiply(Nodes.constant(F.CN1), f);
  }

  private UnsupportedInputException refusal(String cause) {
    return new UnsupportedInputException(
        "there is no rule for the series of " + Excerpt.of(call) + ", as " + cause);
  }
}
