package io.github.symjaseries.plugin.verify.witness;

import io.github.symjaseries.plugin.convert.Frame;
import io.github.symjaseries.plugin.verify.Equality;
import io.github.symjaseries.plugin.verify.Evidence;
import io.github.symjaseries.plugin.verify.KnownTerms;
import io.github.symjaseries.plugin.verify.Outcome;
import java.math.BigInteger;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.matheclipse.core.eval.EvalEngine;
import org.matheclipse.core.expression.F;
import org.matheclipse.core.interfaces.IExpr;
import org.matheclipse.core.interfaces.IRational;

/** The checks of one call of {@code SeriesVerify} that do not depend on our reader. */
public final class Witnesses {
  /** The engine, as a source of terms that are yet to be confirmed. */
  public interface Guesser {
    /** The exact series of a call through x^n, one for each part of its value. */
    List<KnownTerms> series(WrittenCall formula, int n);
  }

  /** Orders count from the first nonzero term, unless it is beyond this exponent. */
  private static final int MAX_VALUATION = 200;

  /** The order of the exact terms that stand in for those of a call. */
  private static final int STAND_IN_ORDER = 10;

  /** An exact term without a residue is looked for up to this exponent. */
  private static final int RESIDUE_ORDER = 200;

  private final Snapshot snapshot;
  private final Guesser guesser;
  private final BigInteger modulus;
  private final EvalEngine engine;

  /** The snapshot must be older than the computation of the call. */
  public Witnesses(Snapshot snapshot, Guesser guesser, BigInteger modulus, EvalEngine engine) {
    this.snapshot = snapshot;
    this.guesser = guesser;
    this.modulus = modulus;
    this.engine = engine;
  }

  /**
   * What Symja's {@code Series} and the numerical witness say of the series claimed for a call.
   *
   * @param identity what the identity check found
   */
  public Evidence ofCall(WrittenCall formula, List<KnownTerms> claimed, Outcome identity) {
    if (!snapshot.isRepeatable()) {
      return Evidence.UNREPEATABLE;
    }
    Outcome witness =
        formula.function().equals(Meanings.DIVISION)
            ? Outcome.NOT_RUN
            : witness(formula, claimed, modulus, identity).shift(formula.index());
    RisingOrders orders = RisingOrders.ofSymja(modulus, witness.equals(Outcome.NOT_RUN));
    Outcome symja = run(orders, formula, claimed, identity, 0);
    Optional<IRational> objection = witness.exponent().or(symja::exponent);
    if (identity.passed() && objection.filter(k -> isFrobeniusRoot(formula, k)).isPresent()) {
      witness = Outcome.NOT_RUN;
      symja = Outcome.NOT_RUN;
    }
    if (witness.equals(Outcome.NOT_RUN) && symja.equals(Outcome.NOT_RUN) && identity.passed()) {
      witness = Outcome.worst(standIns(formula).stream().map(this::ofExactTerms).toList());
    }
    boolean isPlain = formula.arguments().stream().allMatch(snapshot::isPlain);
    return Evidence.of(symja.shift(formula.index()), witness, isPlain);
  }

  /**
   * The evidence for a call, with any doubt whether the terms that were read from a claim are what
   * the claim says.
   *
   * @param hasParts whether the claim is a list of series
   */
  public Evidence withClaim(
      Evidence evidence, IExpr claim, Frame frame, List<KnownTerms> terms, boolean hasParts) {
    if (evidence.doubt().isPresent() || snapshot.isPlain(claim)) {
      return evidence;
    }
    Outcome identity = new Outcome(Optional.of(F.C0), Optional.empty(), Optional.empty());
    Optional<Outcome> doubt =
        IntStream.range(0, terms.size())
            .boxed()
            .flatMap(
                i ->
                    ofCall(
                        WrittenCall.claim(hasParts ? F.Part(claim, F.ZZ(i + 1L)) : claim, frame),
                        List.of(terms.get(i)),
                        identity)
                        .doubt()
                        .stream())
            .findFirst()
            .map(
                d ->
                    new Outcome(
                        d.order(), d.exponent(), d.failure().map("in the claim, "::concat)));
    return new Evidence(evidence.symja(), evidence.witness(), doubt);
  }

