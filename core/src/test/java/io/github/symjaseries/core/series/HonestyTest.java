package io.github.symjaseries.core.series;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.github.symjaseries.core.error.InputTooShortException;
import io.github.symjaseries.core.error.LimitExceededException;
import io.github.symjaseries.core.error.NoAnswerException;
import io.github.symjaseries.core.modular.ModularRing;
import io.github.symjaseries.core.ring.SeriesRing;
import java.math.BigInteger;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import org.hipparchus.fraction.BigFraction;
import org.junit.jupiter.api.Test;

/** Whatever is appended to truncated input, the terms that a result claimed do not change. */
class HonestyTest {
  private static final long PRIME = 998_244_353;
  private static final int TRIALS = 400;
  private static final SeriesRing<long[], Long> RING = ModularRing.of(PRIME);
  private static final SeriesAlgebra<long[], Long> WIDE = new SeriesAlgebra<>(RING, 40);

  /** Leading coefficients are 1 wherever a root is taken. */
  private static final Roots<Long> ROOTS =
      (base, exponent) -> {
        if (base != 1) {
          throw new NoAnswerException("no root is chosen");
        }
        return 1L;
      };

  private interface Operation {
    Series<long[]> apply(SeriesAlgebra<long[], Long> algebra, Series<long[]> f, Series<long[]> g);
  }

  private static final Map<String, Operation> OPERATIONS =
      Map.ofEntries(
          Map.entry("add", Summation::add),
          Map.entry("subtract", Summation::subtract),
          Map.entry("multiply", Products::multiply),
          Map.entry("divide", Products::divide),
          Map.entry("product", (a, f, g) -> Products.of(a, List.of(f, g, f))),
          Map.entry("inverse", (a, f, g) -> Products.inverse(a, f)),
          Map.entry("cube", (a, f, g) -> Powers.of(a, f, BigInteger.valueOf(3))),
          Map.entry("power -2", (a, f, g) -> Powers.of(a, f, BigInteger.valueOf(-2))),
          Map.entry("sqrt", (a, f, g) -> Powers.of(a, f, BigFraction.ONE_HALF, ROOTS)),
          Map.entry("power -2/3", (a, f, g) -> Powers.of(a, f, new BigFraction(-2, 3), ROOTS)),
          Map.entry("exp", (a, f, g) -> Calculus.exp(a, f)),
          Map.entry("log", (a, f, g) -> Calculus.logOfUnit(a, f)),
          Map.entry("derivative", (a, f, g) -> Calculus.derivative(a, f)),
          Map.entry("integral", (a, f, g) -> Calculus.integral(a, f)),
          Map.entry("compose", (a, f, g) -> Composition.compose(a, f, g, ROOTS)),
          Map.entry("revert", (a, f, g) -> Composition.revert(a, f, ROOTS)),
          Map.entry("accumulate", (a, f, g) -> Transforms.accumulate(a, f, BigInteger.TWO)));

  /** Known terms, and the same followed by others. */
  private record Input(Series<long[]> truncated, Series<long[]> extended) {
    static Input random(Random random) {
      int d = 1 + random.nextInt(4) / 2 * random.nextInt(3);
      int start = random.nextInt(6) - 2;
      int known = random.nextInt(6);
      long[] terms = new long[known + 6];
      for (int k = 0; k < terms.length; k++) {
        terms[k] = k < known && random.nextInt(3) == 0 ? 0 : k == 0 ? 1 : 1 + random.nextInt(2);
      }
      Series<long[]> whole = WIDE.series(terms, start, d, Order.EXACT);
      return new Input(WIDE.truncate(whole, Order.at(start + known)), whole);
    }
  }

  @Test
  void appendedTermsChangeNoClaimedTerm() {
    OPERATIONS.forEach(
        (name, operation) -> {
          Random random = new Random(name.hashCode());
          int compared = 0;
          for (int trial = 0; trial < TRIALS; trial++) {
            Input f = Input.random(random);
            Input g = Input.random(random);
            Optional<Series<long[]>> claimed = attempt(operation, WIDE, f.truncated, g.truncated);
            Optional<Series<long[]>> actual = attempt(operation, WIDE, f.extended, g.extended);
            if (claimed.isPresent() && actual.isPresent()) {
              assertAgrees(claimed.get(), actual.get(), name + " in trial " + trial);
              compared++;
            }
          }
          assertThat(compared).as(name).isGreaterThan(TRIALS / 10);
        });
  }

  @Test
  void aLowPrecisionChangesNoTermAndSaysWhenItCutsOne() {
    SeriesAlgebra<long[], Long> narrow = new SeriesAlgebra<>(RING, 2);
    OPERATIONS.forEach(
        (name, operation) -> {
          Random random = new Random(name.hashCode());
          for (int trial = 0; trial < TRIALS; trial++) {
            Series<long[]> f = Input.random(random).truncated;
            Series<long[]> g = Input.random(random).truncated;
            Optional<Series<long[]>> low = attempt(operation, narrow, f, g);
            Optional<Series<long[]>> high = attempt(operation, WIDE, f, g);
            if (low.isPresent() && high.isPresent()) {
              assertAgrees(low.get(), high.get(), name + " in trial " + trial);
              if (!low.get().order().provisional()) {
                assertThat(order(low.get())).as(name + trial).isEqualTo(order(high.get()));
              }
            }
          }
        });
  }

  private static Optional<Series<long[]>> attempt(
      Operation operation,
      SeriesAlgebra<long[], Long> algebra,
      Series<long[]> f,
      Series<long[]> g) {
    try {
      return Optional.of(operation.apply(algebra, f, g));
    } catch (NoAnswerException | InputTooShortException | PrecisionTooLowException e) {
      return Optional.empty();
    }
  }

  private static String order(Series<long[]> f) {
    return f.order().isExact() ? "exact" : f.format(f.order().exponent());
  }

  private static void assertAgrees(Series<long[]> claimed, Series<long[]> actual, String what) {
    Series<long[]> difference = Summation.subtract(WIDE, claimed, actual);
    assertThat(difference.hasLeadingTerm()).as(what).isFalse();
    assertThat(order(difference)).as(what).isEqualTo(order(claimed));
  }

  @Test
  void theOrderTermIsTrueForTermsJustBeyondTheLastExponent() {
    Series<long[]> f = WIDE.series(new long[] {1, 0, 0, 0, 0, 0, 0, 1}, 0, 2, Order.EXACT);
    assertThat(order(Ramification.through(WIDE, f, 3))).isEqualTo("7/2");
    assertThat(order(Ramification.through(WIDE, f, 2))).isEqualTo("3");
    assertThat(Ramification.through(WIDE, f, 2).ramification()).isEqualTo(1);
  }

  @Test
  void aDenominatorOverTheLimitIsRefused() {
    Series<long[]> x = WIDE.monomial(1L, 1, 1);
    assertThatThrownBy(() -> Powers.of(WIDE, x, new BigFraction(1, Ramification.MAX + 1), ROOTS))
        .isInstanceOf(LimitExceededException.class);
  }
}
