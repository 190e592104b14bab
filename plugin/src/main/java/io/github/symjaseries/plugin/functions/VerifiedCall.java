package io.github.symjaseries.plugin.functions;

import io.github.symjaseries.core.error.InputTooShortException;
import io.github.symjaseries.core.error.NoAnswerException;
import io.github.symjaseries.plugin.convert.BadCallException;
import io.github.symjaseries.plugin.convert.Frame;
import io.github.symjaseries.plugin.expand.Definitions;
import io.github.symjaseries.plugin.expand.Reader;
import io.github.symjaseries.plugin.expand.Rule;
import io.github.symjaseries.plugin.expand.Rules;
import io.github.symjaseries.plugin.graph.Evaluator;
import io.github.symjaseries.plugin.graph.Goal;
import io.github.symjaseries.plugin.graph.Node;
import io.github.symjaseries.plugin.graph.Polynomials;
import io.github.symjaseries.plugin.host.Lists;
import io.github.symjaseries.plugin.host.Symbols;
import io.github.symjaseries.plugin.verify.Equality;
import io.github.symjaseries.plugin.verify.Evidence;
import io.github.symjaseries.plugin.verify.Findings;
import io.github.symjaseries.plugin.verify.IdentityCheck;
import io.github.symjaseries.plugin.verify.KnownTerms;
import io.github.symjaseries.plugin.verify.Outcome;
import io.github.symjaseries.plugin.verify.identity.Audit;
import io.github.symjaseries.plugin.verify.witness.Snapshot;
import io.github.symjaseries.plugin.verify.witness.Witnesses;
import io.github.symjaseries.plugin.verify.witness.WrittenCall;
import java.math.BigInteger;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.matheclipse.core.eval.EvalEngine;
import org.matheclipse.core.expression.ASTSeriesData;
import org.matheclipse.core.expression.F;
import org.matheclipse.core.expression.S;
import org.matheclipse.core.interfaces.IAST;
import org.matheclipse.core.interfaces.IExpr;

/**
 * The call inside {@code SeriesVerify}. It is computed under an audit, and its value and the claim
 * are taken apart into series, which the checks compare.
 */
final class VerifiedCall {
  /** The functions whose values are not one series or one list of terms. */
  private static final String DIVISION = "SeriesQuotientRemainder";

  private static final String ONE_TERM = "SeriesNthTerm";
  private static final Set<String> WITHOUT_SERIES =
      Set.of("SeriesVerify", "SeriesCompare", "SeriesImport", "SeriesExport");

  /** A head with a rule is resolved without being evaluated. Nothing is read by this one. */
  private static final Rule HELD = (call, reader) -> reader.read(call);

  private final Call call;
  private final String name;
  private final Rules rules;
  private final Snapshot snapshot;
  private final Audit audit = new Audit();

  /**
   * A call that is yet to be computed.
   *
   * @param rules those by which the call is read
   * @param snapshot the definitions from before the call was taken apart
   */
  VerifiedCall(Call call, Rules rules, Snapshot snapshot) {
    this.rules = rules;
    this.call = call;
    this.name = call.function().name();
    this.snapshot = snapshot;
  }

  static IExpr verify(Call outer) {
    if (!outer.range().isEmpty()) {
      throw BadCallException.expected(
          "an argument after the claimed result", "an option", outer.range().get(0));
    }
    Snapshot snapshot = new Snapshot();
    snapshot.include(outer.arguments());
    return new VerifiedCall(inner(outer), Catalogue.RULES, snapshot)
        .check(outer.arguments().stream().skip(1).findFirst());
  }

