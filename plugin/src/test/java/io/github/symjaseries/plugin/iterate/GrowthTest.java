package io.github.symjaseries.plugin.iterate;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.symjaseries.plugin.TestEngine;
import java.math.BigInteger;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.matheclipse.core.expression.F;
import org.matheclipse.core.interfaces.IAST;
import org.matheclipse.core.interfaces.IExpr;
import org.matheclipse.core.interfaces.IInteger;
import org.matheclipse.core.interfaces.ISymbol;

/** Bounds and quick values are held against Symja's own values. */
class GrowthTest {
  private final TestEngine symja = new TestEngine();
  private final ISymbol k = (ISymbol) symja.parse("k");

  private Formula formula(IExpr expr) {
    if (expr instanceof IAST call && !expr.isFree(k)) {
      return new Formula.Call((ISymbol) call.head(), call.stream().map(this::formula).toList());
    }
    return expr.equals(k) ? new Formula.Index(k) : new Formula.Constant(F.eval(expr));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "(k-9)^2*(k-17)",
        "2^k-k^2",
        "k^k-3*k",
        "k!-k",
        "k!!",
        "Prime[k]-k",
        "PrimePi[k]",
        "Fibonacci[k]-k",
        "LucasL[k]",
        "CatalanNumber[k]",
        "PartitionsP[k]",
        "EulerPhi[k]",
        "DivisorSigma[1,k]",
        "k+MoebiusMu[k]*DivisorSigma[2,3]",
        "Binomial[k,3]-k",
        "Binomial[2*k,k]",
        "Floor[k*GoldenRatio]-Ceiling[k/3]",
        "Floor[k^(3/2)]",
        "Quotient[k,3]-Mod[k,7]",
        "k^2+(-1)^k*5*k",
        "Abs[k-20]",
        "Max[k,30-k]+Min[k,4]",
        "LCM[k,6]-GCD[6,k]"
      })
  void aBoundHoldsForAllLaterValuesAndGrows(String text) {
    IExpr expr = symja.parse(text);
    Formula formula = formula(expr);
    Range.Progression naturals = new Range.Progression(k, F.C1, F.C1, Range.ENDLESS, Indices.NONE);
    IExpr least = F.CInfinity;
    for (int number = 36; number >= 0; number--) {
      IExpr value = F.eval(F.subs(expr, k, naturals.value(number)));
      assertThat(formula.value(naturals.at(number))).isEqualTo(value);
      least = F.eval(F.Min(least, value));
      long bound = Region.from(naturals, number).enclose(formula).floor();
      assertThat(BigInteger.valueOf(bound))
          .isLessThanOrEqualTo(((IInteger) least).toBigNumerator());
    }
    assertThat(Region.from(naturals, 1L << 40).enclose(formula).floor()).isGreaterThan(10);
  }
}
