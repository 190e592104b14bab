package io.github.symjaseries.plugin.coefficient;

import io.github.symjaseries.plugin.TestEngine;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ZeroTestsTest {
  private final TestEngine engine = new TestEngine();

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      textBlock =
          """
          Sin[a]^2+Cos[a]^2; 1
          Log[2*a]; Log[a]+Log[2]
          ArcSin[a]+ArcCos[a]; Pi/2
          ArcSinh[a]; Log[a+Sqrt[1+a^2]]
          (1+a)^n; Exp[n*Log[1+a]]
          Gamma[a+2]; a*(a+1)*Gamma[a]
          (n-2)!/n!; 1/(n*(n-1))
          Erf[a]+Erfc[a]; 1
          ArcTan[1/2]+ArcTan[1/3]; Pi/4
          """)
  void whatHoldsOnEveryBranchIsEqual(String left, String right) {
    engine.assertValue(comparison(left, right), "True");
  }

  /** Each pair agrees for all small positive values, or nearly so. */
  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      textBlock =
          """
          Sqrt[(a+1000)^2]; a+1000
          Log[1/a]; -Log[a]
          Log[a*b]; Log[a]+Log[b]
          Log[Exp[a]]; a
          ArcSin[Sin[a]]; a
          ArcTan[Tan[a/1000]]; a/1000
          Floor[a/1000]; 0
          Max[a,1000]; 1000
          Gamma[a+2]; a*Gamma[a+1]
          Exp[Pi*Sqrt[163]]; 262537412640768744
          """)
  void whatFailsSomewhereDiffers(String left, String right) {
    engine.assertValue(comparison(left, right), "False");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "Sqrt[(a+10^30)^2]-a-10^30",
        "BesselJ[0,a]+BesselJ[2,a]-2*BesselJ[1,a]/a",
        "BesselY[0,a]+BesselY[2,a]-2*BesselY[1,a]/a",
        "BesselK[2,a]-BesselK[0,a]-2*BesselK[1,a]/a",
        "EllipticE[a]*EllipticK[1-a]+(EllipticE[1-a]-EllipticK[1-a])*EllipticK[a]-Pi/2"
      })
  void whatIsNotShownEitherWayIsRefused(String difference) {
    engine.assertRefused("SeriesCompare[(" + difference + ")*x,0,x,1]", "cannot tell whether");
  }

  @Test
  void anUndecidedTermIsKept() {
    engine.assertValue("SeriesTerms[(Log[1/a]+Log[a])*x,x,1]", "{0,Log[1/a]+Log[a]}");
  }

  @ParameterizedTest
  @ValueSource(strings = {"Sqrt[a^2]-a", "Log[1/a]+Log[a]", "Abs[a]-a", "Erf[30]-1"})
  void whatMayVanishOnAnOpenSetIsNoDivisor(String constant) {
    engine.assertRefused("SeriesTerms[1/(" + constant + "+x),x,1]", "cannot tell whether");
  }

  @ParameterizedTest
  @ValueSource(strings = {"Log[1+a]", "ArcSin[a]", "Gamma[a]", "f[a]", "Prime[n]", "Floor[a]"})
  void ordinaryConstantsAreDivisors(String constant) {
    engine.assertValue("SeriesTerms[1/(" + constant + "+x),x,0]", "{1/" + constant + "}");
  }

  private static String comparison(String left, String right) {
    return "Lookup[SeriesCompare[(" + left + ")*x,(" + right + ")*x,x,1],\"Equal\"]";
  }
}
