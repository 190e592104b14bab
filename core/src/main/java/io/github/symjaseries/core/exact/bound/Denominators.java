package io.github.symjaseries.core.exact.bound;

import io.github.symjaseries.core.exact.integer.FactorBase;
import java.math.BigInteger;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.Map;
import java.util.Set;

/**
 * For each k, a common denominator of a series' terms 0 to k, as a product of powers of factors.
 *
 * <p>If the exponents of each factor bound those of several terms, their sum serves the product of
 * the terms and their maximum serves the sum. That holds even where factors share a prime, which
 * only makes the denominator larger than it need be.
 */
public final class Denominators {
  private static final Staircase FLAT = new Staircase();

  private final Map<BigInteger, Staircase> staircases = new LinkedHashMap<>();

  /** The denominators D_k = steps[0] ... steps[k]. */
  public static Denominators of(BigInteger[] steps, FactorBase base) {
    Denominators denominators = new Denominators();
    for (int k = 0; k < steps.length; k++) {
      denominators.raise(k, steps[k], base);
    }
    return denominators;
  }

  /** Multiplies the denominators from k on by a step. No earlier call had a greater k. */
  public void raise(int k, BigInteger step, FactorBase base) {
    if (!step.equals(BigInteger.ONE)) {
      base.split(
          step,
          (factor, exponent) ->
              staircases.computeIfAbsent(factor, unused -> new Staircase()).raise(k, exponent));
    }
  }

  /** The factors so far, as a view. */
  public Set<BigInteger> factors() {
    return staircases.keySet();
  }

  Staircase staircase(BigInteger factor) {
    return staircases.getOrDefault(factor, FLAT);
  }

  /** Denominators for n terms of the product of two series. */
  Denominators times(Denominators other, int n) {
    Set<BigInteger> factors = new LinkedHashSet<>(factors());
    factors.addAll(other.factors());
    Denominators product = new Denominators();
    for (BigInteger factor : factors) {
      long[] window = new long[n];
      staircase(factor).convolve(other.staircase(factor), 0, window);
      product.staircases.put(factor, Staircase.covering(window));
    }
    return product;
  }

  /**
   * Denominators for every product of terms of this series whose indices add to at most k, for k
   * below n. The constant term must be an integer.
   */
  Denominators closure(int n) {
    Denominators closure = new Denominators();
    staircases.forEach(
        (factor, stairs) -> {
          long[] window = new long[n];
          stairs.convolve(FLAT, 0, window);
          stairs.settle(window, t -> 0);
          closure.staircases.put(factor, Staircase.covering(window));
        });
    return closure;
  }

  /** The denominators of x^offset f(x^stride). */
  Denominators moved(int stride, int offset) {
    Denominators moved = new Denominators();
    staircases.forEach((q, stairs) -> moved.staircases.put(q, stairs.moved(stride, offset)));
    return moved;
  }

  /** The ratios D_k / D_(k-1) for k below n, with D_0 first. */
  BigInteger[] steps(int n) {
    BigInteger[] steps = Steps.ones(n);
    staircases.forEach(
        (factor, stairs) -> {
          long[] window = new long[n];
          stairs.convolve(FLAT, 0, window);
          Steps.climb(steps, factor, 0, window);
        });
    return steps;
  }
}
