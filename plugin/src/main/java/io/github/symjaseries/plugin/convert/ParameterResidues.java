package io.github.symjaseries.plugin.convert;

import io.github.symjaseries.plugin.domain.Domain;
import org.matheclipse.core.expression.F;
import org.matheclipse.core.interfaces.IAST;
import org.matheclipse.core.interfaces.IASTAppendable;
import org.matheclipse.core.interfaces.IExpr;

/** Coefficients that hold parameters, with their rational factors reduced modulo m. */
final class ParameterResidues {
  private ParameterResidues() {}

  /** Whether the constant depends on a symbol of the user's. */
  static boolean hasParameter(IExpr constant) {
    return !constant.isFree(ParameterResidues::isParameter, true);
  }

  private static boolean isParameter(IExpr part) {
    return part.isSymbol() && !part.isBuiltInSymbol() && !part.equals(Domain.LOGARITHM);
  }

  /**
   * The expanded constant, with the residue of the number in each summand.
   *
   * @throws OutsideDomainException if a number is not rational
   */
  static <R> IExpr of(IExpr constant, Domain<?, R> residues) {
    IExpr expanded = F.eval(F.Expand(constant));
    IASTAppendable sum = F.PlusAlloc(expanded.size());
    for (IExpr summand : expanded.isPlus() ? (IAST) expanded : F.List(expanded)) {
      IASTAppendable product = F.TimesAlloc(summand.size());
      for (IExpr factor : summand.isTimes() ? (IAST) summand : F.List(summand)) {
        product.append(hasParameter(factor) ? factor : residues.toExpr(residues.of(factor)));
      }
      sum.append(product);
    }
    return F.eval(sum);
  }
}
