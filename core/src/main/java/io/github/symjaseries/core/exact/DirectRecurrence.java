package io.github.symjaseries.core.exact;

import static io.github.symjaseries.core.exact.Rationals.Q;
import static io.github.symjaseries.core.exact.integer.Products.product;

import io.github.symjaseries.core.exact.bound.Denominators;
import io.github.symjaseries.core.exact.bound.RecurrenceBounds.IndexPrimes;
import io.github.symjaseries.core.exact.bound.Steps;
import io.github.symjaseries.core.exact.integer.Cofactors;
import io.github.symjaseries.core.exact.integer.FactorBase;
import io.github.symjaseries.core.exact.integer.Gcd;
import io.github.symjaseries.core.exact.integer.Quotients;
import io.github.symjaseries.core.exact.integer.Radical;
import io.github.symjaseries.core.work.Interrupts;
import java.math.BigInteger;
import java.util.Arrays;
import java.util.List;
import org.hipparchus.fraction.BigFraction;

/**
 * Runs a {@link Recurrence} on integers, with s products for each term if f has s nonzero terms.
 *
 * <p>Term k is kept as N_k / L_k, where L_k is the least common denominator of terms 0 to k. Then
 * L_(k-1) h_k is a fraction with a short denominator, and in lowest terms it is N_k over L_k /
 * L_(k-1). So nothing that cancels is carried along.
 */
final class DirectRecurrence {
  private final Recurrence recurrence;
  private final BigFraction[] u;
  private final BigFraction[] f;
  private final int n;
  private final boolean overIndex;
  private final FactorBase base;

  /** The indices i &gt;= 1 of the nonzero terms of f. The first {@code active} are at most k. */
  private final int[] lags;

  private int active;

  /** The active terms of f times their common denominator. */
  private final BigInteger[] kernel;

  /** That denominator times b, and its factors. */
  private BigInteger divisor;

  private final Denominators divisorFactors = new Denominators();
  private Radical divisorRadical = new Radical(List.of(), 0);

  /** For each active lag, L_(k - the lag before it) / L_(k - lag); before the first comes 1. */
  private final BigInteger[] gaps;

  /** N_k and L_k / L_(k-1), at k modulo the length. */
  private final BigInteger[] numerators;

  private final BigInteger[] steps;
  private BigInteger common = BigInteger.ONE;

  DirectRecurrence(Recurrence recurrence, BigFraction[] u, BigFraction[] f, int n) {
    this.recurrence = recurrence;
    this.u = u;
    this.f = f;
    this.n = n;
    overIndex = recurrence.weights().indexPrimes() != IndexPrimes.NONE;
    base = new FactorBase(n);
    lags = Arrays.stream(Terms.support(f)).filter(i -> i > 0).toArray();
    kernel = new BigInteger[lags.length];
    gaps = Steps.ones(lags.length);
    numerators = new BigInteger[f.length + 1];
    steps = new BigInteger[f.length + 1];
    divisor = BigInteger.ONE;
    widenDivisor(recurrence.weights().b());
  }

  /** The terms, brought to lowest terms in blocks of this width. */
  BigFraction[] solve(int width) {
    BigFraction[] h = Terms.zeros(n);
    Forecast forecast = new Forecast(n);
    Denominators chain = new Denominators();
    BigInteger[] tops = new BigInteger[width];
    BigInteger[] bottoms = new BigInteger[width];
    for (int from = 0; from < n; from += width) {
      int count = Math.min(width, n - from);
      int longest = 0;
      for (int t = 0; t < count; t++) {
        BigFraction scaled = advance(from + t);
        chain.raise(from + t, scaled.getDenominator(), base);
        tops[t] = scaled.getNumerator();
        bottoms[t] = common;
        longest = Math.max(longest, tops[t].bitLength());
      }
      Radical radical = new Radical(chain.factors(), Math.min(longest, common.bitLength()));
      for (int t = 0; t < count; t++) {
        h[from + t] = Fractions.of(radical.cofactors(tops[t], bottoms[t]));
        forecast.add(h[from + t]);
      }
    }
    return h;
  }

  /** Finds L_(k-1) h_k, and moves the state on to k + 1. */
  private BigFraction advance(int k) {
    Interrupts.check();
    if (active < lags.length && lags[active] == k) {
      activate(k);
    }
    BigFraction scaled = Fractions.of(divisorRadical.cofactors(weightedSum(k), divisor));
    if (overIndex && k > 0) {
      scaled = Q.divide(scaled, Q.of(k));
    }
    if (k < u.length) {
      scaled = Q.add(scaled, Q.multiply(u[k], Fractions.of(common)));
    }
    Steps.requireBits(scaled.getNumerator().bitLength());
    numerators[k % steps.length] = scaled.getNumerator();
    steps[k % steps.length] = scaled.getDenominator();
    common = product(common, scaled.getDenominator());
    if (!common.equals(BigInteger.ONE)) {
      slideGaps(k);
    }
    return scaled;
  }

  /** L_(k-1) times the sum of the scaled weights times kernel_i h_(k-i), by Horner's rule. */
  private BigInteger weightedSum(int k) {
    BigInteger sum = BigInteger.ZERO;
    for (int j = active - 1; j >= 0; j--) {
      BigInteger factor = product(kernel[j], recurrence.scaledWeight(lags[j], k));
      BigInteger term = product(factor, numerators[(k - lags[j]) % steps.length]);
      sum = product(sum.add(term), gaps[j]);
    }
    return sum;
  }

  private int lagBefore(int j) {
    return j == 0 ? 1 : lags[j - 1];
  }

  private void slideGaps(int k) {
    for (int j = 0; j < active; j++) {
      BigInteger entering = steps[(k + 1 - lagBefore(j)) % steps.length];
      BigInteger leaving = steps[(k + 1 - lags[j]) % steps.length];
      if (!entering.equals(leaving)) {
        gaps[j] = product(Quotients.exact(gaps[j], leaving), entering);
      }
    }
  }

  /** Takes in f_k, so that its denominator costs nothing before term k. */
  private void activate(int k) {
    BigInteger kernelDenominator = Quotients.exact(divisor, recurrence.weights().b());
    Cofactors ratio = Gcd.cofactors(kernelDenominator, f[k].getDenominator());
    for (int j = 0; j < active; j++) {
      kernel[j] = product(kernel[j], ratio.second());
    }
    kernel[active] = product(f[k].getNumerator(), ratio.first());
    for (int i = 1; i <= k - lagBefore(active); i++) {
      Interrupts.check();
      gaps[active] = product(gaps[active], steps[i]);
    }
    active++;
    widenDivisor(ratio.second());
  }

  private void widenDivisor(BigInteger factor) {
    if (!factor.equals(BigInteger.ONE)) {
      divisor = divisor.multiply(factor);
      divisorFactors.raise(0, factor, base);
      divisorRadical = new Radical(divisorFactors.factors(), divisor.bitLength());
    }
  }
}
