package io.github.symjaseries.plugin.solve;

import io.github.symjaseries.core.error.InputTooShortException;
import io.github.symjaseries.core.error.LimitExceededException;
import io.github.symjaseries.core.error.UnsupportedInputException;
import io.github.symjaseries.core.series.SeriesAlgebra;
import io.github.symjaseries.core.work.Interrupts;
import io.github.symjaseries.plugin.graph.Decisions;
import java.util.ArrayDeque;
import java.util.Collections;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.stream.IntStream;
import org.matheclipse.core.interfaces.IExpr;

/**
 * The method of undetermined coefficients, in exact arithmetic. Each demand on a branch fixes a
 * coefficient, splits the branch, or ends it; with no demand left, the branch grows by one term.
 * The values for which a demand need not hold, such as those at which a divisor vanishes, get
 * branches of their own. So every solution lies on some branch, and each branch is followed until
 * {@link Proofs} settles it or a limit leaves it undecided.
 */
final class Search {
  /** The fewest terms for which a proof is tried. */
  private static final int MIN_TERMS = 3;

  /** How many terms beyond the conditions a proof may take. */
  private static final int MAX_TERMS = 64;

  /** How many further terms are given a symbol, to see whether they determine a coefficient. */
  private static final int LOOKAHEAD = 16;

  /** At a double root, coefficient k shows at order 2k. So up to k more are looked at, or this. */
  private static final int MAX_DELAY = 16;

  /** The furthest resonance that is examined, and the furthest term that is checked. */
  private static final int MAX_EXPONENT = 512;

  /** How far beyond the exponents in the input a divisor may vanish, where no proof bounds that. */
  private static final int MAX_ZERO = 12;

  /** How far beyond the exponents in the input the terms that a proof leaves out are checked. */
  private static final int SURPLUS_TERMS = 24;

  /** A[A[x]] == Sin[x] with A'[0] == -1 has a resonance at every even exponent. */
  private static final int MAX_RESONANCES = 16;

  private static final int MAX_SPLITS = 1024;
  private static final int MAX_CONDITION_ORDER = 256;

  /**
   * The first terms of the only solution.
   *
   * @param whole whether truncated input determines no more
   * @param newton gives the later terms, if it can
   */
  record Found(Branch branch, boolean whole, Optional<Newton> newton) {}

  private final Equations equations;
  private final int fixed;
  private final OptionalInt wanted;
  private final Proofs proofs;
  private final Deque<Branch> pending = new ArrayDeque<>();
  private final Verdict verdict;
  private final Set<Integer> resonances = new HashSet<>();
  private List<List<IExpr>> lastTried = List.of();
  private int splits;
  private long span;

  /** Whether a proof about a vanishing divisor may be out of reach, as with two such divisors. */
  private boolean opaque;

  private Search(Equations equations, int fixed, OptionalInt wanted) {
    this.equations = equations;
    this.fixed = fixed;
    this.wanted = wanted;
    this.opaque = equations.unknowns().count() > 1;
    this.proofs = new Proofs(equations, fixed);
    this.verdict = new Verdict(equations.unknowns());
  }

  /** The first terms of the solution; throws unless there is shown to be just one. */
  static Found prove(Equations equations) {
    Branch origin = origin(equations);
    return new Search(equations, origin.length(), OptionalInt.empty()).from(origin);
  }

  /** n terms of the solution whose first terms {@link #prove} has given. */
  static Found extend(Equations equations, Branch known, int n) {
    return new Search(equations, known.determined(), OptionalInt.of(n)).from(known);
  }

