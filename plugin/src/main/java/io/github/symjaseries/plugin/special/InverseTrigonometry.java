package io.github.symjaseries.plugin.special;

import static io.github.symjaseries.plugin.special.Formulas.plus;
import static io.github.symjaseries.plugin.special.Formulas.reciprocal;
import static io.github.symjaseries.plugin.special.Formulas.square;
import static io.github.symjaseries.plugin.special.Formulas.times;
import static io.github.symjaseries.plugin.special.Formulas.value;

import io.github.symjaseries.plugin.coefficient.ComplexParts;
import io.github.symjaseries.plugin.coefficient.ComplexParts.Sign;
import io.github.symjaseries.plugin.coefficient.Symbolic;
import io.github.symjaseries.plugin.graph.Cuts;
import io.github.symjaseries.plugin.graph.Node;
import io.github.symjaseries.plugin.graph.Nodes;
import io.github.symjaseries.plugin.graph.Side;
import io.github.symjaseries.plugin.graph.Start;
import io.github.symjaseries.plugin.host.Calls;
import io.github.symjaseries.plugin.host.Numbers;
import java.util.List;
import java.util.function.Predicate;
import org.hipparchus.fraction.BigFraction;
import org.matheclipse.core.expression.F;
import org.matheclipse.core.expression.S;
import org.matheclipse.core.interfaces.IExpr;

/**
 * The inverse circular and hyperbolic functions. Where the value at the point is finite, each is
 * that value plus the integral of an algebraic function. Elsewhere it is written with logarithms.
 * Roots and logarithms take their principal values for x &gt; 0, and so these functions do. On a
 * cut the value at the point is the limit from the side that the argument comes from.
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
              Numbers.isZero(c) || c.isInexactNumber() || !Formulas.isReal(c)
                  ? F.unaryAST1(head(), c)
                  : F.unaryAST1(ownHead, F.Power(c, F.CN1)));
        });
  }

  /** The angle of the point (x, y), which is -I Log[(x + I y)/Sqrt[x^2 + y^2]] for complex ones. */
  public static Node angle(Node x, Node y) {
    return Start.chooseBySign(
        x,
        sign -> {
          if (sign == Sign.POSITIVE && Side.isReal(x)) {
            return TANGENT.of(Nodes.divide(y, x));
          }
          if (sign == Sign.NEGATIVE && Side.isReal(x) && Side.isReal(y)) {
            IExpr turn = Side.of(times(F.CI, y)) == Side.BELOW ? F.Negate(S.Pi) : S.Pi;
            return Cuts.forPositiveVariable(plus(turn, TANGENT.of(Nodes.divide(y, x))));
          }
          Node radius = Nodes.sqrt(Nodes.add(square(x), square(y)));
          return times(F.CNI, Nodes.log(Nodes.divide(Nodes.add(x, times(F.CI, y)), radius)));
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
    if (start.isPole()) {
      return this == TANGENT ? tangentOfPole(f, c) : byLogarithms(f);
    }
    boolean rotated = this == TANGENT || this == HYPERBOLIC_SINE;
    IExpr w = rotated ? value(F.Times(F.CI, c)) : c;
    if ((this == TANGENT || this == HYPERBOLIC_TANGENT)
        && Symbolic.of(F.Subtract(F.Sqr(w), F.C1)).isZero()) {
      return byLogarithms(f);
    }
    for (BranchCut cut : cuts()) {
      if (cut.contains(w)) {
        IExpr limit = limitOnCut(w, cut.sideOf(rotated ? times(F.CI, f) : f));
        return Cuts.forPositiveVariable(
            Formulas.primitive(rotated ? F.Times(F.CNI, limit) : limit, f, slope(f)));
      }
    }
    if (isUnreliable(valueAtPoint, c)) {
      return Nodes.add(byLogarithms(Nodes.constant(c)), Formulas.primitive(F.C0, f, slope(f)));
    }
    return Formulas.primitive(valueAtPoint, f, slope(f));
  }

  /** Symja has no numbers, or wrong ones, for ArcSinh and ArcCosh of a complex number. */
  private static boolean isUnreliable(IExpr valueAtPoint, IExpr c) {
    Predicate<IExpr> suspect =
        part ->
            (part.isAST(S.ArcSinh, 2) || part.isAST(S.ArcCosh, 2))
                && !Formulas.isReal(part.first());
    return ComplexParts.hasValue(c)
        && !Formulas.isReal(c)
        && (c.isInexactNumber() || !value(valueAtPoint).isFree(suspect, false));
  }

  /** The cuts; for ArcTan and ArcSinh those of I times the argument. */
  private List<BranchCut> cuts() {
    return this == HYPERBOLIC_COSINE
        ? List.of(BranchCut.upTo(F.C1))
        : List.of(BranchCut.upTo(F.CN1), BranchCut.startingAt(F.C1));
  }

  /**
   * The limit at a real w on a cut, in functions that are real there. For ArcTan and ArcSinh it is
   * that of ArcTanh and ArcSin.
   */
  private IExpr limitOnCut(IExpr w, Side side) {
    IExpr i = side == Side.ABOVE ? F.CI : F.CNI;
    IExpr sign = ComplexParts.REAL.signOf(w) == Sign.NEGATIVE ? F.CN1 : F.C1;
    IExpr quarter = F.Times(F.C1D2, S.Pi);
    IExpr distance = F.ArcCosh(F.Times(sign, w));
    return switch (this) {
      case SINE, HYPERBOLIC_SINE -> Calls.plus(F.Times(sign, quarter), F.Times(i, distance));
      case COSINE -> F.Subtract(quarter, SINE.limitOnCut(w, side));
      case TANGENT, HYPERBOLIC_TANGENT ->
          Calls.plus(F.ArcTanh(F.Power(w, F.CN1)), F.Times(i, quarter));
      case HYPERBOLIC_COSINE ->
          BranchCut.upTo(F.CN1).contains(w)
              ? Calls.plus(distance, F.Times(i, S.Pi))
              : F.Times(i, F.ArcCos(w));
    };
  }

  /** ArcTan[f] + ArcTan[1/f] is Pi/2 times the sign of the real part of f. */
  private Node tangentOfPole(Node f, IExpr c) {
    IExpr sign = F.Divide(F.Sqrt(F.Sqr(c)), c);
    if (ComplexParts.hasValue(c)) {
      Sign real = ComplexParts.REAL.signOf(c);
      if (!real.isStrict()) {
        return byLogarithms(f);
      }
      sign = real == Sign.POSITIVE ? F.C1 : F.CN1;
    }
    return Cuts.forPositiveVariable(
        plus(F.Times(F.C1D2, S.Pi, sign), times(F.CN1, of(reciprocal(f)))));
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
