package io.github.symjaseries.core.generic;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.github.symjaseries.core.error.NoAnswerException;
import io.github.symjaseries.core.error.NotInvertibleException;
import io.github.symjaseries.core.error.SeriesInterruptedException;
import io.github.symjaseries.core.ring.SeriesRing;
import io.github.symjaseries.core.toolbox.Schoolbook;
import java.math.BigInteger;
import java.util.List;
import java.util.stream.Stream;
import org.hipparchus.fraction.BigFraction;
import org.hipparchus.fraction.BigFractionField;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class GenericRingTest {
  private static final BigInteger EVEN = BigInteger.TEN.pow(30);
  private static final BigInteger ODD = BigInteger.valueOf(105).pow(12);

  static Stream<Schoolbook<?, ?>> fields() {
    return Schoolbook.fields().filter(book -> book.ring() instanceof GenericRing<?>);
  }

  static Stream<Schoolbook<?, ?>> rings() {
    return Stream.concat(fields(), Stream.of(EVEN, ODD, BigInteger.TWO).map(Schoolbook::overBig));
  }

  @ParameterizedTest
  @MethodSource("rings")
  <V, C> void productsQuotientsAndIntegerPowers(Schoolbook<V, C> book) {
    SeriesRing<V, C> ring = book.ring();
    for (int n : Schoolbook.LENGTHS) {
      V f = book.random(n + 2, 1 + n % 3);
      V unit = book.with(book.random(n / 2, 2), 0, 11);
      book.assertTerms(ring.multiply(f, unit, n), book.multiply(f, unit, n), n);
      book.assertTerms(ring.divide(book.multiply(f, unit, n), unit, n), f, n);
      for (int e : List.of(0, 1, 4, 5, 9)) {
        for (V base :
            List.of(f, unit, book.with(f, 0, 0), book.with(f, 0, 30), book.polynomial())) {
          book.assertTerms(ring.pow(base, BigInteger.valueOf(e), n), book.pow(base, e, n), n);
        }
        V negative = ring.pow(unit, BigInteger.valueOf(-e), n);
        book.assertTerms(book.multiply(negative, book.pow(unit, e, n), n), book.polynomial(1), n);
      }
    }
  }

  @ParameterizedTest
  @MethodSource("rings")
  <V, C> void compositionAndReversionOfDenseAndSparseInput(Schoolbook<V, C> book) {
    SeriesRing<V, C> ring = book.ring();
    for (int n : Schoolbook.LENGTHS) {
      for (int spacing : List.of(1, 12)) {
        V f = book.random(spacing == 1 ? n + 1 : n / 2, 1);
        V g = book.with(book.with(book.random(n, spacing), 0, 0), 1, -1);
        book.assertTerms(ring.compose(f, g, n), book.compose(f, g, n), n);
        V reverted = ring.revert(g, n);
        assertThat(ring.length(reverted)).isEqualTo(n);
        book.assertTerms(book.compose(g, reverted, n), book.polynomial(0, 1), n);
      }
    }
  }

  @ParameterizedTest
  @MethodSource("fields")
  <V, C> void logarithmExponentialAndRoots(Schoolbook<V, C> book) {
    SeriesRing<V, C> ring = book.ring();
    for (int n : Schoolbook.LENGTHS) {
      V f = book.with(book.random(n, 2), 0, 1);
      V log = ring.log(f, n);
      book.assertTerms(book.multiply(f, ring.timesIndex(log, 0), n), ring.timesIndex(f, 0), n);
      book.assertTerms(ring.exp(log, n), f, n);
      book.assertTerms(book.pow(ring.pow(f, new BigFraction(2, 3), n), 3, n), book.pow(f, 2, n), n);
    }
    V exp = ring.exp(book.polynomial(0, 1), 5);
    book.assertTerms(ring.timesFactorial(exp), book.polynomial(1, 1, 1, 1, 1), 5);
  }

  @Test
  void aSquareRootNeedsOnlyAHalf() {
    var book = Schoolbook.overBig(ODD);
    var f = book.with(book.random(20, 1), 0, 1);
    book.assertTerms(book.pow(book.ring().pow(f, BigFraction.ONE_HALF, 20), 2, 20), f, 20);
  }

  @Test
  void aDivisionByANonUnitIsNamed() {
    var book = Schoolbook.overBig(EVEN);
    assertThat(book.ring().scalars().isUnit(book.of(15))).isFalse();
    assertThat(book.ring().scalars().isUnit(book.of(21))).isTrue();
    assertThatThrownBy(() -> book.ring().inverse(book.polynomial(15, 1), 3))
        .isInstanceOf(NotInvertibleException.class)
        .hasMessageContaining("15");
    assertThatThrownBy(() -> book.ring().exp(book.polynomial(0, 1), 3))
        .isInstanceOf(NotInvertibleException.class);
    var rationals = new GenericRing<>(BigFractionField.getInstance());
    assertThatThrownBy(() -> rationals.inverse(List.of(BigFraction.ZERO), 1))
        .isExactlyInstanceOf(NoAnswerException.class);
  }

  @Test
  void anInterruptStopsARecurrence() {
    var book = Schoolbook.overBig(EVEN);
    var f = book.polynomial(1, 1);
    Thread.currentThread().interrupt();
    try {
      assertThatThrownBy(() -> book.ring().inverse(f, 10))
          .isInstanceOf(SeriesInterruptedException.class);
    } finally {
      Thread.interrupted();
    }
  }
}
