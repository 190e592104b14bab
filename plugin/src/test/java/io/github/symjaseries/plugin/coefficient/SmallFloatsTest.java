package io.github.symjaseries.plugin.coefficient;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.github.symjaseries.plugin.TestEngine;
import org.hipparchus.complex.Complex;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.matheclipse.core.interfaces.IAST;

class SmallFloatsTest {
  private final TestEngine engine = new TestEngine();

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      textBlock =
          """
          1/(1-1.5*10^-17*x); 1; 1.5e-17; 0
          SeriesInverse[{1,-1.5*10^-17},2]; 2; 2.25e-34; 0
          SeriesExpand[Exp[0.001*x],x,7]; 6; 1.38888888888889e-21; 0
          x/(1.0*10^-20*x+x^2); 1; -1e40; 0
          x/(1.0*10^-20); 1; 1e20; 0
          Log[10^-17.+x]; 0; -39.1439465808988; 0
          Sqrt[-10^-40.+x]; 1; 0; -5e19
          Sin[10^-20.+x]; 2; -5e-21; 0
          Csc[10^-20.+x]; 0; 1e20; 0
          ArcCot[-10^-20.+x]; 0; -1.57079632679490; 0
          (1+x)^(10^-20.); 2; -5e-21; 0
          (a+10^-20.)*x-a*x; 1; 1e-20; 0
          (10^-20.*a+10^-20.*a)*x/a; 1; 2e-20; 0
          (10^-200.*10^-200.)*x*10^300; 1; 1e-100; 0
          Exp[-800.+x]*E^800; 1; 1; 0
          1.0*(Cos[10^-9]-1)*x; 1; -5e-19; 0
          Sum[x^k/(10^-20.+k),{k,0,Infinity}]; 0; 1e20; 0
          1/(N[10^-30,30]+x); 1; -1e60; 0
          N[2,30]^x; 1; 0.693147180559945; 0
          x*Sqrt[Conjugate[-1.0+0.0*I]]; 1; 0; 1
          x*Log[(0.0-1.0*I)^2]; 1; 0; 3.14159265358979
          x*Log[-1.0-10^-20.*I]; 1; 0; -3.14159265358979
          """)
  void aSmallFloatIsNotZero(String series, int k, double re, double im) {
    Complex expected = new Complex(re, im);
    Complex term = engine.evaluate("SeriesNthTerm[%s,x,%d]".formatted(series, k)).evalfc();
    assertThat(engine.messages()).isEmpty();
    assertThat(term.subtract(expected).norm()).isLessThan(1e-12 * expected.norm());
  }

  /** The values are mpmath's. */
  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      textBlock =
          """
          Exp[710.+x]; 2.23399476616171; 308
          Gamma[-0.6+x]; -3.6969325729294; 0
          Gamma[1/3,40.+x]; 3.57412169682281; -19
          """)
  void moreDigitsServeWhereMachineNumbersFail(String function, String digits, int exponent) {
    assertThat(engine.evaluate("SeriesNthTerm[" + function + ",x,0]").fullFormString())
        .startsWith(digits)
        .endsWith(exponent == 0 ? "`" : "*^" + exponent);
  }

  @ParameterizedTest
  @ValueSource(strings = {"BesselY[0,1.0+I+x]", "ExpIntegralEi[-25.5+x]", "Exp[10.^20+x]"})
  void aFloatThatSymjaGetsWrongIsRefused(String function) {
    engine.assertRefused("SeriesTerms[" + function + ",x,1]", "no dependable floating-point");
  }

  /** The engine has no precision left from the statement that made the float. */
  @Test
  void aLongFloatKeepsItsDigits() {
    engine.evaluate("c=N[3/2,40]");
    engine.engine().setNumericPrecision(MachineFloat.DIGITS);
    assertThat(engine.evaluate("SeriesNthTerm[Sin[c+x],x,1]").fullFormString())
        .startsWith("7.07372016677029100881898514342687090850")
        .contains("`40");
  }

  @Test
  void exactInputStaysExactAfterALongFloat() {
    engine.assertValue("N[1/7,40];SeriesTerms[Exp[x/3],x,2]", "{1,1/3,1/18}");
  }

  @Test
  void aSeriesKeepsItsSmallTerms() {
    IAST series = (IAST) engine.evaluate("SeriesExpand[10^-20.*Exp[x],x,3]");
    assertThat(((IAST) series.get(3)).stream().mapToDouble(c -> c.evalf() * 1e20).toArray())
        .containsExactly(new double[] {1, 1, 0.5, 1.0 / 6}, within(1e-12));
  }

  @Test
  void aSmallSummandSurvivesEvaluation() {
    engine.evaluate("term=SeriesNthTerm[1/(1-(a+10^-20.)*x),x,2]");
    assertThat(engine.evaluate("10^40*(term/.a->0)").evalf()).isBetween(1 - 1e-12, 1 + 1e-12);
  }

  @Test
  void aSmallTermIsPrintedAndSummed() {
    engine.evaluate("s=SeriesExpand[1.5*10^-19/(1-x),x,1]");
    assertThat(engine.evaluate("s").toString()).matches("1.5.*19[+]1.5.*19[*]x[+]O.*");
    assertThat(engine.evaluate("10^19*(Normal[s]/.x->0)").evalf()).isCloseTo(1.5, within(1e-12));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "Lookup[SeriesCompare[1.5*10^-19*Exp[x],0,x,3],\"Equal\"]",
        "Lookup[SeriesVerify[SeriesNthTerm[Exp[x],x,14],0.0],\"Verified\"]",
        "Lookup[SeriesVerify[SeriesNthTerm[Exp[0.5*x],x,60],0],\"Verified\"]"
      })
  void aSmallTermDiffersFromZero(String check) {
    engine.assertValue(check, "False");
  }

  @Test
  void anExactClaimIsRightToThePrecisionOfTheFloats() {
    engine.assertValue(
        "Lookup[SeriesVerify[SeriesExpand[Exp[N[Pi]*x],x,4],Exp[Pi*x]],\"Verified\"]", "True");
  }
}
