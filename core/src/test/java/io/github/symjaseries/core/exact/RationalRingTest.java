package io.github.symjaseries.core.exact;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.Function;
import org.hipparchus.fraction.BigFraction;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** Every operation on every family of inputs, by every path, against the schoolbook. */
class RationalRingTest {
  private static final int ALWAYS = Integer.MAX_VALUE;
  private static final List<Cutoffs> PATHS =
      List.of(
          Cutoffs.MEASURED,
          new Cutoffs(ALWAYS, 0, Double.POSITIVE_INFINITY, 5, ALWAYS),
          new Cutoffs(0, 0, 0, 1, ALWAYS),
          new Cutoffs(0, 0, 0, 4, 1),
          new Cutoffs(0, ALWAYS, 0, 32, ALWAYS));
  private static final int[] LENGTHS = {0, 1, 2, 3, 4, 5, 9, 16, 33};
  private static final Family[] FAMILIES = Family.values();

  private final Random random = new Random(Long.getLong("seed", 1));

  private static void check(BigFraction[] expected, Function<RationalRing, RationalVector> call) {
    for (Cutoffs cutoffs : PATHS) {
      // BigFraction.equals compares the fields, so this checks lowest terms too.
      assertThat(call.apply(new RationalRing(cutoffs)).toArray())
          .as("%s", cutoffs)
          .containsExactly(expected);
    }
  }

  private static RationalVector v(BigFraction[] f) {
    return RationalVector.of(f);
  }

  /** An argument that is shorter than n, as long, or longer, and begins with the given terms. */
  private BigFraction[] input(Family family, int n, BigFraction... start) {
    int length = random.nextInt(3) == 0 ? random.nextInt(n + 3) : n;
    BigFraction[] f = family.terms(Math.max(start.length, length), random);
    System.arraycopy(start, 0, f, 0, start.length);
    return f;
  }

  private Family anyFamily() {
    return FAMILIES[random.nextInt(FAMILIES.length)];
  }

  private BigFraction unit() {
    long[] values = {1, 1, 1, -1, 2, -3, 10, Family.transformPrime(0)};
    return new BigFraction(values[random.nextInt(values.length)], values[random.nextInt(7)]);
  }

  private BigFraction[] zeros(int count) {
    return Oracle.cut(new BigFraction[0], count);
  }

  @ParameterizedTest
  @EnumSource
  void multiplies(Family family) {
    for (int n : LENGTHS) {
      BigFraction[] f = input(family, n, zeros(random.nextInt(3)));
      BigFraction[] g = input(random.nextBoolean() ? family : anyFamily(), n);
      check(Oracle.multiply(f, g, n), ring -> ring.multiply(v(f), v(g), n));
      check(Oracle.multiply(g, g, n), ring -> ring.multiply(v(g), v(g), n));
    }
  }

  @ParameterizedTest
  @EnumSource
  void divides(Family family) {
    for (int n : LENGTHS) {
      BigFraction[] f = input(anyFamily(), n, zeros(random.nextInt(3)));
      BigFraction[] g = input(family, n, unit());
      check(Oracle.divide(f, g, n), ring -> ring.divide(v(f), v(g), n));
      check(Oracle.divide(Oracle.one(1), g, n), ring -> ring.inverse(v(g), n));
    }
  }

  @ParameterizedTest
  @EnumSource
  void takesLogarithmsAndExponentials(Family family) {
    for (int n : LENGTHS) {
      BigFraction[] f = input(family, n, BigFraction.ONE);
      BigFraction[] g = input(family, n, BigFraction.ZERO);
      check(Oracle.log(f, n), ring -> ring.log(v(f), n));
      check(Oracle.exp(g, n), ring -> ring.exp(v(g), n));
    }
  }

  @ParameterizedTest
  @EnumSource
  void takesIntegerPowers(Family family) {
    for (int n : LENGTHS) {
      int exponent = random.nextInt(8) - 3;
      BigFraction[] f =
          exponent < 0 ? input(family, n, unit()) : input(family, n, zeros(random.nextInt(2)));
      check(Oracle.pow(f, exponent, n), ring -> ring.pow(v(f), BigInteger.valueOf(exponent), n));
    }
  }

