package io.github.symjaseries.plugin.solve;

import io.github.symjaseries.core.error.LimitExceededException;
import io.github.symjaseries.core.error.NotInvertibleException;
import io.github.symjaseries.core.error.UnsupportedInputException;
import io.github.symjaseries.core.ring.Scalars;
import io.github.symjaseries.core.work.Interrupts;
import io.github.symjaseries.plugin.coefficient.Symbolic;
import io.github.symjaseries.plugin.convert.Excerpt;
import io.github.symjaseries.plugin.domain.Domain;
import io.github.symjaseries.plugin.domain.SymbolicDomain;
import io.github.symjaseries.plugin.graph.FarExponent;
import io.github.symjaseries.plugin.host.Calls;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.IntFunction;
import java.util.function.Predicate;
import org.hipparchus.complex.Complex;
import org.matheclipse.core.eval.EvalEngine;
import org.matheclipse.core.expression.F;
import org.matheclipse.core.interfaces.IAST;
import org.matheclipse.core.interfaces.IExpr;
import org.matheclipse.core.interfaces.INumber;
import org.matheclipse.core.interfaces.IRational;
import org.matheclipse.core.interfaces.ISymbol;

/** A sum of terms c k^d b^k, as a function of the natural number k. Other symbols are generic. */
final class ExponentialPolynomial {
  /** Where no term comes to outweigh the others, roots are sought below this. */
  private static final int MAX_ROOT = 1 << 14;

  /** A sum of doubles that cancels to this part of its largest term is computed exactly. */
  private static final double CANCELLED = 1e-6;

  /** What rounding leaves of the logarithm of 1. */
  private static final double NOISE = 1e-20;

  private static final int MAX_EXACT_VALUES = 1 << 12;
  private static final int DIGITS = 30;

  private record Summand(IExpr c, int d, IExpr b) {}

  /** The logarithms of a summand's numbers, at one value of each parameter. */
  private record Size(Complex c, int d, Complex b) {
    Complex at(int k) {
      return c.add(b.multiply(k)).add(d * Math.log(k));
    }
  }

  private final List<Summand> summands;

  private ExponentialPolynomial(List<Summand> summands) {
    this.summands = summands;
  }

  /**
   * The numerator of a fraction in {@link FarExponent#K} and powers b^k; empty if it is 0, or no
   * polynomial in them.
   *
   * @param powers for each base b, the symbol that stands for b^k
   */
  static Optional<ExponentialPolynomial> of(IExpr value, Map<IExpr, ISymbol> powers) {
    Map<IExpr, IExpr> bases = new HashMap<>();
    powers.forEach((base, symbol) -> bases.put(symbol, base));
    Predicate<IExpr> varies = e -> e.equals(FarExponent.K) || bases.containsKey(e);
    if (value.isFree(varies, false)) {
      return Optional.of(new ExponentialPolynomial(List.of(new Summand(value, 0, F.C1))))
          .filter(f -> !value.isZero());
    }
    IExpr sum = F.eval(F.Expand(F.Numerator(value)));
    Map<List<IExpr>, Symbolic> collected = new LinkedHashMap<>();
    for (IExpr term : sum.isPlus() ? (IAST) sum : F.List(sum)) {
      IExpr c = F.C1;
      IExpr d = F.C0;
      IExpr b = F.C1;
      for (IExpr factor : term.isTimes() ? (IAST) term : F.List(term)) {
        IExpr atom = factor.isPower() ? factor.base() : factor;
        IExpr exponent = factor.isPower() ? factor.exponent() : F.C1;
        if (factor.isFree(varies, false)) {
          c = c.times(factor);
        } else if (!varies.test(atom) || !exponent.isInteger()) {
          return Optional.empty();
        } else if (bases.containsKey(atom)) {
          b = F.Times(b, F.Power(bases.get(atom), exponent));
        } else {
          d = exponent;
        }
      }
      collected.merge(List.of(d, Symbolic.of(b).toExpr()), Symbolic.of(c), Symbolic::add);
    }
    List<Summand> summands = new ArrayList<>();
    collected.values().removeIf(Symbolic::isZero);
    collected.forEach(
        (key, c) -> summands.add(new Summand(c.toExpr(), key.get(0).toIntDefault(), key.get(1))));
    return summands.isEmpty() ? Optional.empty() : Optional.of(new ExponentialPolynomial(summands));
  }

  /**
   * The least root from a positive k on. A root for all values of the parameters is one for any
   * single value, so doubles at one such value find the candidates, and each is tested exactly.
   */
  OptionalInt firstRoot(int from) {
    if (summands.size() == 1) {
      return OptionalInt.empty();
    }
    Map<IExpr, IExpr> point = new HashMap<>();
    List<Size> sizes =
        summands.stream().map(s -> new Size(log(s.c, point), s.d, log(s.b, point))).toList();
    int exactValues = 0;
    for (int k = from; k < MAX_ROOT; k++) {
      Interrupts.check();
      if (isOutweighed(sizes, k)) {
        return OptionalInt.empty();
      }
      if (cancels(sizes, k)) {
        if (at(SymbolicDomain.INSTANCE).apply(k).isZero()) {
          return OptionalInt.of(k);
        }
        if (++exactValues > MAX_EXACT_VALUES) {
          throw new LimitExceededException("the leading factor of the equation is too near to 0");
        }
      }
    }
    if (summands.stream().allMatch(s -> s.b.isOne())) {
      return distantRoot();
    }
    if (isOvertaken(sizes, MAX_ROOT)) {
      throw new LimitExceededException(
          "the equation may have a resonance beyond the exponent " + MAX_ROOT);
    }
    return OptionalInt.empty();
  }

