package io.github.symjaseries.core.exact.integer;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.symjaseries.core.ntt.Modulus;
import io.github.symjaseries.core.ntt.TransformPrimes;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;

/** The integer routines against BigInteger's own, at random and at extreme values. */
class IntegersTest {
  private static final int[] SIZES = {1, 31, 47, 48, 62, 63, 64, 65, 97, 639, 700, 2600, 9000};

  private final Random random = new Random(7);

  private static BigInteger ones(int bits) {
    return BigInteger.ONE.shiftLeft(bits).subtract(BigInteger.ONE);
  }

  private BigInteger positive(int bits) {
    return switch (random.nextInt(6)) {
      case 0 -> ones(bits);
      case 1 -> BigInteger.ONE.shiftLeft(bits - 1);
      default -> new BigInteger(bits, random).setBit(bits - 1);
    };
  }

  private BigInteger signed(int bits) {
    return random.nextBoolean() ? positive(bits) : positive(bits).negate();
  }

  private static List<Modulus> primes(int count) {
    List<Modulus> primes = new ArrayList<>();
    for (long p = TransformPrimes.BOUND; primes.size() < count; ) {
      p = TransformPrimes.below(p, 8);
      primes.add(new Modulus(p));
    }
    return primes;
  }

  private static long[] residues(BigInteger value, List<Modulus> moduli) {
    return moduli.stream()
        .mapToLong(m -> value.mod(BigInteger.valueOf(m.value())).longValue())
        .toArray();
  }

  private static void assertLowestTerms(Cofactors found, BigInteger a, BigInteger b) {
    BigInteger gcd = a.gcd(b);
    assertThat(found).isEqualTo(new Cofactors(a.divide(gcd), b.divide(gcd), gcd));
  }

  @Test
  void multipliesDividesAndCancels() {
    for (int first : SIZES) {
      for (int second : SIZES) {
        BigInteger a = signed(first);
        BigInteger b = positive(second);
        BigInteger product = a.multiply(b);
        assertThat(Products.product(a, b)).isEqualTo(product);
        assertThat(Quotients.exact(product, b)).isEqualTo(a);
        for (BigInteger x : List.of(a.abs(), product.abs().subtract(BigInteger.ONE))) {
          assertThat(Quotients.withRemainder(x, b)).isEqualTo(x.divideAndRemainder(b));
        }
        assertThat(Gcd.of(a, b)).isEqualTo(a.gcd(b));
        BigInteger other = positive(first).multiply(b);
        assertLowestTerms(Gcd.cofactors(product, other), product, other);
      }
    }
  }

  @Test
  void findsTheGcdWhenAllQuotientsAreOne() {
    BigInteger a = BigInteger.ONE;
    BigInteger b = BigInteger.ONE;
    BigInteger common = positive(100);
    for (int k = 0; k < 1500; k++) {
      b = a.add(b);
      a = b.subtract(a);
      assertThat(Gcd.of(a.multiply(common), b.multiply(common))).isEqualTo(common);
    }
  }

  @Test
  void multipliesLongIntegersOnEitherSideOfOnePrimesRange() {
    for (int bits : new int[] {65_535, 65_536, 1_048_540, 1_048_600}) {
      BigInteger square = ones(2 * bits).subtract(ones(bits).shiftLeft(1));
      assertThat(Products.product(ones(bits), ones(bits).negate()).equals(square.negate()))
          .isTrue();
    }
    BigInteger a = new BigInteger(70_001, random);
    BigInteger b = new BigInteger(200_003, random);
    assertThat(Products.product(a, b).equals(a.multiply(b))).isTrue();
    BigInteger base = BigInteger.valueOf(-12);
    assertThat(Products.power(base, 100_001).equals(base.pow(100_001))).isTrue();
  }

  @Test
  void reducesByManyModuli() {
    List<Modulus> moduli = new ArrayList<>(primes(20));
    for (long m : new long[] {2, 3, 1 << 20, Limbs.MASK, Limbs.MASK - 1}) {
      moduli.add(new Modulus(m));
    }
    for (int usual : new int[] {1, 500, 20_000}) {
      Remainders remainders = new Remainders(moduli, usual);
      for (int bits : new int[] {1, 47, 48, 49, 6143, 6144, 6145, 20_000}) {
        for (BigInteger value : List.of(ones(bits), ones(bits).not(), signed(bits))) {
          assertThat(remainders.of(value)).isEqualTo(residues(value, moduli));
        }
      }
    }
  }

  @Test
  void recoversIntegersUpToTheCapacity() {
    List<Modulus> all = primes(2200);
    ChineseRemainder remainder = new ChineseRemainder();
    for (int count : new int[] {1, 2, 5, 127, 128, 129, 256, 400, 2048, 2049, 2200}) {
      List<Modulus> primes = all.subList(0, count);
      remainder.extend(primes);
      int capacity = remainder.capacity();
      BigInteger most = BigInteger.ONE.shiftLeft(capacity);
      long[] one = remainder.weighted(BigInteger.ONE);
      for (BigInteger value :
          List.of(most, most.negate(), BigInteger.ZERO, BigInteger.ONE, signed(capacity))) {
        assertThat(remainder.combine(residues(value, primes), one)).isEqualTo(value);
      }
      BigInteger a = signed(capacity / 2);
      BigInteger b = positive(capacity / 2);
      assertThat(remainder.combine(residues(a, primes), remainder.weighted(b)))
          .isEqualTo(a.multiply(b));
    }
  }

