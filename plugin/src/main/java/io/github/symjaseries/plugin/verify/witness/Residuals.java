package io.github.symjaseries.plugin.verify.witness;

import io.github.symjaseries.plugin.host.Calls;
import io.github.symjaseries.plugin.host.Lists;
import io.github.symjaseries.plugin.host.Symbols;
import io.github.symjaseries.plugin.verify.KnownTerms;
import io.github.symjaseries.plugin.verify.NoOpinionException;
import io.github.symjaseries.plugin.verify.Outcome;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.matheclipse.core.expression.F;
import org.matheclipse.core.expression.S;
import org.matheclipse.core.interfaces.IAST;
import org.matheclipse.core.interfaces.IExpr;
import org.matheclipse.core.interfaces.ISymbol;

/**
 * Judges the terms of a solution by what they leave of its equations and conditions.
 *
 * <p>A term shows in a residual some exponents earlier or later than its own. So the terms that
 * were left out are changed, and the residual must vanish up to where that change shows. This does
 * not tell whether the equations have other solutions too.
 */
final class Residuals {
  /** Several terms are changed, since one of them may be free, as that of x^5 is in x A' - 5 A. */
  private static final List<IExpr> CHANGE = List.of(F.ZZ(11), F.ZZ(13), F.ZZ(17));

  private final Translation translation;
  private final WrittenCall problem;
  private final Function<List<IExpr>, List<IExpr>> residuals;

  /**
   * Equations in the translation's frame.
   *
   * @param problem the call that solves them, in Symja's own heads
   * @param residuals gives the difference of the sides of each equation, for values of the unknowns
   */
  Residuals(
      Translation translation, WrittenCall problem, Function<List<IExpr>, List<IExpr>> residuals) {
    this.translation = translation;
    this.problem = problem;
    this.residuals = residuals;
  }

  /** Evaluates the first two arguments of {@code SeriesSolve}, once. */
  static Residuals ofEquations(Translation translation, IExpr equations, IExpr named) {
    List<IExpr> unknowns =
        translation.value(named).makeList().stream().map(f -> f.isAST() ? f.head() : f).toList();
    List<IExpr> sides =
        translation.withUnknowns(unknowns, () -> sides(translation, equations).toList());
    Stream<IExpr> plain =
        sides.stream().map(pair -> Interception.plain(F.Equal(pair.first(), pair.second())));
    List<IExpr> arguments =
        List.of(Lists.of(plain.toArray(IExpr[]::new)), translation.value(named));
    return new Residuals(
        translation,
        new WrittenCall(Meanings.SOLVE, arguments, translation.frame(), BigInteger.ZERO),
        values ->
            sides.stream()
                .map(pair -> F.Subtract(pair.first(), pair.second()))
                .map(
                    difference ->
                        substitute(difference, unknowns, values, translation.frame().variable()))
                .map(difference -> translation.value(translation.interception().resume(difference)))
                .toList());
  }

  /** The values of the two sides of each equation, as a list. */
  private static Stream<IExpr> sides(Translation translation, IExpr code) {
    if (code.isList() || code.isAnd()) {
      return ((IAST) code).stream().flatMap(entry -> sides(translation, entry));
    }
    if (code.isAST(S.Equal)) {
      IAST all = translation.values((IAST) code);
      return IntStream.range(1, all.argSize()).mapToObj(i -> F.List(all.get(i), all.get(i + 1)));
    }
    Optional<IExpr> stored = code instanceof ISymbol s ? Symbols.ownValue(s) : Optional.empty();
    IExpr value = stored.orElseGet(() -> translation.value(code));
    NoOpinionException.unless(!value.equals(code));
    return sides(translation, value);
  }

  /** Replaces A, A[g] and the derivatives A^(k)[g]. */
  private static IExpr substitute(IExpr expr, List<IExpr> unknowns, List<IExpr> values, ISymbol x) {
    return Interception.upwards(
        expr,
        part -> {
          if (!part.isAST1()) {
            return unknowns.contains(part) ? values.get(unknowns.indexOf(part)) : part;
          }
          IExpr head = part.head();
          boolean derivative = head.isAST1() && head.head().isAST(S.Derivative, 2);
          int j = unknowns.indexOf(derivative ? head.first() : head);
          if (j < 0) {
            return part;
          }
          IExpr f = F.eval(F.D(values.get(j), F.List(x, derivative ? head.head().first() : F.C0)));
          return F.subs(f, x, part.first());
        });
  }

