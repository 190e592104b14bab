package io.github.symjaseries.plugin.special;

import static io.github.symjaseries.plugin.special.Formulas.plus;
import static io.github.symjaseries.plugin.special.Formulas.reciprocal;
import static io.github.symjaseries.plugin.special.Formulas.square;
import static io.github.symjaseries.plugin.special.Formulas.times;
import static io.github.symjaseries.plugin.special.Formulas.value;

import io.github.symjaseries.core.error.UnsupportedInputException;
import io.github.symjaseries.plugin.graph.Node;
import io.github.symjaseries.plugin.graph.Nodes;
import io.github.symjaseries.plugin.graph.Start;
import io.github.symjaseries.plugin.host.Numbers;
import org.hipparchus.fraction.BigFraction;
import org.matheclipse.core.expression.F;
import org.matheclipse.core.expression.S;
import org.matheclipse.core.interfaces.IExpr;

/**
 * The inverse circular and hyperbolic functions. Where the value at the point is finite, each is
 * that value plus the integral of an algebraic function. Elsewhere it is written with logarithms.
 * Roots and logarithms take their principal values for x &gt; 0, and so these functions do.
 */
public enum InverseTrigonometry {
  SINE,
  COSINE,
  TANGENT,
  HYPERBOLIC_SINE,
  HYPERBOLIC_COSINE,
  HYPERBOLIC_TANGENT;

  private static final BigFraction MINUS_HALF = BigFraction.ONE_HALF.negate();

  /** The function of f. */
  public Node of(Node f) {
    return Start.choose(f, start -> formula(f, start, F.unaryAST1(head(), start.coefficient())));
  }

  /** The function of 1/f, which Symja writes with a head of its own, such as ArcCot. */
  public Node ofReciprocal(IExpr ownHead, Node f) {
    Node g = reciprocal(f);
    return Start.choose(
        g,
        start -> {
          IExpr c = start.coefficient();
          return formula(
              g,
              start,
              Numbers.isZero(c) ? F.unaryAST1(head(), c) : F.unaryAST1(ownHead, F.Power(c, F.CN1)));
        });
  }

  /** The angle of the point (x, y), in the right half-plane. */
  public static Node angle(Node x, Node y) {
    return Start.chooseByLeadingCoefficient(
        x,
        leading -> {
          if (!Formulas.holds(F.Greater(leading, F.C0))) {
            throw new UnsupportedInputException(
                "the first of two arguments of ArcTan must be positive");
          }
          return TANGENT.of(Nodes.divide(y, x));
        });
  }

  private IExpr head() {
    return switch (this) {
      case SINE -> S.ArcSin;
      case COSINE -> S.ArcCos;
      case TANGENT -> S.ArcTan;
      case HYPERBOLIC_SINE -> S.ArcSinh;
      case HYPERBOLIC_COSINE -> S.ArcCosh;
      case HYPERBOLIC_TANGENT -> S.ArcTanh;
    };
  }

  private Node formula(Node f, Start start, IExpr valueAtPoint) {
    IExpr c = start.coefficient();
    if (this == TANGENT && start.isPole()) {
      IExpr limit = F.Times(F.C1D2, S.Pi, F.Divide(F.Sqrt(F.Sqr(c)), c));
      return plus(limit, times(F.CN1, of(reciprocal(f))));
    }
    boolean logarithmic =
        (this == TANGENT && value(F.Sqr(c)).isMinusOne())
            || (this == HYPERBOLIC_TANGENT && value(F.Sqr(c)).isOne());
    return start.isPole() || logarithmic
        ? byLogarithms(f)
        : Formulas.primitive(valueAtPoint, f, slope(f));
  }

  private Node slope(Node f) {
    return switch (this) {
      case SINE -> Nodes.power(onePlusSquare(F.CN1, f), MINUS_HALF);
      case COSINE -> times(F.CN1, SINE.slope(f));
      case TANGENT -> reciprocal(onePlusSquare(F.C1, f));
      case HYPERBOLIC_SINE -> Nodes.power(onePlusSquare(F.C1, f), MINUS_HALF);
      case HYPERBOLIC_COSINE -> rootsAtBothEnds(f, MINUS_HALF);
      case HYPERBOLIC_TANGENT -> reciprocal(onePlusSquare(F.CN1, f));
    };
  }

  private Node byLogarithms(Node f) {
    return switch (this) {
      case SINE -> times(F.CNI, HYPERBOLIC_SINE.byLogarithms(times(F.CI, f)));
      case COSINE -> plus(F.Times(F.C1D2, S.Pi), times(F.CN1, SINE.byLogarithms(f)));
      case TANGENT -> times(F.CNI, HYPERBOLIC_TANGENT.byLogarithms(times(F.CI, f)));
      case HYPERBOLIC_SINE -> Nodes.log(Nodes.add(f, Nodes.sqrt(onePlusSquare(F.C1, f))));
      case HYPERBOLIC_COSINE -> Nodes.log(Nodes.add(f, rootsAtBothEnds(f, BigFraction.ONE_HALF)));
      case HYPERBOLIC_TANGENT ->
          times(
              F.C1D2,
              Nodes.subtract(Nodes.log(plus(F.C1, f)), Nodes.log(plus(F.C1, times(F.CN1, f)))));
    };
  }

  private static Node onePlusSquare(IExpr sign, Node f) {
    return plus(F.C1, times(sign, square(f)));
  }

  /** (f - 1)^r (f + 1)^r, which differs in sign from (f^2 - 1)^r in the left half-plane. */
  private static Node rootsAtBothEnds(Node f, BigFraction r) {
    return Nodes.multiply(Nodes.power(plus(F.CN1, f), r), Nodes.power(plus(F.C1, f), r));
  }
}
