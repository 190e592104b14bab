package io.github.symjaseries.plugin.graph;

import io.github.symjaseries.core.error.UnsupportedInputException;
import io.github.symjaseries.core.series.Order;
import io.github.symjaseries.plugin.coefficient.Constants;
import io.github.symjaseries.plugin.domain.RationalDomain;
import io.github.symjaseries.plugin.host.Numbers;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import org.hipparchus.fraction.BigFraction;
import org.matheclipse.core.expression.F;
import org.matheclipse.core.expression.S;
import org.matheclipse.core.interfaces.IASTAppendable;
import org.matheclipse.core.interfaces.IExpr;

/** Builds graphs. Constants and monomials are folded, and all else waits for the expansion. */
public final class Nodes {
  private Nodes() {}

  /** An evaluated constant. */
  public static Node constant(IExpr value) {
    return new Monomial(value, 0, 1);
  }

  /** The value of a node that is a constant by its form. */
  public static Optional<IExpr> valueOf(Node node) {
    return node instanceof Monomial m && m.exponent == 0
        ? Optional.of(m.coefficient)
        : Optional.empty();
  }

  /** c x^k for an evaluated constant c. */
  public static Node monomial(IExpr coefficient, int exponent) {
    return new Monomial(coefficient, exponent, 1);
  }

  /** The local variable. */
  public static Node variable() {
    return new Monomial(F.C1, 1, 1);
  }

  /** The sum of the evaluated constants {@code term(k) x^((start + k)/d)}, and an O term. */
  public static Node terms(int count, IntFunction<IExpr> term, long start, int d, Order order) {
    return new Terms(count, term, start, d, order);
  }

  /** The unknown of an equation, with its evaluated first terms. */
  public static Node unknown(List<IExpr> terms) {
    return new Terms.Unknown(terms);
  }

  /** Whether the unknown of an equation is among the leaves of a graph. */
  public static boolean holdsUnknown(Node f) {
    return f.holdsUnknown;
  }

  public static Node sum(List<Node> summands) {
    if (summands.size() == 1) {
      return summands.get(0);
    }
    IASTAppendable constants = F.PlusAlloc(2);
    for (Node summand : summands) {
      Optional<IExpr> value = valueOf(summand);
      if (value.isEmpty()) {
        Node factored = Factored.sum(summands);
        return factored == null ? new Sum(summands) : factored;
      }
      constants.append(value.get());
    }
    return constant(Constants.evaluate(constants));
  }

  public static Node add(Node f, Node g) {
    return sum(List.of(f, g));
  }

  public static Node subtract(Node f, Node g) {
    return add(f, multiply(constant(F.CN1), g));
  }

  /** A product. Its negative integer powers become one division. */
  public static Node product(List<Node> nodes) {
    Node factored = Factored.product(nodes);
    return factored == null ? plainProduct(nodes) : factored;
  }

  /** A product whose irrational constants stay where they are. */
  static Node plainProduct(List<Node> nodes) {
    Monomial monomial = new Monomial(F.C1, 0, 1);
    List<Node> factors = new ArrayList<>();
    List<Node> divisors = new ArrayList<>();
    for (Node node : nodes) {
      Monomial folded = node instanceof Monomial m ? monomial.times(m) : null;
      if (folded != null) {
        monomial = folded;
      } else if (node instanceof Power p && p.isWhole() && p.exponent.getNumerator().signum() < 0) {
        divisors.add(power(p.operand(), p.exponent.negate()));
      } else {
        factors.add(node);
      }
    }
    if (factors.isEmpty() || monomial.exponent != 0 || !Numbers.isOne(monomial.coefficient)) {
      factors.add(monomial);
    }
    return factors.size() == 1 && divisors.isEmpty()
        ? factors.get(0)
        : new Product(factors, divisors);
  }

  public static Node multiply(Node f, Node g) {
    return product(List.of(f, g));
  }

  public static Node divide(Node f, Node g) {
    return multiply(f, power(g, BigFraction.MINUS_ONE));
  }

  /** A rational power; f^0 is 1. */
  public static Node power(Node base, BigFraction exponent) {
    if (exponent.equals(BigFraction.ONE)) {
      return base;
    }
    Node folded = Factored.power(base, exponent);
    if (folded == null && base instanceof Monomial m) {
      folded = m.pow(exponent);
    }
    return folded == null ? new Power(base, exponent) : folded;
  }

  /** f^g. */
  public static Node power(Node base, Node exponent) {
    Optional<IExpr> constant = valueOf(exponent);
    if (constant.isEmpty()) {
      if (valueOf(base).filter(IExpr::isZero).isPresent()) {
        throw new UnsupportedInputException("there is no rule for 0 to a power that varies");
      }
      boolean natural = valueOf(base).filter(S.E::equals).isPresent();
      return exp(natural ? exponent : multiply(exponent, log(base)));
    }
    return constant.get().isRational()
        ? power(base, RationalDomain.INSTANCE.of(constant.get()))
        : new Power.Irrational(base, constant.get());
  }

  public static Node sqrt(Node f) {
    return power(f, BigFraction.ONE_HALF);
  }

  public static Node exp(Node f) {
    return new Exponential(f);
  }

  public static Node log(Node f) {
    return new Logarithm(f);
  }

  public static Node derivative(Node f) {
    return linear(f, Derivative::new);
  }

  /** The antiderivative without a constant term. */
  public static Node integral(Node f) {
    return linear(f, rest -> new Integral(rest, false));
  }

  /** The integral from 0, which must converge. */
  public static Node definiteIntegral(Node f) {
    return linear(f, rest -> new Integral(rest, true));
  }

  private static Node linear(Node f, UnaryOperator<Node> operation) {
    Factored factored = Factored.of(f);
    return factored.times(operation.apply(factored.rest()));
  }

  /** The series whose coefficients are the images of those of f under an additive map. */
  public static Node coefficientwise(Node f, UnaryOperator<IExpr> map) {
    return new Coefficientwise(f, map);
  }

  /**
   * The function f at g, where g vanishes at 0. It is refused if f starts on a cut or at a branch
   * point, and its series for x &gt; 0 need not hold at g.
   */
  public static Node compose(Node f, Node g) {
    return compose(
        f,
        g,
        () -> {
          throw new UnsupportedInputException(
              "a series with a branch for positive arguments is wanted at others");
        });
  }

  /** The same, with another graph for f(g) to be used instead of that refusal. */
  public static Node compose(Node f, Node g, Supplier<Node> substitute) {
    boolean branchless = f instanceof Terms || Polynomials.isPolynomial(f);
    boolean positive = g instanceof Monomial m && Numbers.isOne(m.coefficient);
    return new Substitution.Compose(f, g, branchless || positive ? null : substitute);
  }

  /** The series f with g put for x in each term, by principal powers and logarithms. */
  public static Node composeTermwise(Node f, Node g) {
    return new Substitution.Compose(f, g, null);
  }

  /** The g with f(g) = x, where f vanishes at 0. */
  public static Node revert(Node f) {
    return new Substitution.Revert(f, true);
  }
}
