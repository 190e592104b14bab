package io.github.symjaseries.plugin.special;

import static io.github.symjaseries.plugin.special.Formulas.number;
import static io.github.symjaseries.plugin.special.Formulas.plus;
import static io.github.symjaseries.plugin.special.Formulas.reciprocal;
import static io.github.symjaseries.plugin.special.Formulas.square;
import static io.github.symjaseries.plugin.special.Formulas.times;
import static io.github.symjaseries.plugin.special.Formulas.value;

import io.github.symjaseries.core.error.UnsupportedInputException;
import io.github.symjaseries.core.ring.Scalars;
import io.github.symjaseries.core.work.Interrupts;
import io.github.symjaseries.plugin.coefficient.ComplexParts;
import io.github.symjaseries.plugin.coefficient.ComplexParts.Sign;
import io.github.symjaseries.plugin.convert.BadCallException;
import io.github.symjaseries.plugin.convert.HugeConstants;
import io.github.symjaseries.plugin.domain.Domain;
import io.github.symjaseries.plugin.graph.Analytic;
import io.github.symjaseries.plugin.graph.Node;
import io.github.symjaseries.plugin.graph.Nodes;
import io.github.symjaseries.plugin.graph.Side;
import io.github.symjaseries.plugin.graph.Start;
import io.github.symjaseries.plugin.host.Calls;
import java.math.BigInteger;
import java.util.List;
import java.util.function.Function;
import org.hipparchus.fraction.BigFraction;
import org.matheclipse.core.eval.EvalEngine;
import org.matheclipse.core.expression.F;
import org.matheclipse.core.expression.S;
import org.matheclipse.core.interfaces.IExpr;
import org.matheclipse.core.interfaces.IInteger;

/** Special functions that reduce to hypergeometric series, integrals or powers. */
public final class SpecialFunctions {
  /** Up to this weight a polylogarithm is cheaper by repeated integration than by composition. */
  private static final int MAX_INTEGRATED_WEIGHT = 16;

  private static final BranchCut POLYLOG_CUT = BranchCut.startingAt(F.C1);

  private SpecialFunctions() {}

  /**
   * (z/2)^order times the regularized 0F1(; order + 1; sign z^2/4), where z vanishes at 0.
   *
   * @param sign 1 for BesselI, and -1 for BesselJ
   */
  public static Node bessel(int sign, IExpr order, Node z) {
    if (order.isInteger() && order.isNegative()) {
      return times(F.Power(F.ZZ(sign), order), bessel(sign, order.negate(), z));
    }
    Node series =
        new Hypergeometric(List.of(), List.of(value(Calls.plus(order, F.C1))))
            .regularized(times(F.QQ(sign, 4), square(z)));
    Node power = Nodes.power(z, Nodes.constant(order));
    return Nodes.product(List.of(number(F.Power(F.C2, F.Negate(order))), power, series));
  }

  /**
   * Pi/2 2F1(a, 1/2; 1; m), with Pi in front wherever m starts, so that it can cancel.
   *
   * @param a 1/2 for EllipticK, and -1/2 for EllipticE
   * @param elsewhere the whole function where m does not vanish
   */
  public static Node elliptic(IExpr a, Node m, Function<Start, Node> elsewhere) {
    Hypergeometric series = new Hypergeometric(List.of(a, F.C1D2), List.of(F.C1));
    IExpr factor = F.Times(F.C1D2, S.Pi);
    return times(
        factor,
        Start.choose(
            m,
            start ->
                start.vanishes()
                    ? series.of(m)
                    : times(F.Power(factor, F.CN1), elsewhere.apply(start))));
  }

