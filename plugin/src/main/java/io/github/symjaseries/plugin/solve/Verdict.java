package io.github.symjaseries.plugin.solve;

import io.github.symjaseries.core.error.InputTooShortException;
import io.github.symjaseries.core.error.NoAnswerException;
import io.github.symjaseries.core.error.SeriesException;
import io.github.symjaseries.core.error.UnsupportedInputException;
import io.github.symjaseries.plugin.coefficient.Symbolic;
import io.github.symjaseries.plugin.convert.Excerpt;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.matheclipse.core.expression.F;

/** Collects how the branches of a search end, and says why there is not just one solution. */
final class Verdict {
  private static final int LISTED_VALUES = 6;

  private final Unknowns unknowns;
  private final List<Search.Found> solutions = new ArrayList<>();
  private @Nullable SeriesException undecided;
  private @Nullable SeriesException unguessed;
  private @Nullable SeriesException contradiction;
  private String beforeGuessing = "";
  private int contradictedAt = -1;

  Verdict(Unknowns unknowns) {
    this.unknowns = unknowns;
  }

  void found(Search.Found solution) {
    if (solutions.stream().allMatch(s -> difference(s.branch(), solution.branch()).isPresent())) {
      solutions.add(solution);
    }
  }

  /** A coefficient that the equations leave open. */
  void free(Branch branch) {
    Branch.Open c = branch.open().get(0);
    undecided =
        new NotUniqueException(
            "the coefficient of exponent %d in %s is free; fix it with a condition %s == c"
                .formatted(
                    c.k(),
                    unknowns.names().get(c.unknown()),
                    unknowns.atPoint(c.unknown(), c.k())));
  }

  /** A demand that no values of the open coefficients meet. */
  void contradicted(Branch branch, Constraints.Demand demand) {
    String gap =
        branch.openIn(demand.value()).isEmpty()
            ? " (the sides differ by " + Excerpt.of(demand.value()) + ")"
            : "";
    end(
        branch,
        new NoAnswerException(
            "no power series is a solution: " + demand.place() + " cannot be matched" + gap));
  }

  /** The equations have no expansion on a branch, or its demands cannot be solved. */
  void failed(Branch branch, SeriesException cause) {
    if (String.valueOf(cause.getMessage()).equals(beforeGuessing)
        || cause instanceof InputTooShortException) {
      unguessed = cause; // no condition would help
    }
    if (cause instanceof NoAnswerException) {
      end(branch, cause);
    } else if (!branch.guessed()) {
      undecided = cause;
    }
  }

  /** The equations have no expansion while the first open coefficient is a symbol. */
  void guessing(Branch branch, SeriesException cause) {
    Branch.Open c = branch.open().get(0);
    if (!branch.guessed()) {
      beforeGuessing = String.valueOf(cause.getMessage());
      unguessed =
          new UnsupportedInputException(
              "no solution was found without a condition %s == c, as %s"
                  .formatted(unknowns.atPoint(c.unknown(), c.k()), cause.getMessage()));
    }
  }

  /** The branch that got furthest explains best why there is no solution. */
  private void end(Branch branch, SeriesException cause) {
    int reach = 2 * branch.determined() + (branch.guessed() ? -2 : 1);
    if (reach > contradictedAt) {
      contradiction = cause;
      contradictedAt = reach;
    }
  }

  Search.Found onlySolution() {
    if (solutions.size() > 1) {
      throw several();
    }
    if (undecided != null) {
      throw undecided;
    }
    if (solutions.isEmpty()) {
      throw Stream.of(contradictedAt > 0 ? contradiction : unguessed, contradiction)
          .filter(cause -> cause != null)
          .findFirst()
          .orElseGet(() -> new NoAnswerException("no power series is a solution"));
    }
    return solutions.get(0);
  }

  private NotUniqueException several() {
    Branch first = solutions.get(0).branch();
    Place place =
        solutions.stream()
            .flatMap(s -> difference(first, s.branch()).stream())
            .min(Comparator.comparing(Place::k))
            .orElseThrow();
    List<String> values =
        solutions.stream()
            .map(s -> s.branch().terms().get(place.unknown()).get(place.k()))
            .map(c -> Excerpt.of(F.eval(F.Times(F.Factorial(F.ZZ(place.k())), c))))
            .distinct()
            .sorted(Comparator.comparing(String::length).thenComparing(Comparator.naturalOrder()))
            .toList();
    String name = unknowns.atPoint(place.unknown(), place.k());
    return new NotUniqueException(
        "%s can be %s%s; pick one with a condition such as %s == %s"
            .formatted(
                name,
                String.join(" or ", values.subList(0, Math.min(values.size(), LISTED_VALUES))),
                values.size() > LISTED_VALUES ? " or more" : "",
                name,
                values.get(0)));
  }

  private record Place(int unknown, int k) {}

  /** The first determined coefficient in which two branches differ. */
  private Optional<Place> difference(Branch a, Branch b) {
    for (int k = 0; k < Math.min(a.determined(), b.determined()); k++) {
      for (int i = 0; i < unknowns.count(); i++) {
        Symbolic left = Symbolic.of(a.terms().get(i).get(k));
        if (!left.subtract(Symbolic.of(b.terms().get(i).get(k))).isZero()) {
          return Optional.of(new Place(i, k));
        }
      }
    }
    return Optional.empty();
  }
}
