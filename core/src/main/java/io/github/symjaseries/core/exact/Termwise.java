package io.github.symjaseries.core.exact;

import static io.github.symjaseries.core.exact.Rationals.Q;

import io.github.symjaseries.core.exact.bound.Operand;
import io.github.symjaseries.core.exact.bound.Steps;
import io.github.symjaseries.core.exact.integer.FactorBase;
import io.github.symjaseries.core.exact.integer.Gcd;
import io.github.symjaseries.core.exact.integer.Products;
import io.github.symjaseries.core.exact.integer.Radical;
import io.github.symjaseries.core.work.Interrupts;
import java.math.BigInteger;
import java.util.LinkedHashSet;
import java.util.Set;
import java.util.function.BinaryOperator;
import java.util.function.IntFunction;
import org.hipparchus.fraction.BigFraction;

/** The operations in which term k of the result depends on term k of the arguments alone. */
final class Termwise {
  /** From denominators this long, finding their primes costs less than the gcds of a sum. */
  private static final int RADICAL_BITS = 2048;

  private Termwise() {}

  static BigFraction[] sum(BigFraction[] f, BigFraction[] g, boolean subtract, int n) {
    int cancellable = 0;
    for (int k = Math.min(n, Math.min(f.length, g.length)) - 1; k >= 0; k--) {
      int bits = Math.min(f[k].getDenominator().bitLength(), g[k].getDenominator().bitLength());
      cancellable = Math.max(cancellable, bits);
    }
    BinaryOperator<BigFraction> add = adder(cancellable, Terms.trimmed(f, n));
    return Terms.generate(
        n, k -> add.apply(Terms.get(f, k), subtract ? Q.negate(Terms.get(g, k)) : Terms.get(g, k)));
  }

  /**
   * Addition for fractions whose denominators have no common prime but those of the polynomials'.
   *
   * @param bits about the most that two denominators have in common
   */
  static BinaryOperator<BigFraction> adder(int bits, BigFraction[]... polynomials) {
    if (bits < RADICAL_BITS) {
      return (a, b) -> Q.add(a, b, Gcd::cofactors);
    }
    Set<BigInteger> factors = new LinkedHashSet<>();
    for (BigFraction[] f : polynomials) {
      factors.addAll(new Operand(f).denominators(new FactorBase(f.length)).factors());
    }
    Radical radical = new Radical(factors, bits);
    return (a, b) -> Q.add(a, b, radical::cofactors);
  }

  static BigFraction[] scale(BigFraction[] f, BigFraction factor) {
    return factor.equals(BigFraction.ONE) ? f : times(f, k -> factor);
  }

  static BigFraction[] timesIndex(BigFraction[] f, long first) {
    return times(f, k -> index(first, k));
  }

  static BigFraction[] overIndex(BigFraction[] f, long first) {
    return times(f, k -> first == -k ? BigFraction.ZERO : Q.reciprocal(index(first, k)));
  }

  private static BigFraction index(long first, int k) {
    return Fractions.of(BigInteger.valueOf(first).add(BigInteger.valueOf(k)));
  }

  /** Where k! is a multiple of the denominator, a term costs one division with a short quotient. */
  static BigFraction[] timesFactorial(BigFraction[] f) {
    return timesRunningProduct(f, Q::of);
  }

  /** f(cx). */
  static BigFraction[] dilate(BigFraction[] f, BigFraction c) {
    return c.equals(BigFraction.ONE) ? f : timesRunningProduct(f, k -> c);
  }

  private static BigFraction[] times(BigFraction[] f, IntFunction<BigFraction> factor) {
    return Terms.generate(f.length, k -> Q.isZero(f[k]) ? f[k] : Q.multiply(f[k], factor.apply(k)));
  }

  /** Term k times ratio(1) ... ratio(k), where no two ratios cancel. */
  private static BigFraction[] timesRunningProduct(
      BigFraction[] f, IntFunction<BigFraction> ratio) {
    return times(f, new RunningProduct(ratio));
  }

  /** The products of the first k ratios, for rising k. */
  private static final class RunningProduct implements IntFunction<BigFraction> {
    private final IntFunction<BigFraction> ratio;
    private BigFraction product = BigFraction.ONE;
    private int reached;

    RunningProduct(IntFunction<BigFraction> ratio) {
      this.ratio = ratio;
    }

    @Override
    public BigFraction apply(int k) {
      product = join(product, between(reached, k));
      reached = k;
      return product;
    }

    private static double bits(BigFraction a) {
      return Math.max(a.getNumerator().bitLength(), a.getDenominator().bitLength());
    }

    private BigFraction between(int from, int to) {
      if (to - from <= 1) {
        return to == from ? BigFraction.ONE : ratio.apply(to);
      }
      Interrupts.check();
      int middle = (from + to) / 2;
      return join(between(from, middle), between(middle, to));
    }

    private static BigFraction join(BigFraction a, BigFraction b) {
      Steps.requireBits(bits(a) + bits(b));
      return Fractions.coprime(
          Products.product(a.getNumerator(), b.getNumerator()),
          Products.product(a.getDenominator(), b.getDenominator()));
    }
  }
}