  /** Erf, Erfc or Erfi, as the integral of a Gaussian. */
  public static Node errorFunction(IExpr head, Node f) {
    Node gaussian = Nodes.exp(times(head.equals(S.Erfi) ? F.C1 : F.CN1, square(f)));
    IExpr factor = F.Divide(head.equals(S.Erfc) ? F.CN2 : F.C2, F.Sqrt(S.Pi));
    return times(
        factor,
        Start.choose(
            f,
            start -> {
              if (start.isPole()) {
                throw new UnsupportedInputException(
                    head + " of a pole is an essential singularity");
              }
              IExpr c = start.coefficient();
              // Symja takes Erfc[I y] to be I Erfi[y].
              IExpr atPoint =
                  head.equals(S.Erfc) && !Formulas.isReal(c)
                      ? F.Subtract(F.C1, F.Erf(c))
                      : F.unaryAST1(head, c);
              return Formulas.primitive(F.Divide(atPoint, factor), f, gaussian);
            }));
  }

  /**
   * The sum of z^k/k^s.
   *
   * @param elsewhere the function where neither the sum nor the integral of Li(s - 1, z) dz/z
   *     serves
   */
  public static Node polyLog(IExpr s, Node z, Function<Start, Node> elsewhere) {
    int weight = s.isInteger() ? s.toIntDefault() : 0;
    boolean integrable = weight >= 1 && weight <= MAX_INTEGRATED_WEIGHT;
    return Start.choose(
        z,
        start -> {
          if (start.vanishes() && (!integrable || Analytic.isMonomial(z))) {
            return Nodes.multiply(z, Analytic.of(new ReciprocalPowers(s), z));
          }
          if (!integrable || (start.isPole() && weight > 1)) {
            return elsewhere.apply(start);
          }
          IExpr c = start.coefficient();
          boolean above = POLYLOG_CUT.contains(c) && POLYLOG_CUT.sideOf(z) == Side.ABOVE;
          Node li = times(F.CN1, Nodes.log(plus(F.C1, times(F.CN1, z))));
          for (int k = 2; k <= weight; k++) {
            IExpr atPoint = value(F.PolyLog(F.ZZ(k), c));
            li =
                Formulas.primitive(
                    above ? ComplexParts.conjugate(atPoint) : atPoint, z, Nodes.divide(li, z));
          }
          return li;
        });
  }

  /** The sum of z^k/(k + 1)^s. */
  private record ReciprocalPowers(IExpr s) implements Analytic.Maclaurin {
    @Override
    public <V, C> V terms(Domain<V, C> domain, int n) {
      if (s.isInteger() && domain.modulus().signum() == 0) {
        HugeConstants.refuse(F.Power(F.ZZ(n), s), EvalEngine.get());
      }
      Scalars<C> scalars = domain.ring().scalars();
      return domain
          .ring()
          .vector(
              n,
              k -> {
                Interrupts.check();
                return s instanceof IInteger weight
                    ? scalars.pow(scalars.of(k + 1), weight.toBigNumerator().negate())
                    : domain.of(value(F.Power(F.ZZ(k + 1), F.Negate(s))));
              });
    }

    @Override
    public boolean isReal() {
      return Formulas.isReal(s);
    }

    @Override
    public boolean isRational() {
      return s.isInteger();
    }
  }

  /** 1/(1 + exp(-f)). */
  public static Node logistic(Node f) {
    return reciprocal(plus(F.C1, Nodes.exp(times(F.CN1, f))));
  }

  /** The real root of a degree that is a nonzero integer, for x &gt; 0. */
  public static Node surd(Node f, IExpr degree) {
    if (!(degree instanceof IInteger n) || n.isZero()) {
      throw BadCallException.expected("the degree of a root", "a nonzero integer", degree);
    }
    BigFraction exponent = new BigFraction(BigInteger.ONE, n.toBigNumerator());
    return Start.chooseBySign(
        f,
        sign -> {
          if (sign == Sign.UNKNOWN || (sign == Sign.NEGATIVE && n.isEven())) {
            throw new UnsupportedInputException(
                "no real root is known for the series under Surd or CubeRoot");
          }
          return sign == Sign.NEGATIVE
              ? times(F.CN1, Nodes.power(times(F.CN1, f), exponent))
              : Nodes.power(f, exponent);
        });
  }
}
