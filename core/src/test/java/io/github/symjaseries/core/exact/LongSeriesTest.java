package io.github.symjaseries.core.exact;

import static io.github.symjaseries.core.exact.Rationals.Q;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.github.symjaseries.core.error.LimitExceededException;
import io.github.symjaseries.core.error.SeriesInterruptedException;
import io.github.symjaseries.core.exact.bound.Operand;
import io.github.symjaseries.core.exact.bound.RecurrenceBounds;
import java.math.BigInteger;
import java.util.List;
import java.util.Random;
import java.util.concurrent.atomic.AtomicInteger;
import org.hipparchus.fraction.BigFraction;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** Lengths beyond the schoolbook's reach: identities, known numbers, cost and limits. */
class LongSeriesTest {
  private static final RationalRing RING = RationalRing.INSTANCE;
  private static final RationalVector X = polynomial(0, 1);

  private final Random random = new Random(5);

  private static RationalVector polynomial(long... terms) {
    return RING.vector(terms.length, k -> Q.of(terms[k]));
  }

  private static void assertSame(RationalVector f, RationalVector g, int n) {
    assertThat(f.toArray()).containsExactly(RING.slice(g, 0, n).toArray());
  }

  /** The sum of the divisors of each k below n. */
  private static BigFraction[] sigma(int n) {
    long[] sums = new long[n];
    for (int d = 1; d < n; d++) {
      for (int k = d; k < n; k += d) {
        sums[k] += d;
      }
    }
    return polynomial(sums).toArray();
  }

  /** Solves by images, and counts them. */
  private static int imageCount(Recurrence recurrence, BigFraction[] f, int n) {
    AtomicInteger count = new AtomicInteger();
    Operand one = new Operand(Oracle.one(1));
    Operand kernel = new Operand(f);
    MultiModular.solve(
        (length, width) ->
            new Problem(
                List.of(one, kernel),
                (ring, inputs) -> {
                  count.incrementAndGet();
                  return recurrence.image(ring, inputs[0], inputs[1], length);
                },
                new RecurrenceBounds(one, kernel, recurrence.weights(), length, width)),
        n,
        Cutoffs.MEASURED);
    return count.get();
  }

  @ParameterizedTest
  @EnumSource(names = {"DIGITS", "EVEN", "HARMONIC", "EXPONENTIAL", "LATE_DENOMINATOR"})
  void undoesEachOperation(Family family) {
    int n = 330;
    BigFraction[] terms = family.terms(n, random);
    terms[0] = BigFraction.ONE;
    RationalVector f = RationalVector.of(terms);
    RationalVector log = RING.log(f, n);
    RationalVector root = RING.pow(f, BigFraction.ONE_HALF, n);
    RationalVector exp = RING.exp(RING.slice(f, -1, n), n);
    assertSame(RING.multiply(f, RING.inverse(f, n), n), polynomial(1), n);
    assertSame(RING.exp(log, n), f, n);
    assertSame(RING.multiply(root, root, n), f, n);
    assertSame(RING.log(exp, n), RING.slice(f, -1, n), n);
    assertSame(RING.subtract(RING.add(exp, f, n), exp, n), f, n);
    RationalVector few = polynomial(3, -1, 2);
    assertSame(RING.divide(RING.multiply(exp, few, n), few, n), exp, n);
  }

  @Test
  void givesBernoulliNumbersTheDenominatorsOfVonStaudtAndClausen() {
    int n = 700;
    RationalVector quotient = RING.inverse(RING.slice(RING.exp(X, n + 1), 1, n), n);
    BigFraction[] bernoulli = RING.timesFactorial(quotient).toArray();
    for (int k = 2; k < n; k += 2) {
      BigFraction sum = bernoulli[k];
      for (int d = 1; d <= k; d++) {
        boolean counts = k % d == 0 && BigInteger.valueOf(d + 1L).isProbablePrime(30);
        sum = counts ? sum.add(new BigFraction(1, d + 1)) : sum;
      }
      assertThat(sum.getDenominator()).isEqualTo(BigInteger.ONE);
      assertThat(bernoulli[k + 1]).isEqualTo(BigFraction.ZERO);
      BigFraction term = RING.get(quotient, k);
      assertThat(term.getNumerator().gcd(term.getDenominator())).isEqualTo(BigInteger.ONE);
    }
  }

