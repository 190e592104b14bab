package io.github.symjaseries.plugin.special;

import static io.github.symjaseries.plugin.special.Formulas.combination;
import static io.github.symjaseries.plugin.special.Formulas.plus;
import static io.github.symjaseries.plugin.special.Formulas.reciprocal;
import static io.github.symjaseries.plugin.special.Formulas.square;
import static io.github.symjaseries.plugin.special.Formulas.times;
import static io.github.symjaseries.plugin.special.Formulas.value;

import io.github.symjaseries.core.error.UnsupportedInputException;
import io.github.symjaseries.plugin.graph.Analytic;
import io.github.symjaseries.plugin.graph.Factored;
import io.github.symjaseries.plugin.graph.Node;
import io.github.symjaseries.plugin.graph.Nodes;
import io.github.symjaseries.plugin.graph.Start;
import java.util.List;
import org.matheclipse.core.expression.F;
import org.matheclipse.core.interfaces.IExpr;

/**
 * The circular and the hyperbolic functions, without complex numbers. The addition theorems take
 * out the constant term. What remains is a hypergeometric series for a monomial, and otherwise
 * comes from an exponential or from the tangent of the half angle, in O(n log n).
 */
public enum Trigonometry {
  CIRCULAR(1),
  HYPERBOLIC(-1);

  /** The s in cos^2 + s sin^2 = 1. */
  private final int sign;

  Trigonometry(int sign) {
    this.sign = sign;
  }

  private record Pair(Node sine, Node cosine) {}

  public Node sin(Node f) {
    return Start.choose(f, start -> pair(f, start).sine);
  }

  public Node cos(Node f) {
    return Start.choose(f, start -> pair(f, start).cosine);
  }

  public Node tan(Node f) {
    return Start.choose(f, start -> ratio(f, start, false));
  }

  public Node cot(Node f) {
    return Start.choose(f, start -> ratio(f, start, true));
  }

  public Node sec(Node f) {
    return reciprocal(cos(f));
  }

  public Node csc(Node f) {
    return reciprocal(sin(f));
  }

  /** sin(f)/f. */
  public Node sinc(Node f) {
    return Start.choose(
        f, start -> start.vanishes() ? even(F.C3D2, f) : Nodes.divide(pair(f, start).sine, f));
  }

  private Node ratio(Node f, Start start, boolean inverted) {
    if (this == CIRCULAR && start.vanishes() && !Analytic.isMonomial(f)) {
      return inverted ? reciprocal(tangent(f)) : tangent(f);
    }
    Pair pair = pair(f, start);
    return inverted ? Nodes.divide(pair.cosine, pair.sine) : Nodes.divide(pair.sine, pair.cosine);
  }

  private Pair pair(Node f, Start start) {
    if (start.isPole()) {
      throw new UnsupportedInputException(
          "a circular or hyperbolic function of a pole is an essential singularity");
    }
    Pair rest = vanishing(start.rest(f));
    if (start.vanishes()) {
      return rest;
    }
    IExpr c = start.coefficient();
    IExpr sine = this == CIRCULAR ? F.Sin(c) : F.Sinh(c);
    IExpr cosine = this == CIRCULAR ? F.Cos(c) : F.Cosh(c);
    return new Pair(
        combination(sine, rest.cosine, cosine, rest.sine),
        combination(cosine, rest.cosine, F.Times(F.ZZ(-sign), sine), rest.sine));
  }

  /** Each cosine is 1 plus a product, which is known further than a truncated u is. */
  private Pair vanishing(Node u) {
    if (Analytic.isMonomial(u)) {
      return new Pair(Nodes.multiply(u, even(F.C3D2, u)), even(F.C1D2, u));
    }
    if (this == HYPERBOLIC && !Factored.of(u).hasConstant()) {
      Node up = plus(F.CN1, Nodes.exp(u));
      Node down = plus(F.CN1, Nodes.exp(times(F.CN1, u)));
      return new Pair(
          times(F.C1D2, Nodes.subtract(up, down)),
          plus(F.C1, times(F.CN1D2, Nodes.multiply(up, down))));
    }
    Node t = tangent(times(F.C1D2, u));
    Node sine = Nodes.divide(times(F.C2, t), plus(F.C1, times(F.ZZ(sign), square(t))));
    return new Pair(sine, plus(F.C1, times(F.ZZ(-sign), Nodes.multiply(t, sine))));
  }

  /** 0F1(; b; -s u^2/4): the cosine for b = 1/2, and the sine over u for b = 3/2. */
  private Node even(IExpr b, Node u) {
    return new Hypergeometric(List.of(), List.of(b)).of(times(F.QQ(-sign, 4), square(u)));
  }

  private Node tangent(Node u) {
    Factored angle = Factored.of(u);
    IExpr square = value(F.Times(F.ZZ(sign), F.Sqr(angle.constant())));
    return angle.times(Analytic.tangent(angle.rest(), square));
  }
}