  /** The call, which may stand in a definition. A modulus outside it counts if it has none. */
  private static Call inner(Call outer) {
    Rules rules = Catalogue.RULES;
    for (String name : Catalogue.names()) {
      rules = rules.with(name, HELD);
    }
    IExpr held =
        new Definitions(outer.definitions().engine(), rules).resolve(outer.arguments().get(0));
    SeriesFunction function =
        Catalogue.find(held)
            .filter(f -> !WITHOUT_SERIES.contains(f.name()))
            .orElseThrow(
                () ->
                    BadCallException.expected(
                        "the first argument", "a call of a function that computes a series", held));
    IAST call = ((IAST) held).appendClone(F.Rule(S.Modulus, F.ZZ(outer.modulus())));
    return new Call(function, call, outer.definitions(), null);
  }

  private IExpr compute(Call call) {
    return audit.during(() -> call.function().value().apply(call));
  }

  /** The value of {@code SeriesVerify}. */
  IExpr check(Optional<IExpr> claim) {
    snapshot.include(call.arguments());
    IExpr value = compute(call);
    Frame frame = frame();
    List<KnownTerms> result = computed(value, frame);
    List<KnownTerms> claimed = result;
    if (claim.isPresent()) {
      claimed = claimed(claim.get(), value, frame, result);
      result = snapshot.isRepeatable() ? extend(result, claimed, frame) : result;
    }
    Equality equality = new Equality(call.modulus());
    BigInteger index =
        name.equals(ONE_TERM) ? call.spec().highest().orElseThrow() : BigInteger.ZERO;
    Outcome identity = IdentityCheck.of(claimed, result, equality, audit.fault());
    Witnesses witnesses =
        new Witnesses(snapshot, this::guess, call.modulus(), call.definitions().engine());
    WrittenCall formula = new WrittenCall(name, call.arguments(), frame, index);
    // An exact claim for a result in floats is right only to their precision.
    List<KnownTerms> judged = identity.passed() ? below(result, claimed) : below(claimed, result);
    Evidence evidence = witnesses.ofCall(formula, judged, identity);
    if (claim.isPresent() && identity.passed()) {
      evidence = witnesses.withClaim(evidence, claim.get(), frame, claimed, hasParts(value));
    }
    return new Findings(identity.shift(index), evidence).toAssociation(value);
  }

  /** The engine's exact terms for the witness to confirm, on the witness's own thread. */
  private List<KnownTerms> guess(WrittenCall formula, int n) {
    Frame frame = formula.frame();
    SeriesFunction function =
        Catalogue.find(F.headAST0(F.Dummy(Symbols.key(formula.function())))).orElseThrow();
    IExpr range = F.List(frame.variable(), frame.point(), F.ZZ(n));
    IAST held = Lists.of(formula.arguments().toArray(IExpr[]::new)).appendClone(range);
    Call call = new Call(function, held, new Definitions(EvalEngine.get(), rules), null);
    return new VerifiedCall(call, rules, new Snapshot())
        .computed(function.value().apply(call), frame);
  }

  private Frame frame() {
    if (name.equals(DIVISION)) {
      return call.range().isEmpty() ? Frame.OF_LISTS : Frame.of(call.range().get(0), F.C0);
    }
    return call.spec().frame().orElseGet(() -> isOnValues() ? Frame.OF_LISTS : call.frame());
  }

  /** Whether the arguments are lists that the function reads by itself. */
  private boolean isOnValues() {
    return name.equals("SeriesPowerSums") || (name.equals(DIVISION) && call.range().isEmpty());
  }

  /** Whether the value is a list of series, and not a list of terms. */
  private boolean hasParts(IExpr value) {
    return name.equals(DIVISION) || (name.equals("SeriesSolve") && value.isList());
  }

  private List<KnownTerms> computed(IExpr value, Frame frame) {
    List<IExpr> parts = hasParts(value) ? ((IAST) value).stream().toList() : List.of(value);
    return parts.stream().map(part -> computedPart(part, frame)).toList();
  }

