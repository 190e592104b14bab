package io.github.symjaseries.plugin.solve;

import io.github.symjaseries.core.error.NoAnswerException;
import io.github.symjaseries.core.error.SeriesException;
import io.github.symjaseries.core.error.UnsupportedInputException;
import io.github.symjaseries.plugin.coefficient.Symbolic;
import io.github.symjaseries.plugin.convert.Excerpt;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.matheclipse.core.expression.F;

/** Collects how the branches of a search end, and says why there is not just one solution. */
final class Verdict {
  private static final int LISTED_VALUES = 6;

  private final Unknowns unknowns;
  private final List<Search.Found> solutions = new ArrayList<>();
  private @Nullable SeriesException undecided;
  private @Nullable SeriesException unexpanded;
  private @Nullable SeriesException contradiction;
  private int contradictedAt = -1;

  Verdict(Unknowns unknowns) {
    this.unknowns = unknowns;
  }

  void found(Search.Found solution) {
    if (solutions.stream().allMatch(s -> difference(s.branch(), solution.branch()).isPresent())) {
      solutions.add(solution);
    }
  }

  /** Whether no further branch can lead to an answer. */
  boolean isRefusal() {
    return solutions.size() > 1 || undecided != null;
  }

  /** The first open coefficient is proved to be free. */
  NotUniqueException free(Branch branch) {
    return new NotUniqueException(ofFirstOpen(branch, "is free"));
  }

  /** The first open coefficient is neither determined nor proved to be free. */
  void undetermined(Branch branch) {
    undecided(ofFirstOpen(branch, "may be free"));
  }

  private String ofFirstOpen(Branch branch, String predicate) {
    Branch.Open c = branch.open().get(0);
    return "the coefficient of exponent %d in %s %s; fix it with a condition %s == c"
        .formatted(
            c.k(),
            unknowns.names().get(c.unknown()),
            predicate,
            unknowns.atPoint(c.unknown(), c.k()));
  }

  /** A branch may hold any number of solutions. */
  void undecided(String reason) {
    undecided(new UnsupportedInputException(reason));
  }

  void undecided(SeriesException reason) {
    undecided = undecided == null ? reason : undecided;
  }

  /** A demand that no values of the open coefficients meet. */
  void contradicted(Branch branch, Constraints.Demand demand) {
    if (demand.logarithmic()) {
      end(branch, Constraints.logarithmicTerm());
      return;
    }
    if (branch.openIn(demand.value()).isEmpty() && !Symbolic.of(demand.value()).isDecided()) {
      undecided(
          "a possible solution needs %s == 0, which may hold for some values of the parameters"
              .formatted(Excerpt.of(demand.value())));
      return;
    }
    String gap =
        branch.openIn(demand.value()).isEmpty() && demand.decisions().openSides() == 0
            ? " (the sides differ by " + Excerpt.of(demand.value()) + ")"
            : "";
    end(
        branch,
        new NoAnswerException(
            "no power series is a solution: " + demand.place() + " cannot be matched" + gap));
  }

  /**
   * An equation has no expansion on a branch. A series at which it has none is not counted as a
   * solution, but it is said that none exists only if the equation has no value there at all.
   */
  void failed(Branch branch, Constraints.Obstacle obstacle) {
    switch (obstacle.decisions().failure()) {
      case NO_VALUE -> end(branch, obstacle.cause());
      case NO_SERIES -> unexpanded(obstacle.unsupported());
      case UNDECIDED -> undecided(obstacle.unsupported());
    }
  }

  /** A branch is not counted as a solution, although none is excluded on it. */
  void unexpanded(SeriesException reason) {
    unexpanded = unexpanded == null ? reason : unexpanded;
  }

  /** The branch that got furthest explains best why there is no solution. */
  private void end(Branch branch, SeriesException cause) {
    if (branch.determined() > contradictedAt) {
      contradiction = cause;
      contradictedAt = branch.determined();
    }
  }

  Search.Found onlySolution() {
    if (solutions.size() > 1) {
      throw several();
    }
    if (undecided != null) {
      throw undecided;
    }
    if (!solutions.isEmpty()) {
      return solutions.get(0);
    }
    if (unexpanded != null) {
      throw contradiction == null
          ? unexpanded
          : new UnsupportedInputException(
              "no series at which the equations can be expanded is a solution; at others, "
                  + unexpanded.getMessage());
    }
    throw contradiction == null
        ? new NoAnswerException("no power series is a solution")
        : contradiction;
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