  /** A root of a polynomial beyond the search, from its linear factors; cut to fit an int. */
  private OptionalInt distantRoot() {
    IExpr sum = F.C0;
    for (Summand s : summands) {
      sum = Calls.plus(sum, F.Times(s.c, F.Power(FarExponent.K, s.d)));
    }
    return Cases.factors(F.eval(sum))
        .map(f -> F.eval(F.Subtract(FarExponent.K, F.Divide(f, F.D(f, FarExponent.K)))))
        .map(root -> F.eval(F.Together(root)))
        .filter(root -> root.isInteger() && root.greaterEqualThan(F.ZZ(MAX_ROOT)).isTrue())
        .mapToInt(root -> root.toIntDefault(Integer.MAX_VALUE))
        .min();
  }

  /** Whether one summand exceeds all others together at k, and gains on each of them from there. */
  private static boolean isOutweighed(List<Size> sizes, int k) {
    double top = largest(sizes, k).at(k).getReal();
    return !isOvertaken(sizes, k)
        && sizes.stream().mapToDouble(s -> Math.exp(s.at(k).getReal() - top)).sum() < 2 - CANCELLED;
  }

  /** Whether some summand grows faster than the one that is largest at k. */
  private static boolean isOvertaken(List<Size> sizes, int k) {
    Size top = largest(sizes, k);
    return sizes.stream()
        .anyMatch(
            s -> s.b.getReal() - top.b.getReal() + Math.max(0, s.d - top.d) / (double) k > NOISE);
  }

  private static Size largest(List<Size> sizes, int k) {
    return Collections.max(sizes, Comparator.comparingDouble(s -> s.at(k).getReal()));
  }

  private static boolean cancels(List<Size> sizes, int k) {
    double top = largest(sizes, k).at(k).getReal();
    return sizes.stream()
            .map(s -> s.at(k).subtract(top).exp())
            .reduce(Complex.ZERO, Complex::add)
            .norm()
        < CANCELLED;
  }

  private static Complex log(IExpr value, Map<IExpr, IExpr> point) {
    if (value instanceof IRational r) {
      double size = log(r.toBigNumerator().abs()) - log(r.toBigDenominator());
      return new Complex(size, r.isNegative() ? Math.PI : 0);
    }
    IExpr log = EvalEngine.get().evalQuiet(F.N(F.Log(at(value, point)), F.ZZ(DIGITS)));
    if (!(log instanceof INumber number)) {
      throw new UnsupportedInputException(
          "the size of " + Excerpt.of(value) + " in the leading factor of the equation is unknown");
    }
    return new Complex(number.reDoubleValue(), number.imDoubleValue());
  }

  private static double log(BigInteger n) {
    int dropped = Math.max(0, n.bitLength() - Long.SIZE);
    return Math.log(n.shiftRight(dropped).doubleValue()) + dropped * Math.log(2);
  }

  /** The expression with a fraction for each parameter, the same one each time. */
  private static IExpr at(IExpr value, Map<IExpr, IExpr> point) {
    if (value.isNumericFunction(false)) {
      return value;
    }
    return value instanceof IAST call && call.head().isBuiltInSymbol()
        ? call.map(part -> at(part, point), 1)
        : point.computeIfAbsent(value, p -> F.QQ(1511 + 397L * point.size() * point.size(), 1009));
  }

  /** Throws unless the values for k in a range are units modulo the domain's modulus, if any. */
  <C> void requireUnits(Domain<?, C> domain, int from, int to) {
    if (domain.modulus().signum() == 0) {
      return;
    }
    Scalars<C> scalars = domain.ring().scalars();
    IntFunction<C> values = at(domain);
    boolean constant = summands.stream().allMatch(s -> s.d == 0 && s.b.isOne());
    C product = scalars.of(1);
    for (int k = from; k < (constant ? Math.min(to, from + 1) : to); k++) {
      Interrupts.check();
      product = scalars.multiply(product, values.apply(k));
    }
    if (!scalars.isUnit(product)) {
      throw new NotInvertibleException("a step is singular modulo " + domain.modulus());
    }
  }

  private <C> IntFunction<C> at(Domain<?, C> domain) {
    Scalars<C> scalars = domain.ring().scalars();
    List<C> factors = summands.stream().map(s -> domain.of(s.c)).toList();
    return k -> {
      C sum = scalars.of(0);
      for (int i = 0; i < summands.size(); i++) {
        Summand s = summands.get(i);
        C term = factors.get(i);
        for (int d = 0; d < s.d; d++) {
          term = scalars.multiply(term, scalars.of(k));
        }
        if (!s.b.isOne()) {
          term = scalars.multiply(term, scalars.pow(domain.of(s.b), BigInteger.valueOf(k)));
        }
        sum = scalars.add(sum, term);
      }
      return sum;
    };
  }
}