  private KnownTerms computedPart(IExpr part, Frame frame) {
    if (name.equals(ONE_TERM)) {
      return KnownTerms.of(F.List(part), frame);
    }
    if (part instanceof ASTSeriesData series) {
      return KnownTerms.of(series, frame);
    }
    if (part.isList()) {
      KnownTerms list = KnownTerms.of((IAST) part, frame);
      return name.equals(DIVISION) ? list.whole() : list;
    }
    Goal goal = name.equals(DIVISION) ? Goal.Whole.POLYNOMIAL : Goal.Whole.DETERMINED;
    Node node = new Reader(call.definitions(), frame).readOperand(part);
    return KnownTerms.of(Evaluator.evaluate(node, goal, BigInteger.ZERO));
  }

  private List<KnownTerms> claimed(IExpr claim, IExpr value, Frame frame, List<KnownTerms> result) {
    if (name.equals(ONE_TERM)) {
      return List.of(computedPart(call.definitions().evaluate(claim), frame));
    }
    if (!hasParts(value)) {
      return List.of(claimedPart(claim, frame, result.get(0)));
    }
    IExpr resolved = call.definitions().resolve(claim);
    IExpr parts = resolved.isList() ? resolved : call.definitions().evaluate(resolved);
    if (!parts.isList() || parts.argSize() != result.size()) {
      throw BadCallException.expected("the claimed result", "a list of " + result.size(), parts);
    }
    return IntStream.range(0, result.size())
        .mapToObj(i -> claimedPart(((IAST) parts).get(i + 1), frame, result.get(i)))
        .toList();
  }

  /** Terms are taken as they stand, a list as a polynomial; other expressions are expanded. */
  private KnownTerms claimedPart(IExpr claim, Frame frame, KnownTerms result) {
    Reader reader = new Reader(call.definitions(), frame);
    IExpr resolved = reader.resolve(claim);
    Optional<Frame> own = call.definitions().frameOf(resolved);
    boolean constant = own.isEmpty() && !reader.varies(resolved);
    IExpr value = resolved.isList() || constant ? reader.evaluate(resolved) : resolved;
    if (value.isList()) {
      KnownTerms list = KnownTerms.of((IAST) value, frame).whole();
      return result.isWhole() ? list : list.through(Math.max(list.reach(), result.reach()));
    }
    if (frame.equals(Frame.OF_LISTS)) {
      throw BadCallException.expected("the claimed result for lists", "a list", value);
    }
    if (own.isPresent() && !own.get().equals(frame)) {
      throw new BadCallException(
          "the claimed result is a series at %s, not at %s".formatted(own.get(), frame));
    }
    if (value instanceof ASTSeriesData series) {
      return KnownTerms.of(series, frame);
    }
    Node node = reader.readOperand(value);
    if (result.isWhole() && !Polynomials.isPolynomial(node)) {
      throw BadCallException.expected("the claimed result", "a polynomial", value);
    }
    if (result.isWhole() || own.isPresent()) {
      return expand(node, result.isWhole() ? Goal.Whole.POLYNOMIAL : Goal.Whole.DETERMINED);
    }
    return expand(node, new Goal.Through(result.reach())).below(result);
  }

  private KnownTerms expand(Node claim, Goal goal) {
    return KnownTerms.of(Evaluator.evaluate(claim, goal, call.modulus()));
  }

  private static List<KnownTerms> below(List<KnownTerms> series, List<KnownTerms> limits) {
    return IntStream.range(0, series.size())
        .mapToObj(i -> series.get(i).below(limits.get(i)))
        .toList();
  }

  /** The result as far as a longer claim goes, if the input determines it. */
  private List<KnownTerms> extend(List<KnownTerms> result, List<KnownTerms> claimed, Frame frame) {
    if (IntStream.range(0, result.size())
        .noneMatch(i -> result.get(i).endsBefore(claimed.get(i)))) {
      return result;
    }
    long n = claimed.stream().mapToLong(KnownTerms::reach).max().orElseThrow();
    try {
      return below(computed(compute(call.through(frame, n)), frame), claimed);
    } catch (InputTooShortException | NoAnswerException undetermined) {
      return result;
    }
  }
}
