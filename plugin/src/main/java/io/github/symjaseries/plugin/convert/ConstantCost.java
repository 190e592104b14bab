package io.github.symjaseries.plugin.convert;

import java.util.HashMap;
import java.util.Map;
import java.util.function.Function;
import org.matheclipse.core.expression.S;
import org.matheclipse.core.interfaces.IAST;
import org.matheclipse.core.interfaces.IComplex;
import org.matheclipse.core.interfaces.IExpr;
import org.matheclipse.core.interfaces.IInteger;
import org.matheclipse.core.interfaces.IRational;

/**
 * About what Symja spends on the exact value of a function.
 *
 * @param bits the length of the value
 * @param steps how many operations on numbers of that length Symja's method takes
 */
record ConstantCost(double bits, double steps) {
  private static final ConstantCost NONE = new ConstantCost(0, 0);

  private static final Map<IExpr, Function<IAST, ConstantCost>> HEADS = new HashMap<>();

  static {
    add(1, c -> c.isAST1() ? gamma(c.arg1()) : NONE, S.Factorial, S.Factorial2, S.Gamma);
    add(
        2,
        c -> c.isAST2() && c.forAll(IExpr::isRational) ? gamma(c.arg1().plus(c.arg2())) : NONE,
        S.Beta);
    add(1, c -> c.isAST1() && c.arg1().isPositive() ? harmonic(c) : NONE, S.PolyGamma);
    add(1, c -> factorial(index(c.arg1())).taking(index(c.arg1())), S.Subfactorial);
    add(1, c -> factorial(Math.pow(index(c.arg1()), 2) / 2), S.Hyperfactorial);
    add(1, c -> new ConstantCost(2 * index(c.arg1()), index(c.arg1())), S.CatalanNumber);
    add(1, c -> triangle(index(c.arg1())), S.BellB);
    add(1, c -> triangle(isEven(c.arg1()) ? index(c.arg1()) : 0), S.BernoulliB, S.EulerE);
    add(1, ConstantCost::zeta, S.Zeta);
    add(1, c -> partitions(index(c.arg1())), S.PartitionsP, S.PartitionsQ);
    add(1, ConstantCost::fibonacci, S.Fibonacci, S.LucasL);
    add(1, ConstantCost::harmonic, S.HarmonicNumber);
    add(1, ConstantCost::multinomial, S.Multinomial);
    add(2, c -> new ConstantCost(size(c.arg2()) * height(c.arg1()), 1), S.Power);
    add(2, c -> new ConstantCost(size(c.arg1()) * height(c.arg2()), 1), S.DivisorSigma);
    add(2, ConstantCost::binomial, S.Binomial);
    add(2, c -> factors(index(c.arg2()), c.arg1()), S.Pochhammer, S.FactorialPower);
    add(2, ConstantCost::stirling, S.StirlingS1, S.StirlingS2);
    add(
        2,
        c -> factors(index(c.arg1()), c.last()),
        S.ChebyshevT,
        S.ChebyshevU,
        S.GegenbauerC,
        S.HermiteH,
        S.JacobiP,
        S.LaguerreL);
    add(
        2,
        c -> c.last().isOne() || c.last().isMinusOne() ? NONE : factors(index(c.arg1()), c.last()),
        S.LegendreP);
  }

  private static void add(int leastArguments, Function<IAST, ConstantCost> cost, IExpr... heads) {
    for (IExpr head : heads) {
      HEADS.put(head, call -> call.argSize() < leastArguments ? NONE : cost.apply(call));
    }
  }

  /** Whether values of this head can be long. */
  static boolean isKnown(IExpr head) {
    return HEADS.containsKey(head);
  }

  /** The cost of a call with evaluated arguments. One with a float is computed in floats. */
  static ConstantCost of(IAST call) {
    return call.exists(IExpr::isInexactNumber)
        ? NONE
        : HEADS.getOrDefault(call.head(), other -> NONE).apply(call);
  }

  private ConstantCost taking(double count) {
    return new ConstantCost(bits, count);
  }

  private static ConstantCost factorial(double n) {
    return new ConstantCost(n * Math.max(0, log2(n) - 1), 1);
  }