  @Test
  void revertsToCayleysCountOfRootedTrees() {
    int n = 200;
    RationalVector f = RING.slice(RING.exp(polynomial(0, -1), n), -1, n);
    RationalVector trees = RING.revert(f, n);
    for (int k = 1; k < n; k++) {
      assertThat(RING.get(trees, k))
          .isEqualTo(new BigFraction(BigInteger.valueOf(k).pow(k - 1), Family.factorial(k)));
    }
    assertSame(RING.compose(f, trees, n), X, n);
  }

  /** p(3000) has 188 bits, where a bound in advance has thousands and 3000! has 30,000. */
  @Test
  void paysForPartitionsByTheirTrueSize() {
    int n = 3001;
    RationalVector partitions = RING.exp(RING.overIndex(RationalVector.of(sigma(n)), 0), n);
    assertThat(RING.get(partitions, 1000))
        .isEqualTo(new BigFraction(new BigInteger("24061467864032622473692149727991")));
    assertThat(imageCount(new Recurrence.Exponential(), sigma(n), n)).isLessThan(20);
    BigFraction[] pentagonal = RING.inverse(partitions, n).toArray();
    assertThat(imageCount(new Recurrence.Quotient(), pentagonal, n)).isLessThan(8);
  }

  /** B_998 has a numerator of about 5,900 bits, which is 123 primes. */
  @Test
  void paysForFactorialsOnlyOnce() {
    BigFraction[] f = RING.slice(RING.exp(X, 1001), 1, 1000).toArray();
    assertThat(imageCount(new Recurrence.Quotient(), f, 1000)).isBetween(123, 190);
  }

  @Test
  void multipliesALogarithmByAPolynomialWithoutItsCommonDenominator() {
    int n = 100_000;
    RationalVector product = RING.multiply(RING.log(polynomial(1, -1), n), polynomial(1, -1), n);
    assertThat(RING.get(product, n - 1)).isEqualTo(new BigFraction(1, (n - 1L) * (n - 2)));
  }

  /** A bound in advance would ask for over 250 gigabytes here. */
  @Test
  void doesNotRefuseASmallResultOfLargeInputs() {
    int n = 300_000;
    RationalVector f =
        RING.vector(100, k -> Fractions.of(BigInteger.valueOf(1 + 1000L * k).pow(5)));
    RationalVector quotient = RING.divide(f, RING.multiply(f, polynomial(1, -1), 101), n);
    assertThat(quotient.toArray()).hasSize(n).containsOnly(BigFraction.ONE);
  }

  @Test
  void refusesResultsOfTerabytes() {
    int n = 4_000_000;
    RationalVector dense = RationalVector.of(Family.DIGITS.terms(3000, random));
    RationalVector unit = RING.add(polynomial(1), RING.slice(dense, -1, 3000), 3000);
    List<Runnable> calls =
        List.of(
            () -> RING.exp(X, n),
            () -> RING.inverse(polynomial(1, -1000), n),
            () -> RING.inverse(unit, n),
            () -> RING.revert(polynomial(0, 1, -5), n),
            () -> RING.timesFactorial(RING.vector(n, k -> BigFraction.ONE)),
            () -> RING.pow(polynomial(2, 1), BigInteger.TEN.pow(20), 3));
    for (Runnable call : calls) {
      assertThatThrownBy(call::run).isInstanceOf(LimitExceededException.class);
    }
  }

  @Test
  void answersAnInterruptOnEveryPath() {
    RationalVector f = RING.exp(X, 300);
    RationalVector small = RING.vector(300, k -> Q.of(1 + k % 3));
    List<Runnable> calls =
        List.of(
            () -> RING.exp(X, 300),
            () -> RING.inverse(f, 300),
            () -> RING.inverse(small, 300),
            () -> RING.multiply(f, f, 300),
            () -> RING.multiply(f, X, 300),
            () -> RING.revert(polynomial(0, 1, 1), 300),
            () -> Q.pow(Q.of(3), BigInteger.valueOf(10_000_000)));
    for (Runnable call : calls) {
      Thread.currentThread().interrupt();
      try {
        assertThatThrownBy(call::run).isInstanceOf(SeriesInterruptedException.class);
      } finally {
        assertThat(Thread.interrupted()).isTrue();
      }
    }
  }
}
