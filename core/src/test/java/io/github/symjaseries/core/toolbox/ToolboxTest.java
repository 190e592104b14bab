package io.github.symjaseries.core.toolbox;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.github.symjaseries.core.error.LimitExceededException;
import io.github.symjaseries.core.error.NoAnswerException;
import io.github.symjaseries.core.error.NotInvertibleException;
import io.github.symjaseries.core.exact.RationalRing;
import io.github.symjaseries.core.modular.ModularRing;
import io.github.symjaseries.core.ring.SeriesRing;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.hipparchus.fraction.BigFraction;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class ToolboxTest {
  private static final String RINGS = "io.github.symjaseries.core.toolbox.Schoolbook#rings";
  private static final String FIELDS = "io.github.symjaseries.core.toolbox.Schoolbook#fields";

  @ParameterizedTest
  @MethodSource(RINGS)
  <V, C> void treeMultipliesFactorsOfUnevenDegree(Schoolbook<V, C> book) {
    for (int n : Schoolbook.LENGTHS) {
      List<V> factors = new ArrayList<>();
      V expected = book.polynomial(1);
      for (int count = 0; count < 10; count++) {
        book.assertTerms(ProductTree.of(book.ring(), factors, n), expected, n);
        factors.add(count == 8 ? book.polynomial() : book.random(1 + count * count % 13, 1));
        expected = book.multiply(expected, factors.get(count), n);
      }
    }
  }

  @ParameterizedTest
  @MethodSource(RINGS)
  <V, C> void powerSumsAddUpPowers(Schoolbook<V, C> book) {
    SeriesRing<V, C> ring = book.ring();
    for (int count : List.of(0, 1, 5, 20)) {
      V values = book.random(count, 1);
      IntFunction<C> sum =
          k ->
              IntStream.range(0, count)
                  .mapToObj(i -> ring.scalars().pow(ring.get(values, i), BigInteger.valueOf(k)))
                  .reduce(book.of(0), ring.scalars()::add);
      for (int n : Schoolbook.LENGTHS) {
        book.assertTerms(PowerSums.of(ring, values, n), ring.vector(n, sum), n);
      }
    }
  }

  @ParameterizedTest
  @MethodSource(RINGS)
  <V, C> void accumulationTakesSumsAndDifferences(Schoolbook<V, C> book) {
    for (int n : Schoolbook.LENGTHS) {
      V f = book.random(n, 1);
      for (int k : List.of(0, 1, 4, 5, 11)) {
        V sums = Accumulation.of(book.ring(), f, BigInteger.valueOf(k), n);
        V ones = book.ring().vector(n, i -> book.of(1));
        book.assertTerms(sums, book.multiply(f, book.pow(ones, k, n), n), n);
        book.assertTerms(Accumulation.of(book.ring(), sums, BigInteger.valueOf(-k), n), f, n);
      }
    }
  }

  @ParameterizedTest
  @MethodSource(RINGS)
  <V, C> void accumulationTakesAHugeCount(Schoolbook<V, C> book) {
    BigInteger k = BigInteger.TEN.pow(25).add(BigInteger.TWO);
    V sums = Accumulation.of(book.ring(), book.polynomial(1), k, 3);
    BigFraction binomial = new BigFraction(k.multiply(k.add(BigInteger.ONE)), BigInteger.TWO);
    assertThat(book.ring().get(sums, 2)).isEqualTo(book.ring().scalars().of(binomial));
    book.assertTerms(Accumulation.of(book.ring(), sums, k.negate(), 3), book.polynomial(1), 3);
  }

  @ParameterizedTest
  @MethodSource(FIELDS)
  <V, C> void eulerTransformIsTheProduct(Schoolbook<V, C> book) {
    SeriesRing<V, C> ring = book.ring();
    for (int n : Schoolbook.LENGTHS) {
      V expected = book.polynomial(1);
      long[] exponents = new long[n];
      for (int k = 1; k < n; k++) {
        int step = k;
        exponents[k] = book.random().nextInt(3);
        V geometric = ring.vector(n, i -> book.of(i % step == 0 ? 1 : 0));
        expected = book.multiply(expected, book.pow(geometric, (int) exponents[k], n), n);
      }
      V f = book.polynomial(exponents);
      book.assertTerms(EulerTransform.of(ring, f, n), expected, n);
      book.assertTerms(EulerTransform.inverse(ring, expected, n), f, n);
    }
  }

  @Test
  void eulerTransformSaysWhenAnIndexIsNoUnit() {
    assertThatThrownBy(() -> EulerTransform.of(ModularRing.of(3), new long[] {0, 1, 1, 1}, 9))
        .isInstanceOf(NotInvertibleException.class);
  }

  @ParameterizedTest
  @MethodSource(RINGS)
  <V, C> void divisionRecoversQuotientAndRemainder(Schoolbook<V, C> book) {
    SeriesRing<V, C> ring = book.ring();
    for (int length : Schoolbook.LENGTHS) {
      for (int degree : List.of(0, 1, 6)) {
        V g = book.with(book.random(degree, 1), degree, -1);
        V q = length == 0 ? book.polynomial() : book.with(book.random(length, 1), length - 1, 1);
        V r = degree < 2 ? book.polynomial() : book.with(book.random(3, 1), 3, 1);
        int padded = length + degree + 5;
        V f = ring.add(book.multiply(q, g, padded), r, padded);
        PolynomialDivision<V> division = PolynomialDivision.of(ring, f, ring.slice(g, 0, padded));
        book.assertTerms(division.quotient(), q, length);
        book.assertTerms(division.remainder(), r, ring.length(r));
      }
    }
    assertThatThrownBy(() -> PolynomialDivision.of(ring, book.polynomial(1), book.polynomial(0)))
        .isInstanceOf(NoAnswerException.class);
  }

  @ParameterizedTest
  @MethodSource(RINGS)
  <V, C> void bothInversesInvert(Schoolbook<V, C> book) {
    for (int n : Schoolbook.LENGTHS) {
      for (int length : List.of(1, 3, 40)) {
        long lead = book.ring().scalars().isUnit(book.of(5)) ? 5 : -1;
        V f = book.with(book.random(length, 1), 0, lead);
        V newton = NewtonInverse.of(book.ring(), f, n);
        book.assertTerms(book.multiply(f, newton, n), book.polynomial(1), n);
        book.assertTerms(GraeffeInverse.of(book.ring(), f, n), newton, book.ring().length(newton));
      }
    }
  }

  @ParameterizedTest
  @MethodSource(RINGS)
  <V, C> void shiftSubstitutes(Schoolbook<V, C> book) {
    for (int n : Schoolbook.LENGTHS) {
      V f = book.random(n, 1 + n % 2);
      V expected = book.compose(f, book.polynomial(-7, 1), n);
      book.assertTerms(TaylorShift.of(book.ring(), f, book.of(-7)), expected, n);
    }
  }

  @ParameterizedTest
  @MethodSource(RINGS)
  <V, C> void distantTermsSatisfyTheRecurrence(Schoolbook<V, C> book) {
    SeriesRing<V, C> ring = book.ring();
    int n = 40;
    for (int top : List.of(0, 1, 4, 25)) {
      for (int bottom : List.of(1, 2, 3, 8)) {
        V p = book.random(top, 1);
        int stride = 1 + (top + bottom) % 3;
        V q = ring.stretch(book.with(book.random(bottom, 1), 0, -1), stride, stride * bottom);
        V terms = ring.vector(n, k -> DistantTerm.of(ring, p, q, BigInteger.valueOf(k)));
        book.assertTerms(book.multiply(q, terms, n), p, n);
      }
    }
  }

  @ParameterizedTest
  @MethodSource(RINGS)
  <V, C> void distantTermOfPolynomialGrowth(Schoolbook<V, C> book) {
    BigInteger n = BigInteger.TEN.pow(30);
    BigInteger binomial = n.add(BigInteger.ONE).multiply(n.add(BigInteger.TWO)).shiftRight(1);
    assertThat(DistantTerm.of(book.ring(), book.polynomial(1), book.polynomial(1, -3, 3, -1), n))
        .isEqualTo(book.ring().scalars().of(new BigFraction(binomial)));
  }

  @Test
  void hugeExactTermsAreRefusedUnlessTheyCancel() {
    var book = Schoolbook.over("Q", RationalRing.INSTANCE);
    BigInteger n = BigInteger.TEN.pow(18).add(BigInteger.ONE);
    var one = book.polynomial(1);
    for (var q :
        List.of(
            book.polynomial(1, -1, -1),
            book.polynomial(2, -1),
            book.with(book.random(3000, 1), 0, 1))) {
      assertThatThrownBy(() -> DistantTerm.of(book.ring(), one, q, n))
          .isInstanceOf(LimitExceededException.class);
    }
    assertThat(DistantTerm.of(book.ring(), one, book.polynomial(1, 0, 0, -2), n))
        .isEqualTo(book.of(0));
    assertThat(DistantTerm.of(book.ring(), book.polynomial(1, -2), book.polynomial(1, -3, 2), n))
        .isEqualTo(book.of(1));
  }
}
