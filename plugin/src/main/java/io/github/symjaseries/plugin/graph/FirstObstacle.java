package io.github.symjaseries.plugin.graph;

import io.github.symjaseries.core.error.NoAnswerException;
import io.github.symjaseries.plugin.convert.Excerpt;
import io.github.symjaseries.plugin.convert.Result;
import io.github.symjaseries.plugin.domain.RationalDomain;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Optional;
import org.matheclipse.core.expression.F;
import org.matheclipse.core.interfaces.IInteger;

/**
 * Shows without exact work that a coefficient has no residue.
 *
 * <p>Let p be the least prime factor of the modulus. Term p of x f' is p times term p of f, and by
 * the rules of differentiation it mostly needs only the lower terms of the parts of f. If it has a
 * residue that p does not divide, then p divides the denominator of term p of f.
 */
final class FirstObstacle {
  /** Below this index exact work is quick, and can show the coefficient too. */
  private static final int MIN_INDEX = 256;

  /** The product rule is used for up to this many factors. */
  private static final int MAX_FACTORS = 16;

  private final IdentityHashMap<Node, Node> slopes = new IdentityHashMap<>();

  private FirstObstacle() {}

  /**
   * Throws if the terms of f below x^p have residues, and that of x^p is shown to have none.
   *
   * @param last the highest exponent wanted
   */
  static void refuse(Node f, BigInteger m, long last) {
    long p = 2;
    while (p <= last && m.mod(BigInteger.valueOf(p)).signum() != 0) {
      p++;
    }
    if (p >= MIN_INDEX && p <= last && isObstacle(f, p, m)) {
      throw new NoAnswerException(
          "the coefficient of exponent %d has no residue modulo %s, as %d divides its denominator"
              .formatted(p, Excerpt.of(F.ZZ(m)), p));
    }
  }

  private static boolean isObstacle(Node f, long p, BigInteger m) {
    return through(f, p - 1, m).filter(lower -> lower.series().ramification() == 1).isPresent()
        && through(new FirstObstacle().slope(f), p, m)
            .filter(slope -> slope.series().wholeOrder() > p)
            .filter(slope -> !((IInteger) slope.coefficient(p)).mod(F.ZZ(p)).isZero())
            .isPresent();
  }

  private static Optional<Result<?, ?>> through(Node f, long n, BigInteger m) {
    return ModularAnswer.guided(List.of(f), new Goal.Through(n), m).map(results -> results.get(0));
  }

  /** The graph of x f'. */
  private Node slope(Node f) {
    Node slope = slopes.get(f);
    if (slope == null) {
      slope = differentiate(f);
      slopes.put(f, slope);
    }
    return slope;
  }

  private Node differentiate(Node f) {
    if (f instanceof Exponential) {
      return Nodes.multiply(f, slope(f.operand()));
    }
    if (f instanceof Logarithm) {
      return Nodes.divide(slope(f.operand()), f.operand());
    }
    if (f instanceof Integral) {
      return Nodes.multiply(Nodes.variable(), f.operand());
    }
    if (!Polynomials.isPolynomial(f)) {
      if (f instanceof Sum) {
        return Nodes.sum(f.operands.stream().map(this::slope).toList());
      }
      if (f instanceof Power power) {
        Node factor = Nodes.constant(RationalDomain.INSTANCE.toExpr(power.exponent));
        Node lower = Nodes.power(f.operand(), power.exponent.subtract(1));
        return Nodes.product(List.of(factor, lower, slope(f.operand())));
      }
      if (f instanceof Product product && f.operands.size() <= MAX_FACTORS) {
        Node below = Nodes.multiply(f, ofProduct(product.divisors));
        return Nodes.divide(
            Nodes.subtract(ofProduct(product.factors), below), Nodes.product(product.divisors));
      }
    }
    return Nodes.multiply(Nodes.variable(), Nodes.derivative(f));
  }

  private Node ofProduct(List<Node> factors) {
    List<Node> summands = new ArrayList<>();
    for (int i = 0; i < factors.size(); i++) {
      List<Node> summand = new ArrayList<>(factors);
      summand.set(i, slope(factors.get(i)));
      summands.add(Nodes.product(summand));
    }
    return Nodes.sum(summands);
  }
}
