package io.github.symjaseries.plugin.special;

import io.github.symjaseries.plugin.TestEngine;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Elementary and special functions against known terms and against identities. */
class FunctionHeadsTest {
  private final TestEngine symja = new TestEngine();

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
          Cot[x] | {{1,0,-1/3,0,-1/45},-1,4,1}
          Tan[Pi/2+x] | {{-1,0,1/3,0,1/45},-1,4,1}
          Sin[Pi+x] | {{-1,0,1/6},1,4,1}
          Sin[1+x] | {{Sin[1],Cos[1],-Sin[1]/2,-Cos[1]/6},0,4,1}
          Cosh[Log[2]+x] | {{5/4,3/4,5/8,1/8},0,4,1}
          Sin[a*x+x^2] | {{a,1,-a^3/6},1,4,1}
          Cos[x+O[x]^3] | {{1,0,-1/2},0,4,1}
          Cosh[x+O[x]^2] | {{1,0,1/2},0,3,1}
          Sinc[x-x] | {{1},0,4,1}
          ArcCos[1-2*x] | {{2,0,1/3,0,3/20},1,7,2}
          ArcSin[1+2*x] | {{Pi/2,-2*I,0,I/3,0,-3*I/20},0,7,2}
          ArcCosh[1+2*x] | {{2,0,-1/3,0,3/20},1,7,2}
          ArcCosh[x] | {{I*Pi/2,-I,0,-I/6},0,4,1}
          ArcTanh[1-2*x] | {{-Log[x]/2,-1/2,-1/4,-1/6},0,4,1}
          ArcTan[1/x] | {{Pi/2,-1,0,1/3},0,4,1}
          ArcTan[-1/x] | {{-Pi/2,1,0,-1/3},0,4,1}
          ArcCot[2+x] | {{ArcCot[2],-1/5,2/25,-11/375},0,4,1}
          ArcSech[2*x] | {{-Log[x],0,-1},0,4,1}
          ArcCsch[2*x] | {{-Log[x],0,1},0,4,1}
          CubeRoot[-8+x] | {{-2,1/12,1/288,5/20736},0,4,1}
          ProductLog[E+E*x] | {{1,1/2,-3/16,19/192},0,4,1}
          ProductLog[(x^2/2-1)/E] | {{-1,1,-1/3,11/72},0,4,1}
          BesselJ[-3,x] | {{-1/48},3,4,1}
          Hypergeometric2F1[-2,1,-3,x] | {{1,2/3,1/3},0,4,1}
          Hypergeometric1F1Regularized[1,-1,x] | {{1,1},2,4,1}
          PolyLog[2,1-x] | {{Pi^2/6,Log[x]-1,Log[x]/2-1/4,Log[x]/3-1/9},0,4,1}
          PolyLog[-2,1+x] | {{-2,-3,-1},-3,4,1}
          Binomial[x,3] | {{1/3,-1/2,1/6},1,4,1}
          Pochhammer[x,-1] | {{-1,-1,-1,-1},0,4,1}
          ChebyshevT[5,x] | {{5,0,-20},1,4,1}
          f[x^2] | {{f[0],0,f'[0]},0,4,1}
          """)
  void specialValuesAndBranches(String f, String expected) {
    symja.assertValue("SeriesExpand[" + f + ", x, 3]", expected);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
          Sin[2*x+x^2] | 2*Sin[x+x^2/2]*Cos[x+x^2/2]
          Tan[Pi/4+x/2] | Sec[x]+Tan[x]
          Tanh[ArcSinh[x]] | x/Sqrt[1+x^2]
          Sin[I*x/(1-x)]/I | Sinh[x/(1-x)]
          ArcCsc[1/x] | ArcTan[x/Sqrt[1-x^2]]
          ArcCoth[1/x] | Log[(1+x)/(1-x)]/2
          ArcTan[1+x,x] | ArcTan[x/(1+x)]
          Csch[x]^2*x^2 | x^2*(Coth[x]^2-1)
          2*LogisticSigmoid[2*x] | 1+Tanh[x]
          ProductLog[x*Exp[x]] | x
          ProductLog[x] | InverseSeries[x*Exp[x]]
          Sqrt[Pi*x/2]*BesselJ[1/2,x] | Sin[x]
          BesselI[1,2*Sqrt[2]*x]/Sqrt[2] | x*Hypergeometric0F1[2,2*x^2]
          Pi/(2*EllipticK[x]) | 1/HypergeometricPFQ[{1/2,1/2},{1},x]
          (EllipticE[x]-EllipticK[x])/Pi | 2*x*D[EllipticE[x],x]/Pi
          Sqrt[Pi/2]*Erfi[x/Sqrt[2]] | Integrate[Exp[x^2/2],x]
          PolyLog[2,x]+PolyLog[2,x/(x-1)] | -Log[1-x]^2/2
          Gudermannian[x] | ArcTan[Sinh[x]]
          (Exp[I*x]+Exp[-I*x])/2 | Cos[x]
          Log[1+Sqrt[2]*x]+Log[1-Sqrt[2]*x] | Log[1-2*x^2]
          (1+Sqrt[2]*x)^(-3)+(1-Sqrt[2]*x)^(-3) | (2+12*x^2)/(1-2*x^2)^3
          Tan[ArcTan[Pi*x]]/Pi | x
          """)
  void identitiesHoldExactlyAndModuloAPrime(String f, String g) {
    for (String option : List.of("", ", Modulus->998244353")) {
      symja.assertValue(
          "SeriesTerms[" + f + ", x, 20" + option + "]",
          "SeriesTerms[" + g + ", x, 20" + option + "]");
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
          Sin[1/x] | essential singularity
          Erf[1/x] | essential singularity
          Cos[Log[x]] | logarithm
          1/(Sin[x]^2+Cos[x]^2-1) | limit
          Hypergeometric2F1[1,1,-3,x] | lower parameter -3
          EllipticK[1-x] | no Taylor series
          BesselK[0,x] | no Taylor series
          Abs[x] | no rule
          Floor[1/2+x] | no rule
          Prime[1+x] | no derivative
          JacobiSN[1/2+x,m] | numerical check
          Surd[x-1,2] | no real root
          """)
  void whatHasNoSeriesIsRefused(String f, String text) {
    symja.assertRefused("SeriesExpand[" + f + ", x, 3]", text);
  }

  @Test
  void gammaHasItsPolesAndItsDuplicationFormula() {
    symja.assertValue("SeriesExpand[Gamma[x], x, 0]", "{{1,-EulerGamma},-1,1,1}");
    symja.assertValue("SeriesTerms[Binomial[5,x], x, 1]", "{1,137/60}");
    symja.assertValue(
        "SeriesTerms[Gamma[1/2+x]*Gamma[1+x]*4^x/Gamma[1+2*x], x, 1]", "{Sqrt[Pi],0}");
  }

  /** The exact terms would pass the limit on exact work. */
  @Test
  void constantsThatCancelStayOnResidues() {
    symja.assertValue(
        "Last[SeriesTermsEGF[Sin[Sqrt[2]*x]/Sqrt[2], x, 100001, Modulus->998244353]]",
        "PowerMod[2, 50000, 998244353]");
  }
}
