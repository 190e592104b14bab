package io.github.symjaseries.plugin.iterate;

import io.github.symjaseries.core.error.LimitExceededException;
import io.github.symjaseries.core.error.UnsupportedInputException;
import io.github.symjaseries.core.series.Series;
import io.github.symjaseries.core.work.Limits;
import io.github.symjaseries.plugin.domain.OutsideDomainException;
import java.util.List;
import java.util.Optional;
import java.util.function.LongPredicate;
import org.matheclipse.core.expression.F;

/**
 * Finds where a sum or product may stop. The bound for number i holds for all terms from i on at
 * once, since it is worked out for the index value(i) + step t with an unknown t &gt;= 0. No term
 * is looked at, so one that happens to vanish proves nothing.
 */
final class Tail<V, C> {
  /** A finite range this short is cheaper to walk than to bound. */
  private static final int SHORT = 8;

  /** The search for a bound ends here, far beyond the terms that could be computed. */
  private static final long FARTHEST = 1L << 52;

  /** A common part takes series arithmetic, so it is sought within this many times the order. */
  private static final long COMMON_PART_REACH = 16;

  private final TermPass<V, C> pass;
  private final Term.Iteration iteration;
  private final Range.Progression values;

  /** What must vanish: the term of a sum, or the factor of a product less 1. */
  private final Term small;

  Tail(TermPass<V, C> pass, Term.Iteration iteration, Range.Progression values) {
    this.pass = pass;
    this.iteration = iteration;
    this.values = values;
    this.small =
        iteration.isProduct()
            ? new Term.Plus(List.of(iteration.body(), Term.scalar(new Formula.Constant(F.CN1))))
            : iteration.body();
  }

  /** A whole exponent that no term from this number on starts below, or the least long. */
  long bound(long number) {
    return pass.onsets.of(small, Region.from(values, number)).valuation().floor();
  }

  /**
   * How many terms are needed below x^limit.
   *
   * @param guess a count that served a similar sum, or 0
   */
  int count(long limit, long guess) {
    if (values.count() <= SHORT) {
      return (int) values.count();
    }
    long enough = search(number -> bound(number) >= limit, guess, FARTHEST);
    if (enough == Range.ENDLESS) {
      long farthest = COMMON_PART_REACH * Math.max(COMMON_PART_REACH, limit);
      enough =
          search(
              number -> new CommonPart<>(pass, values, number, limit).vanishes(small),
              guess,
              farthest);
    }
    if (enough == Range.ENDLESS) {
      throw unproven();
    }
    if (enough > Limits.MAX_TERMS) {
      throw new LimitExceededException(
          "the " + name() + " needs more terms than the limit of " + Limits.MAX_TERMS);
    }
    return (int) enough;
  }

  /** A number that passes the test and is within an eighth of the least one, or else the count. */
  private long search(LongPredicate suffices, long guess, long farthest) {
    long low = -1;
    long high = guess;
    while (high < values.count() && !suffices.test(high)) {
      low = high;
      high = high < farthest ? 2 * high + 1 : values.count();
    }
    high = Math.min(high, values.count());
    boolean nearGuess = high == guess;
    while (high != Range.ENDLESS && high - low > 1 + high / 8) {
      long middle = nearGuess ? high - 1 - high / 8 : low + (high - low) / 2;
      nearGuess = false;
      if (suffices.test(middle)) {
        high = middle;
      } else {
        low = middle;
      }
    }
    return high;
  }

  private RuntimeException unproven() {
    String message =
        "the "
            + (iteration.isProduct() ? "factors" : "terms")
            + " of an infinite "
            + name()
            + " cannot be shown to "
            + (iteration.isProduct() ? "differ from 1" : "start")
            + " at ever higher powers; give its index a finite bound";
    pass.onsets.relyOnObstacles();
    Optional<Series<V>> tooShort = pass.onsets.tooShort();
    if (tooShort.isPresent()) {
      return tooShort.get().tooShort(message);
    }
    // Residues may hide a leading term, so exact arithmetic has the last word.
    return pass.isModular() ? new OutsideDomainException() : new UnsupportedInputException(message);
  }

  private String name() {
    return iteration.isProduct() ? "product" : "sum";
  }
}
