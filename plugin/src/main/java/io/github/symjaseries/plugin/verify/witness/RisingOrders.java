package io.github.symjaseries.plugin.verify.witness;

import io.github.symjaseries.plugin.verify.Outcome;
import java.math.BigInteger;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.function.Supplier;
import org.matheclipse.core.interfaces.IRational;

/**
 * Asks one judge about the low terms of a call, at rising orders while time allows.
 *
 * @param orders counted from the first nonzero term
 * @param essentialOrder the steps up to it are always tried
 * @param patience the time for each of those steps
 * @param efforts a mismatch is tried again with the next of these, since it may come from a cut
 */
record RisingOrders(
    List<Integer> orders, int essentialOrder, Duration patience, List<Effort> efforts) {
  /**
   * How closely the call is looked at.
   *
   * @param margin long input and inner series are cut this many terms past the order
   * @param stretch an infinite range is cut at this multiple of that number of terms
   * @param retry the time for trying a mismatch again with this effort
   */
  record Effort(Judge judge, int margin, int stretch, Duration retry) {}

  /** One check through x^n, which is empty if it has no opinion or runs out of time. */
  interface Attempt {
    Optional<Outcome> run(Effort effort, int n, Duration budget);
  }

  /** The time for a step on which the verdict depends. */
  static final Duration PATIENCE = Duration.ofSeconds(4);

  private static final Duration BUDGET = Duration.ofSeconds(1);

  /** A further step is taken only if this many times the last one would fit. */
  private static final int GROWTH = 8;

  /**
   * Symja's time grows about exponentially with the order.
   *
   * @param isNeeded whether the witness has left the verdict to Symja
   */
  static RisingOrders ofSymja(BigInteger modulus, boolean isNeeded) {
    Judge symja = new SymjaSeries(modulus);
    return new RisingOrders(
        List.of(2, 4, 8, 12, 16),
        4,
        isNeeded ? PATIENCE : BUDGET,
        List.of(new Effort(symja, 1, 1, BUDGET), new Effort(symja, 16, 1, BUDGET)));
  }

  static RisingOrders ofWitness(Witnesses.Guesser guesser, BigInteger modulus) {
    IntFunction<Judge> witness = digits -> new NumericWitness(guesser, modulus, digits);
    return new RisingOrders(
        List.of(4, 10, 20, 32),
        10,
        PATIENCE,
        List.of(
            new Effort(witness.apply(16), 4, 1, BUDGET),
            new Effort(witness.apply(40), 16, 2, PATIENCE),
            new Effort(witness.apply(100), 48, 8, BUDGET)));
  }

  /**
   * The outcome at the highest order that was reached, or at the first that fails.
   *
   * @param first the exponent from which the orders count
   * @param last the highest exponent that there is to check
   * @param known an exponent whose term is known to be wrong, so that it needs no second try
   */
  Outcome run(Attempt attempt, int first, long last, Optional<IRational> known) {
    long start = System.nanoTime();
    Supplier<Duration> elapsed = () -> Duration.ofNanos(System.nanoTime() - start);
    Outcome best = Outcome.NOT_RUN;
    Duration step = Duration.ZERO;
    int effort = 0;
    for (int order : orders) {
      boolean essential = order <= essentialOrder;
      Duration before = elapsed.get();
      if (!essential && before.plus(step.multipliedBy(GROWTH)).compareTo(BUDGET) > 0) {
        break;
      }
      int n = (int) Math.min(first + order, last);
      Duration budget = essential ? patience : BUDGET.minus(before);
      Optional<Outcome> found = attempt.run(efforts.get(effort), n, budget);
      if (found.isEmpty()) {
        break;
      }
      best = found.get();
      boolean recedes = false;
      while (best.failure().isPresent()
          && (known.isEmpty() || !best.exponent().equals(known))
          && effort + 1 < efforts.size()) {
        effort++;
        Optional<Outcome> again = attempt.run(efforts.get(effort), n, efforts.get(effort).retry());
        if (again.isEmpty()) {
          return best;
        }
        recedes = best.exponent().filter(again.get()::confirms).isPresent();
        best = again.get();
      }
      if (best.failure().isPresent()) {
        // A mismatch that still moves up with the last effort is the cut's, and no fault of the
        // terms.
        return recedes ? new Outcome(best.order(), Optional.empty(), Optional.empty()) : best;
      }
      if (n == last) {
        break;
      }
      step = elapsed.get().minus(before);
    }
    return best;
  }
}
