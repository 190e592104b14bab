package io.github.symjaseries.plugin.solve;

import io.github.symjaseries.core.error.InputTooShortException;
import io.github.symjaseries.core.error.LimitExceededException;
import io.github.symjaseries.core.error.NoAnswerException;
import io.github.symjaseries.core.error.SeriesException;
import io.github.symjaseries.core.error.UnsupportedInputException;
import io.github.symjaseries.core.series.SeriesAlgebra;
import io.github.symjaseries.core.work.Interrupts;
import java.util.ArrayDeque;
import java.util.Collections;
import java.util.Comparator;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.matheclipse.core.expression.F;

/**
 * The method of undetermined coefficients, in exact arithmetic. Each demand on a branch fixes a
 * coefficient, splits the branch, or ends it; with no demand left, the branch grows by one term. So
 * a coefficient may be determined at a later order than its own, and a root of the first demand
 * that leads to no power series drops out.
 */
final class Search {
  /** A coefficient that this many later ones leave open counts as free. */
  private static final int LOOKAHEAD = 8;

  /** At a double root, coefficient k shows at order 2k. So up to k more are looked at, or this. */
  private static final int MAX_DELAY = 24;

  private static final int MAX_SPLITS = 256;
  private static final int MAX_CONDITION_ORDER = 256;

  /** Coefficients below this exponent are guessed where the equations have no generic expansion. */
  private static final int GUESSED_TERMS = 2;

  /**
   * The first terms of the only solution.
   *
   * @param whole whether truncated input determines no more
   */
  record Found(Branch branch, boolean whole) {}

  private final Equations equations;
  private final Predicate<Branch> enough;
  private final Deque<Branch> pending = new ArrayDeque<>();
  private final Verdict verdict;
  private int splits;

  private Search(Equations equations, Predicate<Branch> enough) {
    this.equations = equations;
    this.enough = enough;
    this.verdict = new Verdict(equations.unknowns());
  }

  /** Follows all branches from the given one until they are long enough; just one may remain. */
  static Found from(Equations equations, Branch start, Predicate<Branch> enough) {
    Search search = new Search(equations, enough);
    search.pending.add(start);
    while (!search.pending.isEmpty()) {
      search.follow(search.pending.remove());
    }
    return search.verdict.onlySolution();
  }

  /** The shortest branch, all of it open, that has the coefficients which the conditions name. */
  static Branch origin(Equations equations) {
    Branch branch = Branch.of(Collections.nCopies(equations.unknowns().count(), List.of()));
    while (true) {
      branch = branch.lengthened();
      try {
        Constraints.ofConditions(equations, branch);
        return branch;
      } catch (InputTooShortException e) {
        if (branch.length() > MAX_CONDITION_ORDER) {
          throw new LimitExceededException(
              "the derivative in a condition is over the limit of " + MAX_CONDITION_ORDER);
        }
      }
    }
  }

  private void follow(Branch start) {
    List<Long> before = List.of();
    for (Branch branch = start; ; branch = branch.lengthened()) {
      Interrupts.check();
      int known = branch.determined();
      boolean last = branch.length() - known > LOOKAHEAD + Math.min(known, MAX_DELAY);
      Constraints constraints;
      try {
        constraints = Constraints.of(equations, branch);
      } catch (InputTooShortException e) {
        if (enough.test(branch)) {
          verdict.found(new Found(branch, false));
        } else if (last) {
          guess(start, e);
        } else {
          continue; // a divisor has no leading term yet
        }
        return;
      } catch (NoAnswerException | UnsupportedInputException e) {
        guess(branch, e);
        return;
      }
      if (!constraints.demands().isEmpty()) {
        meet(branch, constraints.demands());
        return;
      }
      if (enough.test(branch)) {
        verdict.found(new Found(branch, false));
        return;
      }
      if (last) {
        giveUp(branch, before, constraints.orders());
        return;
      }
      before = constraints.orders();
    }
  }

  /**
   * A[A[x]] and the sum of all A[x^k] have a meaning for one constant term only, so they have no
   * expansion while it is a symbol. The values at which such things converge are tried instead.
   */
  private void guess(Branch branch, SeriesException cause) {
    if (branch.open().isEmpty() || branch.open().get(0).k() >= GUESSED_TERMS) {
      verdict.failed(branch, cause);
      return;
    }
    verdict.guessing(branch, cause);
    Stream.of(equations.frame().point(), F.C0, F.C1)
        .distinct()
        .flatMap(value -> branch.with(branch.open().get(0), value).stream())
        .forEach(tried -> split(tried.asGuess()));
  }

  /** A residual that stopped growing with the branch has reached the O term of the input. */
  private void giveUp(Branch branch, List<Long> before, List<Long> orders) {
    boolean truncated =
        IntStream.range(0, Math.min(before.size(), orders.size()))
            .anyMatch(
                i ->
                    before.get(i).equals(orders.get(i))
                        && orders.get(i) < SeriesAlgebra.MAX_EXPONENT);
    if (truncated) {
      verdict.found(new Found(branch, true));
    } else {
      verdict.free(branch);
    }
  }

  private void meet(Branch branch, List<Constraints.Demand> demands) {
    for (Constraints.Demand demand : demands) {
      if (branch.openIn(demand.value()).isEmpty()) {
        verdict.contradicted(branch, demand);
        return;
      }
    }
    Cases cases = new Cases(equations.unknowns(), branch);
    for (Constraints.Demand demand : demands) {
      Optional<Branch> only = cases.ifLinear(demand.value());
      if (only.isPresent()) {
        pending.push(only.get());
        tryVanishingStart(branch, demand);
        return;
      }
    }
    Constraints.Demand simplest =
        Collections.min(demands, Comparator.comparing(d -> branch.openIn(d.value()).size()));
    try {
      List<Branch> all = cases.of(simplest.value());
      if (all.isEmpty()) {
        verdict.contradicted(branch, simplest);
      }
      all.forEach(this::split);
    } catch (UnsupportedInputException e) {
      verdict.failed(branch, e);
    }
    tryVanishingStart(branch, simplest);
  }

  /** A symbol counts as nonzero in a divisor, so a constant term of 0 needs a trial of its own. */
  private void tryVanishingStart(Branch branch, Constraints.Demand demand) {
    List<Branch.Open> open = branch.openIn(demand.value());
    if (open.size() == 1 && open.get(0).k() == 0 && !demand.condition() && !branch.guessed()) {
      branch.with(open.get(0), F.C0).map(Branch::asGuess).ifPresent(pending::add);
    }
  }

  private void split(Branch branch) {
    if (++splits > MAX_SPLITS + equations.unknowns().count() + branch.length()) {
      throw new LimitExceededException(
          "the first terms split into over " + MAX_SPLITS + " cases; add conditions");
    }
    pending.add(branch);
  }
}