  private Found from(Branch start) {
    pending.add(start);
    while (!pending.isEmpty()) {
      follow(pending.remove());
    }
    return verdict.onlySolution();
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
      Constraints constraints = Constraints.of(equations, branch);
      for (Decisions pass : constraints.passes()) {
        span = Math.max(span, pass.span());
        opaque |= pass.sawOpaque();
      }
      if (!constraints.demands().isEmpty()) {
        meet(branch, constraints.demands());
        return;
      }
      boolean ended =
          constraints.obstacles().isEmpty()
              ? isSettled(branch, constraints)
              : isObstructed(branch, constraints.obstacles());
      if (ended) {
        return;
      }
      int known = branch.determined();
      if (branch.length() - known >= LOOKAHEAD + Math.min(known, MAX_DELAY)) {
        giveUp(branch, before, constraints);
        return;
      }
      before = constraints.orders();
    }
  }

  /** Deals with a branch that meets all demands; false if it has to grow. */
  private boolean isSettled(Branch branch, Constraints constraints) {
    int known = branch.determined();
    if (wanted.isPresent()) {
      return known >= wanted.getAsInt() && found(branch, Optional.empty());
    }
    int gap = branch.length() - known;
    boolean regular = constraints.passes().stream().noneMatch(Decisions::sawSingularity);
    if (gap >= 4 && Integer.bitCount(gap) == 1 && proofs.isFree(branch, known + gap / 2, regular)) {
      throw verdict.free(branch);
    }
    if (known < Math.max(MIN_TERMS, fixed) || branch.prefix().equals(lastTried)) {
      return false;
    }
    lastTried = branch.prefix();
    Optional<Proofs.Unique> proof = proofs.unique(branch.prefix());
    if (proof.isPresent()) {
      return isExamined(branch, proof.get(), regular);
    }
    long limit = opaque ? Math.min(MAX_TERMS, span + SURPLUS_TERMS) : MAX_TERMS;
    if (known < fixed + limit && !verdict.isRefusal()) {
      return false;
    }
    unproved(branch);
    return true;
  }

  /**
   * Follows the one continuation of a branch up to its next resonance, or through the surplus terms
   * if the proof leaves out some terms of the equations; false if the branch itself has to grow.
   */
  private boolean isExamined(Branch branch, Proofs.Unique proof, boolean regular) {
    OptionalInt resonance = proof.indicial().resonance();
    if (resonance.orElse(0) > MAX_EXPONENT) {
      verdict.undecided(
          "the equation has a resonance beyond the exponent %d, where a coefficient is free or has no value"
              .formatted(MAX_EXPONENT));
      return true;
    }
    resonance.ifPresent(resonances::add);
    if (resonances.size() > MAX_RESONANCES) {
      verdict.undecided(
          "a possible solution has over %d resonances; a condition may rule it out"
              .formatted(MAX_RESONANCES));
      return true;
    }
    if (!regular && span > MAX_EXPONENT) {
      verdict.undecided(
          "the equation has a root or a logarithm of x, and an exponent over " + MAX_EXPONENT);
      return true;
    }
    boolean complete = regular && proof.newton().isPresent();
    int horizon =
        resonance.orElse(complete ? 0 : (int) Math.min(MAX_EXPONENT, span + SURPLUS_TERMS));
    int known = branch.determined();
    if (resonance.isEmpty() && known >= horizon) {
      return found(branch, proof.newton());
    }
    Optional<Branch> longer =
        proof
            .newton()
            .map(method -> proofs.continued(method, horizon))
            .filter(b -> b.length() > known);
    longer.ifPresent(pending::push);
    return longer.isPresent();
  }

  private boolean found(Branch branch, Optional<Newton> newton) {
    verdict.found(new Found(branch, false, newton));
    return true;
  }

  /** Deals with a branch on which an equation has no expansion; false if it has to grow. */
  private boolean isObstructed(Branch branch, List<Constraints.Obstacle> obstacles) {
    for (Constraints.Obstacle obstacle : obstacles) {
      if (!(obstacle.cause() instanceof InputTooShortException)) {
        verdict.failed(separate(branch, obstacle.decisions()), obstacle);
        return true;
      }
    }
    int known = branch.determined();
    if (wanted.isPresent() || known < branch.length() - 1) {
      return known >= wanted.orElse(Integer.MAX_VALUE) && found(branch, Optional.empty());
    }
    if (verdict.isRefusal()) {
      return true;
    }
    for (Constraints.Obstacle obstacle : obstacles) {
      Decisions.Failure why = Proofs.exclude(branch, obstacle);
      if (why == Decisions.Failure.NO_SERIES) {
        verdict.unexpanded(
            new UnsupportedInputException("a function of a zero or a pole has no expansion"));
      }
      if (why != Decisions.Failure.UNDECIDED) {
        return true;
      }
    }
    Constraints.Obstacle first = obstacles.get(0);
    if (opaque && first.decisions().openSides() == 0 && known >= fixed + span + MAX_ZERO) {
      verdict.unexpanded(first.unsupported());
    } else if (known >= fixed + MAX_TERMS) {
      verdict.undecided(
          "for a possible solution, %s; a condition may rule it out"
              .formatted(first.cause().getMessage()));
    } else {
      return false;
    }
    return true;
  }

  /** A residual that stopped growing with the branch has reached the O term of the input. */
  private void giveUp(Branch branch, List<Long> before, Constraints constraints) {
    List<Long> orders = constraints.orders();
    if (!constraints.obstacles().isEmpty()) {
      Constraints.Obstacle obstacle = constraints.obstacles().get(0);
      verdict.failed(branch, obstacle);
    } else if (IntStream.range(0, Math.min(before.size(), orders.size()))
        .anyMatch(
            i ->
                before.get(i).equals(orders.get(i))
                    && orders.get(i) < SeriesAlgebra.MAX_EXPONENT)) {
      verdict.found(new Found(branch, true, Optional.empty()));
    } else {
      verdict.undetermined(branch);
    }
  }

  /** Where the terms are a solution themselves, that may show that there are several. */
  private void unproved(Branch branch) {
    if (proofs.areSolution(branch.prefix())) {
      found(branch, Optional.empty());
    }
    verdict.undecided(
        "the first %d terms are not shown to start just one solution, as at a multiple root"
            .formatted(branch.determined()));
  }

  private void meet(Branch branch, List<Constraints.Demand> demands) {
    Constraints.Demand demand =
        Collections.min(
            demands,
            Comparator.<Constraints.Demand>comparingLong(d -> branch.doubts(d.decisions()).count())
                .thenComparing(d -> !branch.openIn(d.value()).isEmpty())
                .thenComparing(d -> !cases(branch).isLinear(d.value()))
                .thenComparing(d -> branch.openIn(d.value()).size()));
    Branch generic = separate(branch, demand.decisions());
    if (cases(generic).isLinear(demand.value())) {
      cases(generic).ifLinear(demand.value()).ifPresent(pending::push);
    } else if (!split(generic, demand.value())) {
      verdict.contradicted(generic, demand);
    }
  }

  /** Splits off the cases for which decisions do not hold, and returns the rest of the branch. */
  private Branch separate(Branch branch, Decisions decisions) {
    Branch generic = branch;
    for (IExpr value : branch.doubts(decisions).toList()) {
      if (decisions.finite().contains(value)) {
        verdict.undecided(
            cases(branch)
                .needsCondition("a special value of %s may start a solution; pick one", value));
      } else {
        split(generic, Constraints.withoutLogarithm(value));
        generic = generic.excluding(value);
      }
    }
    return generic;
  }

  /** Adds the cases in which a value vanishes; false if there is none. */
  private boolean split(Branch branch, IExpr value) {
    try {
      List<Branch> all = cases(branch).of(value);
      all.forEach(this::add);
      return !all.isEmpty();
    } catch (UnsupportedInputException e) {
      verdict.undecided(e);
      return true;
    }
  }

  private Cases cases(Branch branch) {
    return new Cases(equations.unknowns(), branch);
  }

  private void add(Branch branch) {
    if (++splits > MAX_SPLITS + equations.unknowns().count() + branch.length()) {
      throw new LimitExceededException(
          "the first terms split into over " + MAX_SPLITS + " cases; add conditions");
    }
    pending.add(branch);
  }
}
