package io.github.symjaseries.core.exact.bound;

import io.github.symjaseries.core.exact.integer.Cofactors;
import io.github.symjaseries.core.exact.integer.FactorBase;
import io.github.symjaseries.core.exact.integer.Gcd;
import java.math.BigInteger;
import java.util.Collection;
import java.util.LinkedHashSet;
import java.util.Set;

/**
 * Bounds for h_k = u_k + the sum over i &gt;= 1 of w(i, k) f_i h_(k-i), from the true earlier
 * terms. Whatever has cancelled in them, in size or in denominator, is never paid for again: a
 * bound builds on other bounds only within one block.
 */
public final class RecurrenceBounds implements Bounds {
  /** Which primes of the index k can enter a denominator through the weights w(i, k). */
  public enum IndexPrimes {
    /** None: b w is an integer. */
    NONE,
    /**
     * Those of b and of the denominators of f. Here b k w is an integer, and h is u_0 times a power
     * a/b of f, whose binomial series has no other prime in a denominator.
     */
    KNOWN,
    /** All: b k w is an integer. */
    ALL
  }

  /**
   * What is known of the weights.
   *
   * @param bits a bound on log2 |w(i, k)|
   */
  public record Weights(int bits, BigInteger b, IndexPrimes indexPrimes) {}

  private final FactorBase base;
  private final Weights weights;
  private final Denominators forcing;
  private final Denominators kernel;
  private final Denominators divisor;
  private final Denominators result = new Denominators();
  private final Magnitudes forcingSizes;
  private final Magnitudes kernelSizes;
  private final Magnitudes resultSizes;
  private final int sumBits;
  private final Set<BigInteger> factors = new LinkedHashSet<>();

  /** The least common denominator of the terms learnt. */
  private BigInteger common = BigInteger.ONE;

  /** The block's steps, starting from that denominator. */
  private BigInteger[] steps = {};

  /** A bound on the block's products f_i h_j with j in an earlier block. */
  private double history;

  /** Bounds for n terms in blocks of this width. The constant term of f is an integer. */
  public RecurrenceBounds(Operand u, Operand f, Weights weights, int n, int width) {
    this.weights = weights;
    base = new FactorBase(n);
    kernel = f.denominators(base);
    forcing = u.denominators(base);
    divisor = Denominators.of(new BigInteger[] {weights.b()}, base);
    forcingSizes = Magnitudes.of(u.terms(), width);
    kernelSizes = Magnitudes.of(f.terms(), width);
    resultSizes = new Magnitudes(n, width);
    sumBits = Magnitudes.sumBits(f.terms().length + 1);
  }

  @Override
  public BigInteger[] denominators(int from, int to) {
    history = kernelSizes.product(resultSizes, from);
    factors.clear();
    factors.addAll(result.factors());
    factors.addAll(kernel.factors());
    factors.addAll(forcing.factors());
    factors.addAll(divisor.factors());
    for (int k = Math.max(from, 2); weights.indexPrimes() == IndexPrimes.ALL && k < to; k++) {
      base.split(BigInteger.valueOf(k), (prime, exponent) -> factors.add(prime));
    }
    steps = Steps.ones(to - from);
    for (BigInteger factor : factors) {
      Steps.climb(steps, factor, result.staircase(factor).top(), exponents(factor, from, to));
    }
    BigInteger[] block = steps.clone();
    block[0] = block[0].multiply(common);
    return block;
  }

  private long[] exponents(BigInteger factor, int from, int to) {
    long[] window = new long[to - from];
    Staircase stairs = kernel.staircase(factor);
    stairs.convolve(result.staircase(factor), from, window);
    forcing.staircase(factor).convolve(new Staircase(), from, window);
    long inB = divisor.staircase(factor).top();
    boolean entersByIndex =
        switch (weights.indexPrimes()) {
          case NONE -> false;
          case KNOWN -> base.isPrime(factor) && inB + stairs.top() > 0;
          case ALL -> base.isPrime(factor);
        };
    int prime = factor.intValue();
    stairs.settle(
        window, t -> from + t == 0 ? 0 : inB + (entersByIndex ? valuation(from + t, prime) : 0));
    return window;
  }

  private static int valuation(int k, int prime) {
    return k % prime == 0 ? 1 + valuation(k / prime, prime) : 0;
  }

  @Override
  public Collection<BigInteger> factors() {
    return factors;
  }

  @Override
  public double magnitude(int from, int to, double earlier) {
    double products = weights.bits() + Math.max(history, kernelSizes.at(0) + earlier);
    return Math.max(forcingSizes.at(from), products) + sumBits;
  }

  /**
   * With L the common denominator so far, D_k / L is kept as a fraction of short numbers, and a
   * term's own denominator is D_k over what cancelled. No long number is touched.
   */
  @Override
  public void learn(int from, Cofactors[] terms) {
    BigInteger bounded = BigInteger.ONE;
    BigInteger grown = BigInteger.ONE;
    double largest = Double.NEGATIVE_INFINITY;
    for (int t = 0; t < terms.length; t++) {
      bounded = bounded.multiply(steps[t]);
      largest = Math.max(largest, Bounds.magnitude(terms[t].first(), terms[t].second()));
      if (!terms[t].second().equals(BigInteger.ONE)) {
        BigInteger step = Gcd.cofactors(bounded, grown.multiply(terms[t].divisor())).first();
        result.raise(from + t, step, base);
        grown = grown.multiply(step);
      }
    }
    common = common.multiply(grown);
    resultSizes.set(from, largest);
  }
}