  /**
   * Calls whose exact low terms show that the arguments were read rightly. They serve where the
   * call's own terms are beyond the witness: a distant term, a division, a huge power, or a root
   * modulo m that is no residue of the exact one.
   */
  private List<WrittenCall> standIns(WrittenCall formula) {
    if (Set.of(Meanings.ONE_TERM, Meanings.DIVISION, Meanings.POWER).contains(formula.function())) {
      return formula.arguments().stream()
          .map(f -> WrittenCall.expansion(f, formula.frame()))
          .toList();
    }
    return modulus.signum() != 0 && !formula.function().equals(Meanings.CLAIM)
        ? List.of(formula)
        : List.of();
  }

  /**
   * Whether a term of exponent k comes from a p-th root modulo p, which need not start like the
   * exact root: modulo 2, that of 1 + x^8 is 1 + x^4. The first exact term without a residue is
   * then a multiple of p times as far from the leading term.
   */
  private boolean isFrobeniusRoot(WrittenCall formula, IRational k) {
    if (modulus.signum() == 0
        || modulus.compareTo(BigInteger.valueOf(RESIDUE_ORDER)) > 0
        || Set.of(Meanings.CLAIM, Meanings.ONE_TERM, Meanings.DIVISION)
            .contains(formula.function())) {
      return false;
    }
    for (KnownTerms f : exactTerms(formula, RESIDUE_ORDER).orElse(List.of())) {
      long missing = f.withResidues(new Equality(modulus)).order();
      long leading = f.firstNonzero(RESIDUE_ORDER);
      long step = (k.toIntDefault(0) - leading) * modulus.intValue();
      if (missing < f.order() && step > 0 && (missing - leading) % step == 0) {
        return true;
      }
    }
    return false;
  }

  private Optional<List<KnownTerms>> exactTerms(WrittenCall formula, int n) {
    Supplier<List<KnownTerms>> terms = () -> guesser.series(formula.withVariable(), n);
    return snapshot.withCopies(
        UnaryOperator.identity(), () -> TimeBudget.run(engine, RisingOrders.PATIENCE, terms));
  }

  private Outcome ofExactTerms(WrittenCall formula) {
    return exactTerms(formula, STAND_IN_ORDER)
        .map(exact -> witness(formula, exact, BigInteger.ZERO, Outcome.NOT_RUN))
        .map(
            o ->
                o.failure().isPresent()
                    ? Outcome.failed("the witness refutes the exact low terms of the input")
                    : o)
        .orElse(Outcome.NOT_RUN);
  }

  private Outcome witness(
      WrittenCall formula, List<KnownTerms> claimed, BigInteger m, Outcome identity) {
    long valuation = claimed.stream().mapToLong(f -> f.firstNonzero(MAX_VALUATION)).min().orElse(0);
    return run(RisingOrders.ofWitness(guesser, m), formula, claimed, identity, (int) valuation);
  }

  private Outcome run(
      RisingOrders orders,
      WrittenCall formula,
      List<KnownTerms> claimed,
      Outcome identity,
      int first) {
    if (formula.index().abs().compareTo(BigInteger.valueOf(orders.efforts().get(0).judge().reach()))
        > 0) {
      return Outcome.NOT_RUN;
    }
    long last = Math.max(0, claimed.stream().mapToLong(KnownTerms::reach).max().orElse(0));
    RisingOrders.Attempt attempt =
        (effort, n, budget) -> {
          int depth = n + Math.max(0, formula.index().intValue()) + effort.margin();
          Translation translation =
              new Translation(
                  effort.judge(),
                  formula.withVariable().frame(),
                  depth,
                  (depth + 1) * effort.stretch());
          Reference reference = new Reference(translation, formula, n);

          return snapshot.withCopies(
              translation::rewrite,
              () -> TimeBudget.run(engine, budget, () -> check(reference, claimed)));
        };
    return orders.run(attempt, first, last, identity.exponent());
  }

  private static Outcome check(Reference reference, List<KnownTerms> claimed) {
    try {
      return reference.check(claimed);
    } catch (RefutedException e) {
      return e.outcome();
    }
  }
}