  /** The solution through x^n: the judge's guess, once it has passed. */
  List<KnownTerms> solution(int n) {
    return guess(n).orElseThrow(NoOpinionException::new);
  }

  /** The same, or empty if the judge does not guess. */
  Optional<List<KnownTerms>> guess(int n) {
    Optional<List<KnownTerms>> guess = translation.judge().guess(problem, n);
    guess.ifPresent(series -> RefutedException.unlessPassed(check(series)));
    return guess;
  }

  /** How far some series satisfy the equations and the conditions. */
  Outcome check(List<KnownTerms> series) {
    KnownTerms shortest =
        Collections.min(series, Comparator.comparingDouble(f -> (double) f.order() / f.d()));
    double end = (double) shortest.order() / shortest.d();
    double bound = end + translation.judge().lookahead();
    List<IExpr> values = series.stream().map(f -> polynomial(f.below(shortest))).toList();
    List<IExpr> base = residuals.apply(values);
    IExpr change =
        polynomial(
            new KnownTerms(
                CHANGE::get, shortest.order(), CHANGE.size(), shortest.d(), KnownTerms.WHOLE));
    double[][] shows = new double[values.size()][];
    for (int j = 0; j < values.size(); j++) {
      List<IExpr> changed = new ArrayList<>(values);
      changed.set(j, Calls.plus(values.get(j), change));
      List<IExpr> after = residuals.apply(changed);
      shows[j] =
          IntStream.range(0, base.size())
              .mapToDouble(i -> valuation(after.get(i), base.get(i), shortest, bound))
              .toArray();
    }
    // An unknown that shows later than the others in every equation is confirmed less far.
    double[] lags = new double[values.size()];
    Arrays.fill(lags, Double.POSITIVE_INFINITY);
    double error = Double.POSITIVE_INFINITY;
    for (int i = 0; i < base.size(); i++) {
      int equation = i;
      double due = Arrays.stream(shows).mapToDouble(row -> row[equation]).min().orElseThrow();
      double found = valuation(base.get(i), F.C0, shortest, Math.min(due, bound));
      if (Double.isFinite(due)) {
        error = Math.min(error, end + found - due);
        Arrays.setAll(lags, j -> Math.min(lags[j], shows[j][equation] - due));
      } else if (Double.isFinite(found)) {
        error = Math.min(error, firstInCondition(i, values, base.get(i), end));
      }
    }
    double lag = Arrays.stream(lags).max().orElseThrow();
    NoOpinionException.unless(Double.isFinite(lag));
    KnownTerms seen =
        Math.round(lag) == 0 ? shortest : shortest.through(shortest.reach() - Math.round(lag));
    boolean fails = Outcome.ofError(shortest, error, "").failure().isPresent();
    return Outcome.ofError(fails ? shortest : seen, error, translation.judge().objection());
  }

  /** The lowest exponent whose term takes part in a condition. */
  private int firstInCondition(int i, List<IExpr> values, IExpr residual, double end) {
    for (int k = 0; k < end; k++) {
      IExpr change = translation.sum(k, k, j -> CHANGE.get(0));
      List<IExpr> changed = values.stream().<IExpr>map(f -> Calls.plus(f, change)).toList();
      if (!residuals.apply(changed).get(i).equals(residual)) {
        return k;
      }
    }
    return 0;
  }

  private IExpr polynomial(KnownTerms f) {
    return translation.value(translation.rewrite(f.toPolynomial(translation.frame())));
  }

  private double valuation(IExpr a, IExpr b, KnownTerms typical, double bound) {
    if (a.equals(b)) {
      return Double.POSITIVE_INFINITY;
    }
    IExpr difference = translation.truncations().completed(F.Subtract(a, b));
    return translation.judge().valuation(difference, translation.frame(), typical, bound);
  }
}
