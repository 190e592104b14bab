package io.github.symjaseries.plugin.iterate;

import io.github.symjaseries.plugin.graph.Repetition;
import org.matheclipse.core.interfaces.IExpr;

/** Bounds the degree of a term that is evidently a polynomial, within a limited effort. */
final class Degrees {
  /** The degree of anything else. */
  static final double NONE = Double.POSITIVE_INFINITY;

  private long stepsLeft = 1 << 21;

  double of(Term term, Indices at) {
    if (term instanceof Term.Monomial monomial) {
      return natural(monomial.exponent().value(at));
    }
    if (term instanceof Term.Fixed fixed) {
      return Repetition.degreeOf(fixed.node());
    }
    if (term instanceof Term.Power power) {
      double base = of(power.base(), at);
      if (base == 0 || base == NONE) {
        return base;
      }
      return base * natural(power.exponent().value(at));
    }
    if (term instanceof Term.Choice choice) {
      return of(choice.at(at), at);
    }
    if (term instanceof Term.Iteration iteration) {
      return ofIteration(iteration, iteration.range().at(at));
    }
    if (!(term instanceof Term.Plus || term instanceof Term.Times)) {
      return NONE;
    }
    double degree = 0;
    for (Term part : term.parts()) {
      degree = combine(term instanceof Term.Times, degree, of(part, at));
    }
    return degree;
  }

  private double ofIteration(Term.Iteration iteration, Range.Progression range) {
    if (range.count() > stepsLeft) {
      return NONE;
    }
    stepsLeft -= range.count();
    double degree = 0;
    for (long i = 0; i < range.count() && degree < NONE; i++) {
      degree = combine(iteration.isProduct(), degree, of(iteration.body(), range.at(i)));
    }
    return degree;
  }

  private static double combine(boolean isProduct, double a, double b) {
    return isProduct ? a + b : Math.max(a, b);
  }

  private static double natural(IExpr exponent) {
    int value = Arithmetic.toInt(exponent);
    return value < 0 ? NONE : value;
  }
}
