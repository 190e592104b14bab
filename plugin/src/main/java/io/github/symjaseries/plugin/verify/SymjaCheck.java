package io.github.symjaseries.plugin.verify;

import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.matheclipse.core.eval.EvalEngine;

/** Checks the low terms against Symja's own {@code Series}, at rising orders while time allows. */
public final class SymjaCheck {
  /** Symja's time grows about exponentially with the order. */
  private static final List<Integer> ORDERS = List.of(2, 4, 8, 12, 16);

  /** The steps up to this order get enough time for a cold JVM on a busy machine. */
  private static final int ESSENTIAL_ORDER = 4;

  private static final Duration ESSENTIAL_BUDGET = Duration.ofSeconds(6);
  private static final Duration BUDGET = Duration.ofSeconds(1);

  /** A further step is taken only if this many times the last one would fit. */
  private static final int GROWTH = 8;

  /** Long input is cut this many terms past the order; before Symja is blamed, this many. */
  private static final int MARGIN = 1;

  private static final int WIDE_MARGIN = 16;

  private final Formula formula;
  private final List<KnownTerms> claimed;
  private final Equality equality;
  private final EvalEngine engine;
  private final long start = System.nanoTime();

  private SymjaCheck(
      Formula formula, List<KnownTerms> claimed, Equality equality, EvalEngine engine) {
    this.formula = formula;
    this.claimed = claimed;
    this.equality = equality;
    this.engine = engine;
  }

  /**
   * Compares the claimed series with those that Symja finds for the formula.
   *
   * @param identity what the other check found; a mismatch that it shares needs no second try
   */
  public static Outcome of(
      Formula formula,
      List<KnownTerms> claimed,
      Equality equality,
      Outcome identity,
      EvalEngine engine) {
    return new SymjaCheck(formula, claimed, equality, engine).run(identity);
  }

  private Outcome run(Outcome identity) {
    long last = Math.max(0, claimed.stream().mapToLong(KnownTerms::reach).max().orElse(0));
    Outcome best = Outcome.NOT_RUN;
    Duration step = Duration.ZERO;
    for (int order : ORDERS) {
      boolean essential = order <= ESSENTIAL_ORDER;
      Duration before = elapsed();
      if (!essential && before.plus(step.multipliedBy(GROWTH)).compareTo(BUDGET) > 0) {
        break;
      }
      int n = (int) Math.min(order, last);
      Optional<Outcome> outcome = attempt(n, MARGIN, essential ? ESSENTIAL_BUDGET : BUDGET);
      if (outcome.isPresent() && outcome.get().failure().isPresent()) {
        return outcome.get().exponent().equals(identity.exponent())
            ? outcome.get()
            : attempt(n, WIDE_MARGIN, elapsed().plus(BUDGET)).orElse(outcome.get());
      }
      best = outcome.orElse(best);
      if (outcome.isEmpty() || n == last) {
        break;
      }
      step = elapsed().minus(before);
    }
    return best;
  }

  private Duration elapsed() {
    return Duration.ofNanos(System.nanoTime() - start);
  }

  private Optional<Outcome> attempt(int n, int margin, Duration deadline) {
    return TimeBudget.run(
        engine,
        deadline.minus(elapsed()),
        () ->
            formula.function().equals("SeriesSolve")
                ? new Residuals(formula, equality, n, margin).check(claimed)
                : compare(new Reference(formula, n, margin).series(), n));
  }

  private Outcome compare(List<KnownTerms> reference, int n) {
    return Outcome.worst(
        IntStream.range(0, claimed.size())
            .mapToObj(i -> Comparison.of(claimed.get(i), usable(reference.get(i), n), equality))
            .map(comparison -> Outcome.of(comparison, "Symja finds another term"))
            .toList());
  }

  /** The terms through x^n, up to the first that has no residue. */
  private KnownTerms usable(KnownTerms reference, int n) {
    KnownTerms f = reference.through(n);
    int count = 0;
    while (count < f.count() && equality.admits(f.term().apply(count))) {
      count++;
    }
    return count == f.count()
        ? f
        : new KnownTerms(f.term(), f.start(), count, f.d(), f.start() + count);
  }
}
