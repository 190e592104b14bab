package io.github.symjaseries.plugin.verify.witness;

import io.github.symjaseries.plugin.convert.Frame;
import io.github.symjaseries.plugin.verify.KnownTerms;
import io.github.symjaseries.plugin.verify.NoOpinionException;
import io.github.symjaseries.plugin.verify.Outcome;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.matheclipse.core.expression.F;
import org.matheclipse.core.interfaces.IAST;
import org.matheclipse.core.interfaces.IExpr;

/**
 * One judge's judgement of the low terms of a call.
 *
 * @param n the highest exponent that is checked
 */
record Reference(Translation translation, WrittenCall formula, int n) {
  /** Symja's division of polynomials answers no interrupt, so it gets short ones only. */
  private static final int MAX_DIVISION_DEGREE = 200;

  /** How far the claimed series, one for each part of the call's value, are right. */
  Outcome check(List<KnownTerms> claimed) {
    List<IExpr> arguments = formula.arguments().stream().map(translation::rewrite).toList();
    return switch (formula.function()) {
      case Meanings.DIVISION -> compare(claimed, quotientRemainder(arguments));
      case Meanings.ONE_TERM -> compare(claimed, List.of(oneTerm(arguments)));
      case Meanings.SOLVE -> solution(arguments, claimed);
      default ->
          translation
              .judge()
              .check(expression(arguments, n), translation.frame(), claimed.get(0), n);
    };
  }

  private IExpr expression(List<IExpr> arguments, int order) {
    return translation
        .truncations()
        .completed(new Meanings(translation, order).of(formula.function(), arguments));
  }

  private Outcome compare(List<KnownTerms> claimed, List<KnownTerms> found) {

    return Outcome.worst(
        IntStream.range(0, claimed.size())
            .mapToObj(i -> translation.judge().compare(claimed.get(i), found.get(i).through(n)))
            .toList());
  }

  private Outcome solution(List<IExpr> arguments, List<KnownTerms> claimed) {
    Residuals residuals = Residuals.ofEquations(translation, arguments.get(0), arguments.get(1));
    return claimed.stream().allMatch(f -> translation.judge().canSubstitute(f, n))
        ? residuals.check(claimed.stream().map(f -> f.through(n)).toList())
        : compare(claimed, residuals.solution(n));
  }

  private KnownTerms oneTerm(List<IExpr> arguments) {
    int index = formula.index().intValueExact();
    int order = Math.max(0, index);
    IExpr term =
        translation
            .judge()
            .terms(expression(arguments, order), translation.frame(), order)
            .coefficient(index);
    return new KnownTerms(k -> term, 0, 1, 1, 1);
  }

  private List<KnownTerms> quotientRemainder(List<IExpr> arguments) {
    IExpr f = polynomial(arguments.get(0));
    IExpr g = polynomial(arguments.get(1));
    IExpr pair = F.eval(F.PolynomialQuotientRemainder(f, g, translation.frame().variable()));
    NoOpinionException.unless(pair.isList());
    return ((IAST) pair).stream().map(this::coefficients).toList();
  }

  /** Symja's Series would lose terms, as it loses 32 a in 32 a - 48 x + 32 x^3 through x^2. */
  private KnownTerms coefficients(IExpr polynomial) {
    Frame frame = translation.frame();
    IExpr terms = F.eval(F.CoefficientList(F.Expand(polynomial), frame.variable()));
    NoOpinionException.unless(terms.isList());
    return KnownTerms.of((IAST) terms, frame).whole();
  }

  private IExpr polynomial(IExpr argument) {
    IExpr value =
        translation.in(translation.frame(), Translation.WHOLE, () -> translation.value(argument));
    Predicate<IExpr> isHighPower =
        part ->
            part.isPower() && part.exponent().toIntDefault(Integer.MAX_VALUE) > MAX_DIVISION_DEGREE;
    NoOpinionException.unless(
        value.leafCount() <= 5L * MAX_DIVISION_DEGREE && value.isFree(isHighPower, false));
    return translation
        .truncations()
        .completed(
            value.isList()
                ? translation.sum(0, value.argSize() - 1, k -> value.getAt(k + 1))
                : value);
  }
}
