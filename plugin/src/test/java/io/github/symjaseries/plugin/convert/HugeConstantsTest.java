package io.github.symjaseries.plugin.convert;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.symjaseries.plugin.TestEngine;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.matheclipse.core.interfaces.IAST;
import org.matheclipse.core.interfaces.IRational;

/** Constants that Symja cannot compute in good time are refused, and their neighbours are not. */
class HugeConstantsTest {
  private final TestEngine symja = new TestEngine();

  @ParameterizedTest
  @ValueSource(
      strings = {
        "Binomial[10^9,5*10^8]",
        "Binomial[-10^9,5*10^8]",
        "Binomial[10^7,5*10^6]",
        "Binomial[1/2,10^8]",
        "Fibonacci[10^10]",
        "LucasL[10^8,3]",
        "Pochhammer[a,10^9]",
        "CatalanNumber[10^7]",
        "BellB[10^6]",
        "BernoulliB[10^6]",
        "EulerE[10^6]",
        "Zeta[10^6]",
        "Zeta[-10^6-1]",
        "PartitionsP[10^9]",
        "Multinomial[10^9,10^9]",
        "StirlingS1[10^6,10]",
        "StirlingS2[10^8,10^4]",
        "HarmonicNumber[10^7]",
        "PolyGamma[10^9]",
        "Beta[10^9,10^9]",
        "Gamma[-10^9-1/2]",
        "Subfactorial[10^6]",
        "DivisorSigma[10^10,6]",
        "HermiteH[10^8,2]",
        "Fibonacci[CatalanNumber[30]]",
        "Numerator[Binomial[10^9,5*10^8]/3]",
        "Sum[Binomial[10^9,5*10^8+k]*x^k,{k,0,Infinity}]"
      })
  void aHugeConstantIsRefused(String constant) {
    symja.assertRefused("SeriesTerms[%s/(1-x), x, 1]".formatted(constant), "for a constant");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          Binomial[10^9,10^9-2]  | 499999999500000000
          Binomial[10^9,2*10^9]  | 0
          Binomial[-10^9,2]      | 500000000500000000
          Pochhammer[10^9,2]     | 10^18+10^9
          BernoulliB[10^9+1]     | 0
          StirlingS2[10^9,1]     | 1
          StirlingS1[10^9,10^9]  | 1
          LegendreP[10^9,1]      | 1
          """)
  void aShortValueOfLargeArgumentsIsGiven(String constant, String value) {
    symja.assertValue("SeriesNthTerm[%s/(1-x), x, 1]".formatted(constant), value);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "Binomial[600,300]",
        "Binomial[1000000,40]",
        "Binomial[-300,200]",
        "Factorial[500]",
        "CatalanNumber[300]",
        "Pochhammer[1000,100]",
        "StirlingS2[300,20]",
        "HarmonicNumber[200]",
        "PartitionsP[40]",
        "HermiteH[40,1000]"
      })
  void theEstimatedLengthIsNearTheTrueOne(String input) {
    double estimate = ConstantCost.of((IAST) symja.parse(input)).bits();
    IRational value = (IRational) symja.evaluate(input);
    double bits =
        value.toBigNumerator().bitLength() + (double) value.toBigDenominator().bitLength();
    assertThat(estimate).isBetween(bits / 2, 2 * bits);
  }
}