  private static ConstantCost gamma(IExpr z) {
    return z.isInteger() && z.isNegative() ? NONE : factorial(size(z));
  }

  /** A triangular table of numbers about as long as n!. */
  private static ConstantCost triangle(double n) {
    return factorial(n).taking(n * n / 2);
  }

  /** A product of n factors near a, or as many steps of a recurrence. */
  private static ConstantCost factors(double n, IExpr a) {
    return new ConstantCost(factorial(n).bits + n * height(a), n);
  }

  /** Even and negative odd arguments take a Bernoulli number. */
  private static ConstantCost zeta(IAST call) {
    return triangle(isEven(call.arg1()) == call.arg1().isPositive() ? index(call.arg1()) : 0);
  }

  /** Each number of the table is a sum over all before it. */
  private static ConstantCost partitions(double n) {
    return new ConstantCost(4 * Math.sqrt(n), n * n / 2);
  }

  private static ConstantCost fibonacci(IAST call) {
    double n = index(call.arg1());
    return call.isAST1()
        ? new ConstantCost(n * log2((1 + Math.sqrt(5)) / 2), 1)
        : new ConstantCost(n * (1 + height(call.arg2())), n);
  }

  /** Each sum of fractions takes a gcd, which is quadratic in their words. */
  private static ConstantCost harmonic(IAST call) {
    double n = index(call.arg1());
    if (call.size() > 2 && !call.arg2().isPositive()) {
      return NONE;
    }
    double bits = 3 * n * (call.isAST1() ? 1 : size(call.arg2()));
    return new ConstantCost(bits, n * bits / Long.SIZE);
  }

  private static ConstantCost multinomial(IAST call) {
    return call.size() > 2 && call.forAll(IExpr::isInteger)
        ? factorial(call.stream().mapToDouble(ConstantCost::index).sum())
        : NONE;
  }

  private static ConstantCost binomial(IAST call) {
    double k = index(call.arg2());
    if (!(call.arg1() instanceof IInteger n && call.arg2() instanceof IInteger lower)) {
      return call.arg1().isNumber() ? factors(k, call.arg1()) : NONE;
    }
    IInteger rest = n.subtract(lower);
    if (n.isNegative() != (lower.isNegative() || rest.isNegative())
        || (lower.isNegative() && rest.isNegative())) {
      return NONE; // the value is 0
    }
    double count = Math.min(k, index(rest));
    double top = Math.max(height(n), height(rest));
    return new ConstantCost(count * (top - log2(Math.max(1, count)) + 2), count);
  }

  /** Both kinds take a sum of long products, unless the number lies at an edge of its triangle. */
  private static ConstantCost stirling(IAST call) {
    double n = index(call.arg1());
    double k = index(call.arg2());
    if (k == 0 || k >= n) {
      return NONE;
    }
    return call.head() == S.StirlingS2
        ? new ConstantCost(n * log2(k), k * log2(n))
        : k <= 2 ? factorial(n) : triangle(n - k);
  }

  private static boolean isEven(IExpr value) {
    return value instanceof IInteger n && n.isEven();
  }

  /** The size of an integer; 0 for anything else, which Symja does not count up to. */
  private static double index(IExpr value) {
    return value.isInteger() ? size(value) : 0;
  }

  private static double size(IExpr value) {
    return value instanceof IRational q
        ? q.toBigNumerator().divide(q.toBigDenominator()).abs().doubleValue()
        : 0;
  }

  /** About the bits by which each further power makes the numbers in a value longer. */
  private static double height(IExpr value) {
    if (value instanceof IRational q) {
      return Math.max(q.toBigNumerator().abs().bitLength(), q.toBigDenominator().bitLength()) - 1;
    }
    if (value instanceof IComplex z) {
      return height(z.re().times(z.re()).plus(z.im().times(z.im()))) / 2;
    }
    if (value.isPower() && value.exponent().isRational()) {
      return height(value.base()) * Math.abs(value.exponent().evalf());
    }
    return value.isTimes() ? ((IAST) value).stream().mapToDouble(ConstantCost::height).sum() : 0;
  }

  private static double log2(double value) {
    return Math.log(value) / Math.log(2);
  }
}
