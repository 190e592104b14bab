package io.github.symjaseries.plugin.iterate;

import io.github.symjaseries.plugin.coefficient.ComplexParts;
import io.github.symjaseries.plugin.coefficient.ComplexParts.Sign;
import io.github.symjaseries.plugin.graph.Side;
import java.util.Set;
import org.matheclipse.core.expression.S;
import org.matheclipse.core.interfaces.IExpr;

/** Tells from its form that a general term is real at all indices, provided its fixed parts are. */
final class RealTerms {
  /** Functions whose values at real arguments are real. */
  private static final Set<IExpr> REAL_VALUED =
      Set.of(
          S.Plus,
          S.Times,
          S.Factorial,
          S.Factorial2,
          S.Binomial,
          S.Pochhammer,
          S.Fibonacci,
          S.LucasL,
          S.CatalanNumber,
          S.BernoulliB,
          S.HarmonicNumber,
          S.StirlingS1,
          S.StirlingS2,
          S.PartitionsP,
          S.DivisorSigma,
          S.MoebiusMu,
          S.EulerPhi,
          S.Prime,
          S.Mod,
          S.Quotient,
          S.Floor,
          S.Ceiling,
          S.Abs,
          S.Max,
          S.Min,
          S.Sin,
          S.Cos);

  private RealTerms() {}

  static boolean isReal(Term term) {
    if (term instanceof Term.Monomial monomial) {
      return isReal(monomial.coefficient()) && isReal(monomial.exponent());
    }
    if (term instanceof Term.Applied applied) {
      return applied.argument() instanceof Term.Monomial inner
          && inner.coefficient().equals(Formula.ONE)
          && isReal(inner.exponent())
          && Side.isReal(applied.series().get());
    }
    boolean leavesAxis =
        term instanceof Term.Opaque
            || (term instanceof Term.Power power && !isWhole(power.exponent()))
            || (term instanceof Term.Unary unary && unary.operation() == Term.Operation.LOG)
            || (term instanceof Term.Iteration iteration && !isWhole(iteration.range()));
    return !leavesAxis && term.parts().stream().allMatch(RealTerms::isReal);
  }

  private static boolean isReal(Formula formula) {
    if (formula instanceof Formula.Constant constant) {
      return ComplexParts.IMAGINARY.signOf(constant.value()) == Sign.ZERO;
    }
    if (formula instanceof Formula.Choice choice) {
      return isReal(choice.then()) && isReal(choice.otherwise());
    }
    if (formula instanceof Formula.Fold fold) {
      return isWhole(fold.range()) && isReal(fold.body());
    }
    if (formula instanceof Formula.Call call) {
      boolean keeps =
          call.is(S.Power, 2)
              ? isWhole(call.arguments().get(1))
              : REAL_VALUED.contains(call.head());
      return keeps && call.arguments().stream().allMatch(RealTerms::isReal);
    }
    return formula instanceof Formula.Index;
  }

  private static boolean isWhole(Range range) {
    return isWhole(range.first()) && isWhole(range.step());
  }

  private static boolean isWhole(Formula formula) {
    if (formula instanceof Formula.Call call) {
      return (call.head() == S.Plus || call.head() == S.Times)
          && call.arguments().stream().allMatch(RealTerms::isWhole);
    }
    return formula instanceof Formula.Index
        || (formula instanceof Formula.Constant constant && constant.value().isInteger());
  }
}
