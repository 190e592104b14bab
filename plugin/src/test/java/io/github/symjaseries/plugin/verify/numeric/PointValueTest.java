package io.github.symjaseries.plugin.verify.numeric;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.symjaseries.plugin.TestEngine;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PointValueTest {
  private final TestEngine symja = new TestEngine();

  private double size(String expr, double negligible) {
    return PointValue.size(symja.parse(expr), Map.of(), 30, negligible);
  }

  /** The real and imaginary parts are mpmath's, times 10^20 and rounded. */
  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      value = {
        "Sqrt[-3/7]; 0; 65465367070797714380",
        "ArcCosh[-3/2]; 96242365011920689500; 314159265358979323846",
        "ArcSin[3/2]; 157079632679489661923; -96242365011920689500",
        "ArcTanh[3/2]; 80471895621705018730; -157079632679489661923",
        "ArcTan[-1/3,1/5]; 260117315331920908302; 0",
        "Gamma[1/3]; 267893853470774763366; 0",
        "Zeta[5/2]; 134148725725091717976; 0",
        "PolyGamma[2,1/3]; -5512212239940160755246; 0",
        "PolyLog[2,9/10]; 129971472300495872517; 0",
        "PolyLog[3,3/2]; 206087750732028087129; -25824198529328821075",
        "ProductLog[-1/2]; -79402363234468936796; 77011175051037910968",
        "Erf[2/3]; 65422141384883968427; 0",
        "InverseErf[1/3]; 30457019417398562520; 0",
        "FresnelS[2/3]; 14982245903226415005; 0",
        "FresnelC[2/3]; 63489911983218375818; 0",
        "AiryAi[2/3]; 19589734988441242769; 0",
        "AiryBi[2/3]; 95188489688494334323; 0",
        "BesselJ[-1,2/3]; -31515459258952443175; 0",
        "BesselK[1,2/3]; 112597253106259391625; 0",
        "Hypergeometric0F1Regularized[-1,1]; 68894844769873820405; 0",
        "ExpIntegralEi[-2/3]; -39840899307027998379; 0",
        "CosIntegral[2/3]; 6267685723397644057; 0",
        "EllipticE[4/5]; 117848992432783852297; 0",
        "Beta[1/3,3/5]; 382436980283642316689; 0",
        "CatalanNumber[1/3]; 84907002054473955067; 0",
        "Catalan; 91596559417721901505; 0",
        "GoldenRatio; 161803398874989484820; 0"
      })
  void valuesArePrincipal(String constant, String re, String im) {
    assertThat(size("10^20*%s-(%s)-(%s)*I".formatted(constant, re, im), -5)).isNegative();
  }

  @Test
  void precisionRisesUntilASmallValueShows() {
    assertThat(size("Exp[10^(-100)]-1-10^(-100)", -300)).isBetween(-200.31, -200.29);
    assertThat(size("Sin[1/3]^2+Cos[1/3]^2-1", -300)).isEqualTo(Double.NEGATIVE_INFINITY);
  }
}