  /** With the largest weights, the sum carries into the last digit that the cluster allows for. */
  @Test
  void aClusterAddsTheLargestMultiplesOfItsCofactors() {
    for (int count : new int[] {129, 384, 555, PrimeCluster.MAX_GROUPS * WideMatrix.SIDE}) {
      List<Modulus> primes = primes(count);
      List<PrimeGroup> groups = new ArrayList<>();
      for (int j = 0; j < count; j += WideMatrix.SIDE) {
        groups.add(new PrimeGroup(primes.subList(j, Math.min(count, j + WideMatrix.SIDE))));
      }
      PrimeCluster cluster = new PrimeCluster(groups);
      long[] weights = primes.stream().mapToLong(p -> p.value() - 1).toArray();
      BigInteger sum = cluster.product().multiply(BigInteger.valueOf(count));
      for (Modulus prime : primes) {
        sum = sum.subtract(cluster.product().divide(BigInteger.valueOf(prime.value())));
      }
      assertThat(cluster.combine(weights, 0)).isEqualTo(sum);
    }
  }

  @Test
  void keepsTheLargestSumsOfAMatrixWithinTheStatedError() {
    long[] full = new long[WideMatrix.SIDE];
    Arrays.fill(full, Limbs.MASK);
    long[][] rows = new long[WideMatrix.SIDE][];
    Arrays.fill(rows, full);
    long[] low = new long[full.length];
    double[] rough = new double[full.length];
    new WideMatrix(rows).accumulate(full, 0, full.length, low, rough);
    BigInteger sum = ones(Limbs.BITS).pow(2).multiply(BigInteger.valueOf(full.length));
    assertThat(low).containsOnly(sum.longValue());
    assertThat(Math.abs(rough[0] - sum.doubleValue())).isLessThan(0x1p59);
  }

  @Test
  void cancelsKnownPrimesHoweverManyOfThemDivide() {
    List<BigInteger> factors = new ArrayList<>();
    for (BigInteger p = BigInteger.TWO; p.intValue() < 700; p = p.nextProbablePrime()) {
      factors.add(p);
    }
    BigInteger shared = BigInteger.valueOf(1_000_003);
    factors.addAll(List.of(shared, shared.multiply(BigInteger.valueOf(10_007)), shared.pow(3)));
    factors.add(ones(89).multiply(ones(61)));
    Radical radical = new Radical(factors, 4000);
    for (int trial = 0; trial < 60; trial++) {
      BigInteger top = signed(500).multiply(random.nextBoolean() ? ones(89) : shared);
      BigInteger bottom = BigInteger.ONE;
      double share = new double[] {0, 0.03, 0.7, 1}[trial % 4];
      for (BigInteger factor : factors) {
        int most = factor.intValue() == 3 ? 900 : 1 + trial % 3;
        bottom = bottom.multiply(factor.pow(random.nextInt(most + 2)));
        top = random.nextDouble() < share ? top.multiply(factor.pow(most)) : top;
      }
      assertLowestTerms(radical.cofactors(top, bottom), top, bottom);
    }
  }

  @Test
  void splitsIntegersIntoPrimesAndFactorsWithoutThem() {
    FactorBase base = new FactorBase(500);
    for (int trial = 0; trial < 300; trial++) {
      BigInteger value = positive(1 + random.nextInt(40)).pow(1 + random.nextInt(9));
      BigInteger[] product = {BigInteger.ONE};
      base.split(
          value,
          (factor, exponent) -> {
            product[0] = product[0].multiply(factor.pow(exponent));
            for (long d = 2; d <= 1000 && !factor.equals(BigInteger.valueOf(d)); d++) {
              assertThat(factor.mod(BigInteger.valueOf(d)).signum()).isPositive();
            }
          });
      assertThat(product[0]).isEqualTo(value);
    }
  }

  @Test
  void runsRecurrencesOnLimbsUpToTheirHeadroom() {
    for (int n : new int[] {1, 24, 25, 49, 193, 400}) {
      int largest = 1;
      while (LimbRecurrence.isExact(largest + 1, n)) {
        largest++;
      }
      for (int pattern = 0; pattern < 4; pattern++) {
        int[] u = random.ints(n / 2 + 1).toArray();
        int[] t = new int[n];
        for (int i = 1; i < n; i++) {
          int[] choices = {1, -1, Integer.bitCount(i) % 2 * 2 - 1, random.nextInt(3) - 1};
          t[i] = largest * choices[pattern];
        }
        assertThat(LimbRecurrence.solve(u, t, n)).isEqualTo(recurrence(u, t));
      }
    }
  }

  private static BigInteger[] recurrence(int[] u, int[] t) {
    BigInteger[] h = new BigInteger[t.length];
    for (int k = 0; k < h.length; k++) {
      h[k] = BigInteger.valueOf(k < u.length ? u[k] : 0);
      for (int i = 1; i <= k; i++) {
        h[k] = h[k].add(h[k - i].multiply(BigInteger.valueOf(t[i])));
      }
    }
    return h;
  }
}
