package io.github.symjaseries.core.exact;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.symjaseries.core.exact.bound.AdvanceBounds;
import io.github.symjaseries.core.exact.bound.Bounds;
import io.github.symjaseries.core.exact.bound.Operand;
import io.github.symjaseries.core.exact.bound.RecurrenceBounds;
import io.github.symjaseries.core.exact.integer.Cofactors;
import java.math.BigInteger;
import java.util.Arrays;
import java.util.Random;
import java.util.function.IntFunction;
import org.hipparchus.fraction.BigFraction;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/**
 * Each bound against the true terms. The multi-modular method has dozens of bits to spare, so a
 * bound that is a little too low gives right terms in almost every other test.
 */
class BoundsTest {
  private static final int[] WIDTHS = {1, 3, 8};
  private static final BigFraction[] ONE = {BigFraction.ONE};

  /** The largest integer of its length, for which a size in whole bits is sharp. */
  private static final BigFraction FULL = new BigFraction((1L << 40) - 1);

  /** The true terms of a result, and its bounds for blocks of a given width. */
  @SuppressWarnings("ArrayRecordComponent") // cases are never compared
  private record Case(BigFraction[] terms, IntFunction<Bounds> bounds) {}

  /**
   * How close the bounds come.
   *
   * @param sizeBits the least that a bound on a size is too high
   * @param leastDenominators whether each D_k is the least common denominator of terms 0 to k
   */
  private record Slack(double sizeBits, boolean leastDenominators) {}

  private static Case product(BigFraction[] f, BigFraction[] g, int n) {
    return new Case(
        Oracle.multiply(f, g, n),
        width -> AdvanceBounds.product(new Operand(f), new Operand(g), n, width));
  }

  private static Case composition(BigFraction[] f, int v, BigFraction[] u, int n) {
    BigFraction[] outer = Oracle.cut(f, (n - 1) / v + 1);
    return new Case(
        Oracle.compose(outer, series(n, k -> k < v ? BigFraction.ZERO : Oracle.at(u, k - v)), n),
        width -> AdvanceBounds.composition(new Operand(outer), v, new Operand(u), n));
  }

  /** By Lagrange's formula, k g_k is term k - 1 of u^-k. */
  private static Case reversion(BigFraction[] u, int n) {
    BigFraction[] g = Oracle.cut(new BigFraction[0], n);
    BigFraction[] power = ONE;
    for (int k = 1; k < n; k++) {
      power = Oracle.divide(power, u, n);
      g[k] = power[k - 1].divide(k);
    }
    return new Case(g, width -> AdvanceBounds.reversion(new Operand(u), n));
  }

  private static Case quotient(BigFraction[] u, BigFraction[] f, int n) {
    return recurrence(new Recurrence.Quotient(), u, f, Oracle.divide(u, f, n));
  }

  private static Case exponential(BigFraction[] f, int n) {
    BigFraction[] slope = series(f.length, k -> f[k].multiply(k));
    return recurrence(new Recurrence.Exponential(), ONE, slope, Oracle.exp(f, n));
  }

  private static Case power(BigFraction[] f, BigFraction exponent, int n) {
    return recurrence(new Recurrence.Power(exponent), ONE, f, Oracle.pow(f, exponent, n));
  }

  private static Case recurrence(
      Recurrence kind, BigFraction[] u, BigFraction[] f, BigFraction[] h) {
    return new Case(
        h,
        width ->
            new RecurrenceBounds(new Operand(u), new Operand(f), kind.weights(), h.length, width));
  }

  /** Asserts the bounds for each width, and gives the slack for the narrowest blocks. */
  private static Slack check(Case problem) {
    return Arrays.stream(WIDTHS).mapToObj(width -> check(problem, width)).toList().get(0);
  }

  private static Slack check(Case problem, int width) {
    BigFraction[] h = problem.terms;
    Bounds bounds = problem.bounds.apply(width);
    double slack = Double.POSITIVE_INFINITY;
    boolean least = true;
    BigInteger common = BigInteger.ONE;
    for (int from = 0; from < h.length; from += width) {
      int to = Math.min(h.length, from + width);
      BigInteger[] steps = bounds.denominators(from, to);
      Cofactors[] block = new Cofactors[to - from];
      BigInteger denominator = BigInteger.ONE;
      double earlier = Double.NEGATIVE_INFINITY;
      for (int k = from; k < to; k++) {
        BigInteger bottom = h[k].getDenominator();
        denominator = denominator.multiply(steps[k - from]);
        assertThat(denominator.mod(bottom)).as("denominator %d, width %d", k, width).isZero();
        common = common.multiply(bottom.divide(bottom.gcd(common)));
        least &= denominator.equals(common);
        block[k - from] = new Cofactors(h[k].getNumerator(), bottom, denominator.divide(bottom));
        if (h[k].signum() != 0) {
          double size = log2(h[k].getNumerator().abs()) - log2(bottom);
          double bound = bounds.magnitude(from, to, earlier);
          assertThat(bound).as("size %d, width %d", k, width).isGreaterThan(size - 1e-9);
          slack = Math.min(slack, bound - size);
          earlier = Math.max(earlier, size);
        }
      }
      assertThat(withoutFactors(denominator, bounds)).as("primes from %d", from).isOne();
      bounds.learn(from, block);
    }
    return new Slack(slack, least);
  }

  private static BigInteger withoutFactors(BigInteger number, Bounds bounds) {
    BigInteger rest = number;
    for (BigInteger factor : bounds.factors()) {
      rest = rest.divide(rest.gcd(factor.modPow(BigInteger.valueOf(rest.bitLength()), rest)));
    }
    return rest;
  }

