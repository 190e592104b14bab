package io.github.symjaseries.plugin.verify;

import java.math.BigInteger;
import java.util.List;
import org.matheclipse.core.expression.F;
import org.matheclipse.core.interfaces.IAST;
import org.matheclipse.core.interfaces.IExpr;

/** The low terms that Symja finds for a call, one series for each part of its value. */
final class Reference {
  /** Symja's division of polynomials answers no interrupt, so it gets short ones only. */
  private static final int MAX_DIVISION_DEGREE = 200;

  /** One term is looked up only this far out. */
  private static final int MAX_INDEX = 16;

  private final Formula formula;
  private final int n;
  private final int margin;
  private final SymjaSeries symja;

  /** The terms through x^n, from input that is cut a margin beyond. */
  Reference(Formula formula, int n, int margin) {
    this.formula = formula;
    this.n = n;
    this.margin = margin;
    this.symja = new SymjaSeries(formula.frame());
  }

  /**
   * The series.
   *
   * @throws BeyondSymjaException if Symja has none
   */
  List<KnownTerms> series() {
    return switch (formula.function()) {
      case "SeriesQuotientRemainder" -> quotientRemainder();
      case "SeriesNthTerm" -> List.of(oneTerm());
      default -> List.of(expand(n));
    };
  }

  private KnownTerms expand(int order) {
    Formulas formulas = new Formulas(new Translation(symja, order + margin), order);
    return symja.of(formulas.of(formula.function(), formula.arguments()), order);
  }

  private KnownTerms oneTerm() {
    if (formula.index().abs().compareTo(BigInteger.valueOf(MAX_INDEX)) > 0) {
      throw new BeyondSymjaException();
    }
    int index = formula.index().intValue();
    KnownTerms f = expand(Math.max(0, index));
    long at = (long) index * f.d() - f.start();
    if (at + f.start() >= f.order()) {
      throw new BeyondSymjaException();
    }
    return new KnownTerms(
        k -> f.term().apply((int) at), 0, at < 0 || at >= f.count() ? 0 : 1, 1, 1);
  }

  private List<KnownTerms> quotientRemainder() {
    IExpr f = polynomial(formula.arguments().get(0));
    IExpr g = polynomial(formula.arguments().get(1));
    IExpr pair = F.eval(F.PolynomialQuotientRemainder(f, g, formula.frame().variable()));
    if (!pair.isList()) {
      throw new BeyondSymjaException();
    }
    return ((IAST) pair).stream().map(part -> symja.of(F.Expand(part), n)).toList();
  }

  private IExpr polynomial(IExpr argument) {
    IExpr value = new Translation(symja, Translation.WHOLE).value(argument);
    boolean isLong =
        value.leafCount() > 5L * MAX_DIVISION_DEGREE
            || !value.isFree(
                part ->
                    part.isPower()
                        && part.exponent().toIntDefault(Integer.MAX_VALUE) > MAX_DIVISION_DEGREE,
                false);
    if (isLong) {
      throw new BeyondSymjaException();
    }
    return value.isList() ? symja.sum(0, value.argSize() - 1, k -> value.getAt(k + 1)) : value;
  }
}