  @ParameterizedTest
  @EnumSource
  void takesRationalPowers(Family family) {
    List<BigFraction> exponents =
        List.of(
            BigFraction.ONE_HALF,
            new BigFraction(-7, 12),
            new BigFraction(1000, 1009),
            new BigFraction(1, Family.transformPrime(1)),
            new BigFraction(BigInteger.TEN.pow(20)));
    for (int n : LENGTHS) {
      BigFraction[] f = input(family, n, BigFraction.ONE);
      BigFraction exponent = exponents.get(random.nextInt(exponents.size()));
      check(Oracle.pow(f, exponent, n), ring -> ring.pow(v(f), exponent, n));
    }
  }

  @ParameterizedTest
  @EnumSource
  void composesAndReverts(Family family) {
    for (int n : new int[] {0, 1, 2, 3, 4, 7, 17}) {
      BigFraction[] f = input(random.nextBoolean() ? family : anyFamily(), n);
      BigFraction[] g = input(family, n, zeros(1 + random.nextInt(3)));
      check(Oracle.compose(f, g, n), ring -> ring.compose(v(f), v(g), n));

      BigFraction[] h = input(family, n, BigFraction.ZERO, unit());
      BigFraction[] reverse = RationalRing.INSTANCE.revert(v(h), n).toArray();
      assertThat(Oracle.compose(h, reverse, n))
          .containsExactly(Oracle.cut(new BigFraction[] {BigFraction.ZERO, BigFraction.ONE}, n));
      Arrays.setAll(reverse, k -> reverse[k].multiply(2).divide(2));
      check(reverse, ring -> ring.revert(v(h), n));
    }
  }

  /** Results far below their inputs' bounds, which then grow again at once. */
  @ParameterizedTest
  @EnumSource
  void followsCancellationThatEnds(Family family) {
    int n = 26;
    BigFraction[] small = Family.DIGITS.terms(n, random);
    small[0] = BigFraction.ONE;
    small[17] = new BigFraction(BigInteger.TEN.pow(90), BigInteger.valueOf(7 * 11 * 1009));
    BigFraction[] f = input(family, n, unit());
    BigFraction[] product = Oracle.multiply(f, small, n);
    check(small, ring -> ring.divide(v(product), v(f), n));
    BigFraction[] log = Oracle.log(small, n);
    check(small, ring -> ring.exp(v(log), n));
    BigFraction[] cube = Oracle.pow(small, 3, n);
    check(small, ring -> ring.pow(v(cube), BigFraction.ONE_THIRD, n));
  }

  @ParameterizedTest
  @EnumSource
  void worksTermByTerm(Family family) {
    int n = 20;
    BigFraction[] f = input(family, n, BigFraction.ZERO);
    BigFraction[] g = input(anyFamily(), n);
    BigFraction c = unit();
    RationalRing ring = RationalRing.INSTANCE;
    for (int k = 0; k < f.length; k++) {
      assertThat(ring.get(ring.add(v(f), v(g), n + 3), k)).isEqualTo(f[k].add(Oracle.at(g, k)));
      assertThat(ring.get(ring.subtract(v(f), v(g), n + 3), k))
          .isEqualTo(f[k].subtract(Oracle.at(g, k)));
      assertThat(ring.get(ring.scale(v(f), c), k)).isEqualTo(f[k].multiply(c));
      assertThat(ring.get(ring.timesIndex(v(f), -3), k)).isEqualTo(f[k].multiply(k - 3));
      assertThat(ring.get(ring.overIndex(v(f), 0), k)).isEqualTo(f[k].divide(Math.max(1, k)));
      assertThat(ring.get(ring.timesFactorial(v(f)), k))
          .isEqualTo(f[k].multiply(Family.factorial(k)));
      assertThat(ring.get(ring.slice(v(f), -2, n + 5), k + 2)).isEqualTo(f[k]);
      assertThat(ring.get(ring.stretch(v(f), 3, 3 * f.length), 3 * k)).isEqualTo(f[k]);
      assertThat(ring.get(ring.sample(v(f), n + 3, -1, n + 9), n + 3 - k)).isEqualTo(f[k]);
    }
  }
}
