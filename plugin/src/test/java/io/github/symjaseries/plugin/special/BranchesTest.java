package io.github.symjaseries.plugin.special;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.symjaseries.plugin.TestEngine;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Principal values for x just above the point, from every side of a cut. */
class BranchesTest {
  private final TestEngine symja = new TestEngine();

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          Sqrt[-4+x]                                   | {2*I,-I/4,-I/64}
          Sqrt[-1-I*x]                                 | {-I,1/2,-I/8}
          Sqrt[-1-I*x^20]                              | {-I,0,0}
          Sqrt[-1+x-I*Sin[x]^20]                       | {-I,I/2,I/8}
          Log[-Exp[I*x]]                               | {-I*Pi,I,0}
          (-1-I*x)^I                                   | E^Pi*{1,-1,(1+I)/2}
          Sqrt[-1/((1+I*x)*(1-I*x))]                   | {I,0,-I/2}
          Sqrt[-1+Sqrt[-x]^2]                          | {I,I/2,-I/8}
          Sqrt[-Sum[x^k/k!,{k,0,Infinity}]]            | {I,I/2,I/8}
          Log[-QPochhammer[x,x]]                       | {I*Pi,-1,-3/2}
          Sqrt[-Sum[I^Quotient[k,9]*x^k,{k,0,Infinity}]] | {-I,-I/2,-3*I/8}
          Sqrt[-4+x+O[x]^3]                            | {2*I,-I/4,-I/64}
          Log[-1+x^2*f[x]]                             | {I*Pi,0,-f[0]}
          Sqrt[-1+a*x]                                 | {I,-I*a/2,-I*a^2/8}
          ArcTan[-1+x,-x]                              | {-Pi,1,1}
          ArcTan[-1+x,x]                               | {Pi,-1,-1}
          ArcTan[I/x-1]                                | {-Pi/2,I,1}
          ComposeSeries[Sqrt[x^2+x^3],-x]              | {0,1,-1/2}
          ComposeSeries[Sqrt[x^2],-x]                  | {0,1,0}
          ComposeSeries[Sqrt[x],-1-I*x]                | {-I,1/2,-I/8}
          ComposeSeries[Log[x^2],-x]-2*Log[x]          | {0,0,0}
          ComposeSeries[CubeRoot[x],-x^3]              | {0,-1,0}
          ComposeSeries[Sqrt[x]+O[x]^3,-x^2-I*x^3]     | {0,-I,1/2}
          InverseSeries[Sqrt[x+I*x^2]]                 | {0,0,1}
          """)
  void theSideOfACutDecides(String function, String terms) {
    symja.assertValue("SeriesTerms[" + function + ",x,2]", terms);
  }

  /** The values are mpmath's, at x = 10^-12. */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          ArcSin[2+I*x]                  | 1.57079633+1.31695790*I  | -0.57735027
          ArcCos[2+x]                    | 0+1.31695790*I           | 0+0.57735027*I
          ArcCosh[-1.5+x]                | 0.96242365+3.14159265*I  | -0.89442719
          ArcCosh[-1+I+x]                | 1.06127506+2.23703576*I  | -0.35157758-0.56886448*I
          ArcSinh[2*I-x]                 | -1.31695790+1.57079633*I | 0-0.57735027*I
          ArcSinh[-1+I+x]                | -1.06127506+0.66623943*I | 0.56886448+0.35157758*I
          ArcCsch[-1.5+x]                | -0.62514512              | -0.36980013
          ArcCoth[1/2-I*x]               | 0.54930614+1.57079633*I  | 0-1.33333333*I
          PolyLog[3,2+I*x]               | 2.76207191+0.75469383*I  | -1.08879305+1.23370055*I
          PolyLog[2,3+x]                 | 2.32018042-3.45139230*I  | -0.23104906-1.04719755*I
          ProductLog[-1-I*x]             | -0.31813151-1.33723570*I | 0.59349767+0.69737021*I
          ExpIntegralEi[-1+x]            | -0.21938393              | -0.36787944
          ExpIntegralEi[-1+I*x]          | -0.21938393+3.14159265*I | 0-0.36787944*I
          ExpIntegralEi[-1-I*x]          | -0.21938393-3.14159265*I | 0+0.36787944*I
          ExpIntegralE[2,-2-I*x]         | -2.51941261+6.28318531*I | -3.14159265-4.95423436*I
          CosIntegral[-1-I*x]            | 0.33740392-3.14159265*I  | 0+0.54030231*I
          LogIntegral[1/2+I*x]           | -0.37867104+3.14159265*I | 0-1.44269504*I
          LogIntegral[-1-I*x]            | 0.07366791-3.42273338*I  | 0.31830989
          LogGamma[-3/2-I*x]             | 0.86004702+6.28318531*I  | 0-0.70315664*I
          Gamma[0,-2-I*x]                | -4.95423436+3.14159265*I | 0-3.69452805*I
          Gamma[1/2,-2+x]                | 1.77245385-6.68768553*I  | 0+5.22485167*I
          Erfc[I*Sqrt[2]+x]              | 1.00000000-3.77312251*I  | -8.33765697
          BesselJ[1/3,-1-I*x]            | 0.36543820-0.63295753*I  | -0.04787837-0.02764259*I
          BesselI[3/2,-1-I*x]            | 0+0.29352533*I           | -0.49738690
          BesselK[0,-1-I*x]              | 0.42102444+3.97746326*I  | -1.77549969-0.60190723*I
          BesselY[0,-1+x]                | 0.08825696+1.53039537*I  | -0.78121282+0.88010117*I
          Log[-BesselK[0,1]-I*x]         | -0.86506440-3.14159265*I | 0+2.37515905*I
          Sqrt[ExpIntegralEi[-1]-I*x]    | 0-0.46838439*I           | 1.06749928
          Log[-ArcCsc[4]-I*x]            | -1.37563040-3.14159265*I | 0+3.95757081*I
          Log[BesselY[0,1/2+x]]          | -0.81076308+3.14159265*I | -3.31025957
          StruveH[1/2,-2+x]              | 0-0.79897529*I           | 0+0.31327231*I
          HankelH1[0,-1-I*x]             | 2.29559306+0.08825696*I  | -0.78121282-1.32015176*I
          EllipticK[3+I*x]               | 1.00107738+1.17142008*I  | 0.11081851-0.20644822*I
          EllipticE[3+x]                 | 0.47522394+1.01301806*I  | -0.08764224+0.36407302*I
          Hypergeometric2F1[1,1,2,2+I*x] | 0+1.57079633*I           | 0.78539816-0.50000000*I
          """)
  void aFunctionOnItsCutHasItsLimitAndSlope(String function, String value, String slope) {
    String error = "Max[Abs[N[SeriesTerms[%s,x,1]]-{%s,%s}]]".formatted(function, value, slope);
    assertThat(symja.evaluate(error).evalf()).as(function).isLessThan(1e-7);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          Sqrt[-1+I*a*x]                       | depends on the sign of the imaginary part
          Sqrt[-Exp[I*x]-Exp[-I*x]]            | is not shown to stay there
          Sqrt[-Exp[x]-I*Sin[x]^200]           | is not shown to stay there
          Log[-Root[#^5-#-1&,1]-I*x]           | depends on the sign of the imaginary part
          InverseSeries[-Sqrt[x]]              | the reversion is not positive
          InverseSeries[-Sqrt[x^2+x^3]]        | the reversion is not positive
          ComposeSeries[D[Sqrt[x^2+x^3],x],-x] | a branch for positive arguments
          ProductLog[-1,-1-I*x]                | on this side of its branch cut
          """)
  void whatCannotBeShownIsRefused(String function, String cause) {
    symja.assertRefused("SeriesExpand[" + function + ",x,2]", cause);
  }

  /** Both I + x/2 + ... and -I + x/2 + ... solve it. */
  @Test
  void theUnknownOfAnEquationIsNotTakenToBeReal() {
    symja.assertRefused("SeriesSolve[A[x]==Sqrt[-1+x*A[x]],A,x,2]", "can be I or -I");
  }
}