  private static double log2(BigInteger value) {
    int cut = Math.max(0, value.bitLength() - 60);
    return cut + Math.log(value.shiftRight(cut).doubleValue()) / Math.log(2);
  }

  private static BigFraction[] series(int n, IntFunction<BigFraction> term) {
    BigFraction[] f = new BigFraction[n];
    Arrays.setAll(f, term);
    return f;
  }

  private static BigFraction[] startingWith(int constant, BigFraction[] f) {
    return series(f.length, k -> k == 0 ? new BigFraction(constant) : f[k]);
  }

  /** constant + c x^exponent. */
  private static BigFraction[] binomial(int constant, BigFraction c, int exponent) {
    return startingWith(constant, series(exponent + 1, k -> k == exponent ? c : BigFraction.ZERO));
  }

  @ParameterizedTest
  @EnumSource(Family.class)
  void everyBoundHoldsForAwkwardInput(Family family) {
    Random random = new Random(family.name().hashCode());
    int n = 18;
    BigFraction[] f = family.terms(n, random);
    BigFraction[] g = family.terms(n - 3, random);
    check(product(f, g, n));
    check(quotient(f, startingWith(1, g), n));
    check(exponential(startingWith(0, g), n));
    check(power(startingWith(1, g), new BigFraction(-7, 6), n));
    check(power(startingWith(1, g), new BigFraction(5), n));
    check(composition(f, 1, startingWith(3, g), n));
    check(composition(f, 3, startingWith(-1, g), n));
    check(reversion(startingWith(1, g), n));
  }

  @Test
  void aSumOfEqualProductsFillsItsBound() {
    BigFraction[] f = series(63, k -> FULL);
    assertThat(check(product(f, f, 64)).sizeBits).isLessThan(0.1);
    BigFraction[] small = series(31, k -> FULL.divide(1L << 50));
    assertThat(check(product(small, f, 40)).sizeBits).isLessThan(0.1);
  }

  @Test
  void oneLargeTermCountsInEachBlockThatItReaches() {
    for (int i = 1; i < 10; i++) {
      for (int j = 1; j < 10; j++) {
        BigFraction[] f = binomial(1, FULL, i);
        assertThat(check(product(f, binomial(1, FULL, j), 20)).sizeBits).isLessThan(5.1);
        assertThat(check(quotient(f, binomial(1, FULL, j), 20)).sizeBits).isLessThan(5.1);
      }
    }
  }

  @Test
  void aRecurrenceOfEqualProductsNearlyFillsItsBound() {
    // The quotient starts with 29 equal terms, and the next is a sum of 29 equal products.
    BigFraction[] f = startingWith(1, series(30, k -> FULL.negate()));
    BigFraction[] u = Oracle.multiply(f, series(29, k -> FULL), 29);
    assertThat(check(quotient(u, f, 40)).sizeBits).isLessThan(0.2);
  }

  @Test
  void theWeightsOfAPowerAndOfAnExponentialAreNearlyReached() {
    BigFraction[] f = binomial(1, FULL, 1);
    assertThat(check(power(f, FULL, 6)).sizeBits).isLessThan(3.1);
    assertThat(check(power(f, FULL.divide(-2), 6)).sizeBits).isLessThan(3.1);
    assertThat(check(exponential(binomial(0, FULL, 1), 6)).sizeBits).isLessThan(3.1);
  }

  @Test
  void majorantsAreNearlyReachedWhereNothingCancels() {
    BigFraction[] monomial = {FULL};
    assertThat(check(composition(binomial(0, FULL, 9), 1, monomial, 12)).sizeBits).isLessThan(1.01);
    assertThat(check(composition(binomial(0, FULL, 3), 3, monomial, 12)).sizeBits).isLessThan(1.01);
    BigFraction[] geometric = series(24, FULL::pow);
    assertThat(check(composition(geometric, 1, geometric, 24)).sizeBits).isLessThan(2);
    assertThat(check(reversion(binomial(1, FULL.negate(), 1), 24)).sizeBits).isLessThan(2);
    assertThat(check(reversion(binomial(1, FULL.negate().reciprocal(), 2), 24)).sizeBits)
        .isLessThan(2);
  }

  @Test
  void denominatorsAreTheLeastWhereNothingCancels() {
    BigFraction[] thirds = series(20, k -> new BigFraction(1, 3).pow(k));
    BigFraction[] late = binomial(1, new BigFraction(1, 1009), 4);
    assertThat(check(product(thirds, late, 20)).leastDenominators).isTrue();
    assertThat(check(quotient(thirds, late, 20)).leastDenominators).isTrue();
    assertThat(check(exponential(binomial(0, BigFraction.ONE, 1), 20)).leastDenominators).isTrue();
    assertThat(check(composition(thirds, 2, ONE, 20)).leastDenominators).isTrue();
    assertThat(check(reversion(late, 20)).leastDenominators).isTrue();
  }

  @Test
  void theSizeOfAFractionIsAtMostTwoTooHigh() {
    for (int top = 1; top <= 64; top++) {
      for (int bottom = 1; bottom <= 64; bottom++) {
        double size = Math.log((double) top / bottom) / Math.log(2);
        for (int sign : new int[] {1, -1}) {
          assertThat(
                  Bounds.magnitude(
                      BigInteger.valueOf((long) sign * top), BigInteger.valueOf(bottom)))
              .isBetween(size - 1e-9, size + 2);
        }
      }
    }
  }
}
