package io.github.symjaseries.plugin.graph;

import io.github.symjaseries.core.series.Series;
import io.github.symjaseries.plugin.coefficient.ComplexParts;
import io.github.symjaseries.plugin.coefficient.ComplexParts.Sign;
import io.github.symjaseries.plugin.coefficient.Constants;
import io.github.symjaseries.plugin.convert.Result;
import io.github.symjaseries.plugin.domain.Domain;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.hipparchus.fraction.BigFraction;
import org.matheclipse.core.expression.F;
import org.matheclipse.core.interfaces.IExpr;

/**
 * The exact leading term of a series, as far as it decides a branch.
 *
 * @param sign that of the coefficient if it is real, and otherwise unknown
 * @param exponent the valuation, which is 0 for the zero series
 */
public record Lead(Sign sign, BigFraction exponent) {
  public static Lead of(Node f) {
    return examine(f, Lead::ofTerms);
  }

  private static Lead ofTerms(Result<?, ?> terms) {
    Series<?> f = terms.series();
    if (f.isZero()) {
      return new Lead(Sign.ZERO, BigFraction.ZERO);
    }
    f.requireLeadingTerm("a series whose sign decides a branch");
    IExpr c = term(terms, f.valuation());
    boolean real = sign(ComplexParts.IMAGINARY, c) == Sign.ZERO;
    return new Lead(
        real ? sign(ComplexParts.REAL, c) : Sign.UNKNOWN,
        new BigFraction(f.valuation(), f.ramification()));
  }

  /** The coefficient at an exponent in the series' own units. */
  public static <V, C> IExpr term(Result<V, C> terms, long exponent) {
    return terms.domain().toExpr(terms.algebra().coefficient(terms.series(), exponent));
  }

  /** The sign of a part of a coefficient, in which log x tends to -Infinity. */
  static Sign sign(ComplexParts part, IExpr coefficient) {
    if (coefficient.isFree(Domain.LOGARITHM)) {
      return part.signOf(coefficient);
    }
    if (!coefficient.isPolynomial(Domain.LOGARITHM)) {
      return part.signOf(coefficient) == Sign.ZERO ? Sign.ZERO : Sign.UNKNOWN;
    }
    Sign higher = sign(part, Constants.evaluate(F.Negate(F.D(coefficient, Domain.LOGARITHM))));
    return higher == Sign.ZERO
        ? part.signOf(Constants.evaluate(F.subs(coefficient, Domain.LOGARITHM, F.C0)))
        : higher;
  }

  /** The answer to a question about the exact terms of f, with more of them until they suffice. */
  static <T> T examine(Node f, Function<Result<?, ?>, T> question) {
    List<T> answer = new ArrayList<>(1);
    Node asking =
        new Node(List.of(), f.span()) {
          @Override
          protected <V, C> Series<V> expand(Expansion<V, C> expansion) {
            answer.add(question.apply(new Result<>(expansion.domain(), expansion.of(f))));
            return expansion.algebra().zero();
          }
        };
    Evaluator.evaluate(asking, new Goal.Through(0), BigInteger.ZERO);
    return answer.get(0);
  }
}
