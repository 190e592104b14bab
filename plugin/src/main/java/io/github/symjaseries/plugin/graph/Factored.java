package io.github.symjaseries.plugin.graph;

import io.github.symjaseries.plugin.coefficient.Constants;
import io.github.symjaseries.plugin.coefficient.Symbolic;
import io.github.symjaseries.plugin.domain.RationalDomain;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import org.hipparchus.fraction.BigFraction;
import org.jspecify.annotations.Nullable;
import org.matheclipse.core.expression.F;
import org.matheclipse.core.expression.S;
import org.matheclipse.core.interfaces.IAST;
import org.matheclipse.core.interfaces.IASTAppendable;
import org.matheclipse.core.interfaces.IComplex;
import org.matheclipse.core.interfaces.IExpr;

/**
 * A graph as an irrational constant, such as Pi, I or Sqrt[2], times the rest. Such constants move
 * outwards while a graph is built. Where they cancel, as in Pi/EllipticK[x], the work stays over
 * the rationals or their residues.
 *
 * @param constant a product of radicals, I and powers of Pi, without a rational factor; or 1
 */
public record Factored(IExpr constant, Node rest) {
  /** The constant is left inside a power with a longer exponent than this. */
  private static final int MAX_EXPONENT_BITS = 10;

  /** The constant that is evident from the node's form. */
  public static Factored of(Node node) {
    if (node instanceof Monomial m && !m.coefficient.isRational()) {
      return ofMonomial(m);
    }
    if (node instanceof Product product
        && product.divisors.isEmpty()
        && product.factors.size() == 2
        && product.factors.get(1) instanceof Monomial m
        && m.exponent == 0) {
      Factored last = of(m);
      if (last.hasConstant() && Nodes.valueOf(last.rest).filter(IExpr::isOne).isPresent()) {
        return new Factored(last.constant, product.factors.get(0));
      }
    }
    return new Factored(F.C1, node);
  }

  private static Factored ofMonomial(Monomial m) {
    IASTAppendable constant = F.TimesAlloc(2);
    IExpr rational = F.C1;
    for (IExpr factor : m.coefficient.isTimes() ? (IAST) m.coefficient : F.List(m.coefficient)) {
      if (factor.isRational()) {
        rational = rational.times(factor);
      } else if (factor instanceof IComplex z && z.re().isZero()) {
        rational = rational.times(z.im());
        constant.append(F.CI);
      } else if (isPositive(factor)) {
        constant.append(factor);
      } else {
        return new Factored(F.C1, m);
      }
    }
    return new Factored(constant.oneIdentity1(), new Monomial(rational, m.exponent, m.d));
  }

  /** Whether this is a product of rational powers of Pi and of positive rationals. */
  private static boolean isPositive(IExpr value) {
    if (value.isPower()) {
      return value.exponent().isRational() && isPositive(value.base());
    }
    return value.isTimes()
        ? ((IAST) value).forAll(Factored::isPositive)
        : value.equals(S.Pi) || (value.isRational() && value.isPositive());
  }

  /** The constant, or the rational number that Symja does not see it to be. */
  private static IExpr simplified(IExpr constant) {
    IExpr value = Constants.evaluate(constant);
    return value.isTimes()
        ? Symbolic.of(value).rational().map(RationalDomain.INSTANCE::toExpr).orElse(value)
        : value;
  }

  public boolean hasConstant() {
    return !constant.isOne();
  }

  /** The constant times another graph. */
  public Node times(Node other) {
    return times(constant, other);
  }

  /** An evaluated constant times a graph, in the form that {@link #of} takes apart. */
  static Node times(IExpr constant, Node rest) {
    if (constant.isOne()) {
      return rest;
    }
    Factored outer = of(Nodes.constant(constant));
    if (!outer.hasConstant() || rest instanceof Monomial) {
      return Nodes.plainProduct(List.of(rest, Nodes.constant(constant)));
    }
    Node scaled = Nodes.plainProduct(List.of(rest, outer.rest));
    return new Product(List.of(scaled, Nodes.constant(outer.constant)), List.of());
  }

  /** The product of graphs, or null if none has a constant. */
  static @Nullable Node product(List<Node> nodes) {
    IExpr constant = F.C1;
    List<Node> rests = null;
    for (int i = 0; i < nodes.size(); i++) {
      Factored factor = of(nodes.get(i));
      if (factor.hasConstant()) {
        rests = rests == null ? new ArrayList<>(nodes) : rests;
        rests.set(i, factor.rest);
        constant =
            constant.isOne() ? factor.constant : simplified(F.Times(constant, factor.constant));
      }
    }
    return rests == null ? null : times(constant, Nodes.plainProduct(rests));
  }

  /** The sum of graphs, or null unless all have the same constant. */
  static @Nullable Node sum(List<Node> summands) {
    IExpr common = F.C1;
    List<Node> rests = new ArrayList<>();
    for (Node node : summands) {
      Factored summand = of(node);
      if (!summand.hasConstant()) {
        return null;
      }
      common = rests.isEmpty() ? summand.constant : common;
      IExpr ratio =
          summand.constant.equals(common) ? F.C1 : simplified(F.Divide(summand.constant, common));
      if (!ratio.isRational()) {
        return null;
      }
      rests.add(times(ratio, summand.rest));
    }
    return rests.isEmpty() ? null : times(common, Nodes.sum(rests));
  }

  /** The power of a graph, or null unless a constant comes out on the principal branch. */
  static @Nullable Node power(Node node, BigFraction exponent) {
    Factored base = of(node);
    boolean whole = exponent.getDenominator().equals(BigInteger.ONE);
    if (!base.hasConstant()
        || exponent.getNumerator().bitLength() > MAX_EXPONENT_BITS
        || !(whole || base.constant.isFree(F.CI))) {
      return null;
    }
    IExpr constant =
        Constants.evaluate(F.Power(base.constant, RationalDomain.INSTANCE.toExpr(exponent)));
    return times(constant, Nodes.power(base.rest, exponent));
  }
}
