package io.github.symjaseries.plugin.verify.witness;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.symjaseries.plugin.TestEngine;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class WitnessesTest {
  private final TestEngine symja = new TestEngine();

  private void assertKeys(String arguments, String keys, String values) {
    // Symja's Lookup would evaluate the call several times.
    symja.assertValue(
        "report=SeriesVerify[%s]; Lookup[report,{%s}]".formatted(arguments, keys), values);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "Sqrt[-1-I*x]",
        "Log[Sin[x]]",
        "Cot[x]^2",
        "(1+x)^a",
        "f[x]^2",
        "Integrate[Exp[x*t],{t,0,1}]",
        "1/Sum[k!*x^k,{k,0,Infinity}]",
        "Sum[x^(k^2)/QPochhammer[x,x,k],{k,0,Infinity}]",
        "Exp[0.5*x]",
        "(Sin[x]+Sqrt[1+x]/.{Sin[x]->x^2,Sqrt[1+x]->x})",
        "Sin[x]^2+Cos[x]^2-1",
        "SeriesRevert[x*Exp[x],x,9]"
      })
  void theWitnessConfirmsARightSeries(String f) {
    assertKeys("SeriesExpand[%s,x,2]".formatted(f), "\"Verified\",\"WitnessOrder\"", "{True,2}");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      value = {
        "SeriesSqrt[1+x^8,x,5,Modulus->2]",
        "SeriesExpand[(3+x)^998244353,x,2,Modulus->998244353]",
        "SeriesNthTerm[1/(1-Sin[x]),{x,0,100}]",
        "SeriesRevert[1-Cos[x],x,2]",
        "SeriesExpand[Zeta[2+x],x,2]"
      })
  void callsThatTheWitnessCannotTakeAsTheyStandAreVerified(String call) {
    assertKeys(call, "\"Verified\"", "{True}");
  }

  @Test
  void aDefinitionSeesItsArgumentAsWritten() {
    symja.evaluate("g[Sin[x]]:=x; g[x_/;Sqrt[x]>2]:=1; g[_]:=x^2");
    assertKeys("SeriesExp[g[9]*g[Sin[x]],x,3]", "\"Verified\",\"WitnessOrder\"", "{True,3}");
  }

  /** Symja's rules for the exponential would try all subsets of the forty summands. */
  @Test
  void aLongSumInAnExponentLeavesNoThreadBehind() {
    assertKeys("SeriesExpand[Exp[Sum[x^k/k,{k,1,40}]],x,3]", "\"WitnessOrder\"", "{3}");
    assertThat(Thread.getAllStackTraces().keySet())
        .noneMatch(thread -> thread.getName().equals("symja-series-verify"));
  }

  @Test
  @Tag("syntax")
  void aSideEffectHappensAsOftenAsWithoutTheCheck() {
    symja.evaluate("c=0; g[k_]:=(c++; k)");
    assertKeys("SeriesExp[g[2]*Sin[x],x,3]", "\"Verified\",\"WitnessOrder\"", "{True,3}");
    symja.assertValue("c", "1");

    String call = "SeriesTerms[Sum[g[k]*x^k,{k,0,Infinity}],x,3]";
    String count = symja.evaluate("c=0; " + call + "; c").toString();
    symja.evaluate("c=0");
    assertKeys(call, "\"Verified\",\"IdentityOrder\",\"WitnessOrder\"", "{False,3,None}");
    symja.assertValue("c", count);
  }

  @Test
  @Tag("syntax")
  void theChecksRememberNoValues() {
    String define = "Clear[a]; a[0]=1; a[n_]:=a[n]=n*a[n-1]; ";
    String call = "SeriesTerms[Sum[a[k]*x^k,{k,0,Infinity}],x,3]";
    String rules = symja.evaluate(define + call + "; Length[DownValues[a]]").toString();
    symja.evaluate(define);
    assertKeys(call, "\"Verified\",\"WitnessOrder\"", "{True,3}");
    symja.assertValue("{Length[DownValues[a]], a[9]}", "{%s,9!}".formatted(rules));
  }
}
