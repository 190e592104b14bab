package io.github.symjaseries.plugin.verify;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.symjaseries.plugin.TestEngine;
import io.github.symjaseries.plugin.functions.Catalogue;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

class SeriesVerifyTest {
  private static final String ORDERS = "\"Verified\",\"IdentityOrder\",\"SymjaOrder\"";
  private static final String WITNESS = "\"Verified\",\"WitnessOrder\"";

  /** A call of each function whose value has the terms 0 to 4. */
  private static final List<String> CALLS =
      List.of(
          "SeriesInverse[{1,-1,3},4]",
          "SeriesSqrt[{4,1},4,Modulus->101]",
          "SeriesLog[2+x,x,4]",
          "SeriesExp[a*x,x,4]",
          "SeriesPow[{1,1},10^18,4,Modulus->2]",
          "SeriesMultiply[{1,2,3},{4,5,6},4]",
          "SeriesDivide[1+x+O[x]^5,1-x]",
          "SeriesProduct[{{1,1},{1,2},{1,3},{1,0.5}},4]",
          "SeriesCompose[1/(1-x),x+x^2,x,4]",
          "SeriesRevert[{0,2,1},4]",
          "SeriesAccumulate[{1,2},3,4]",
          "SeriesPowerSums[{1,2,3},4]",
          "SeriesEulerTransform[{0,1,1,1,1}]",
          "SeriesInverseEulerTransform[{1,2,4,8,16},Modulus->2]",
          "SeriesExpand[Sin[x],{x,1,4}]",
          "SeriesTerms[Product[1+x^k,{k,1,4}],x,4]",
          "SeriesTermsEGF[Exp[x+x^2],x,4]",
          "SeriesSolve[f[x]==1+x*f[x]^2,f,x,4]");

  private final TestEngine symja = new TestEngine();

  static List<String> calls() {
    return CALLS;
  }

  private void assertKeys(String arguments, String keys, String values) {
    // Symja's Lookup would evaluate the call several times.
    symja.assertValue(
        "report=SeriesVerify[%s]; Lookup[report,{%s}]".formatted(arguments, keys), values);
  }

  @Test
  void everyFunctionThatComputesHasACase() {
    List<String> others =
        List.of("QuotientRemainder", "NthTerm", "Verify", "Compare", "Import", "Export");
    assertThat(
            Stream.concat(
                CALLS.stream().map(call -> call.substring(0, call.indexOf('['))),
                others.stream().map(name -> "Series" + name)))
        .containsExactlyInAnyOrderElementsOf(Catalogue.names());
  }

  /** Each check reports by itself how far the terms are right. */
  @ParameterizedTest
  @MethodSource("calls")
  void allChecksStopAtAWrongTerm(String call) {
    assertKeys(call, ORDERS + ",\"WitnessOrder\"", "{True,4,4,4}");
    boolean isList = symja.evaluate("r=" + call).isList();
    String local = call.contains("{x,1,") ? "(x-1)" : "x";
    for (int k = 0; k <= 4; k += 2) {
      String claim = isList ? "r+UnitVector[5,%d+1]".formatted(k) : "r+%s^%d".formatted(local, k);

      String before = k == 0 ? "None" : String.valueOf(k - 1);
      assertKeys(
          call + "," + claim,
          ORDERS + ",\"WitnessOrder\",\"Exponent\"",
          "{False,%s,%s,%s,%d}".formatted(before, before, before, k));
    }
  }

  @Test
  void aQuotientAndARemainderAreCheckedWhole() {
    String call = "SeriesQuotientRemainder[x^4+1,x^2-2,x]";
    assertKeys(call, ORDERS, "{True,2,2}");
    assertKeys(call + ",{x^2+2,5}", ORDERS, "{True,2,2}");
    assertKeys(call + ",{x^2+3,5}", ORDERS, "{False,None,None}");
    assertKeys(call + ",{x^2+2,5+x}", ORDERS, "{False,0,0}");
    assertKeys("SeriesQuotientRemainder[ChebyshevT[6,x],x^3-a,x]", ORDERS, "{True,3,3}");
    assertKeys(call + ",{0,x^4+1}", "\"Verified\"", "{False}");
    assertKeys("SeriesQuotientRemainder[{1,2,1},{1,1}],{{1,1},{}}", ORDERS, "{True,1,1}");
    assertKeys("SeriesQuotientRemainder[{1,2,1},{1,1}],{{1,2},{}}", ORDERS, "{False,0,0}");
  }

  @Test
  void oneTermIsCheckedAtItsIndex() {
    String call = "SeriesNthTerm[x/(1-x-x^2),{x,0,6}]";
    assertKeys(call + ",8", ORDERS, "{True,6,6}");
    assertKeys(call + ",9", ORDERS + ",\"Exponent\"", "{False,None,None,6}");
    assertKeys("SeriesNthTerm[1/(1-2*x),{x,0,10^30},Modulus->7],2", ORDERS, "{True,10^30,None}");
  }

  @Test
  void eachSeriesOfASystemIsChecked() {
    String call = "SeriesSolve[{f[x]==1+x*g[x],g[x]==f[x]^2},{f,g},x,2]";
    assertKeys(call + ",{1+x+2*x^2,1+2*x+5*x^2}", ORDERS, "{True,2,2}");
    assertKeys(call + ",{1+x+2*x^2,1+2*x+6*x^2}", ORDERS, "{False,1,1}");
  }

  /** With a wrong ring, the result agrees with itself: the identity alone finds the fault. */
  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      value = {
        "exp; SeriesExp[x,x,40]",
        "pow; SeriesSqrt[2+x,x,40]",
        "log; SeriesLog[1+a*x,x,40]",
        "revert; SeriesRevert[{0,1,1},40,Modulus->2]",
        "multiply; SeriesNthTerm[1/(1-x-x^2),{x,0,10^18},Modulus->101]",
        "exp; SeriesInverse[SeriesTerms[Exp[x],x,40]]",
        "sample; SeriesInverse[{1,2,3,4,5,6,7},40,Method->\"Graeffe\"]",
        "slice; SeriesEulerTransform[{0,1,2,3},40]"
      })
  void aFaultInTheComputationIsFound(String operation, String call) {
    String input = "Lookup[SeriesVerify[%s],{\"Verified\",\"IdentityOrder\"}]".formatted(call);
    assertThat(new Saboteur(operation, 1).during(() -> symja.evaluate(input)).toString())
        .isEqualTo("{False,None}");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      value = {
        "SeriesSqrt[{9,1},1], {-3,-1/6}; {False,None}",
        "SeriesSqrt[1-4*x,x,4,Modulus->2], 1+x^4; {False,3}",
        "SeriesPow[{1,1},4,3,Modulus->3], {1,1,0,2}; {False,2}",
        "SeriesInverse[{1,1},2,Modulus->7], {8,-1,1/8}; {True,2}",
        "SeriesInverse[{1,1},2,Modulus->7], {1,6,1/7}; {False,1}",
        "SeriesInverse[{1,1},2], {1,6,1}, Modulus->7; {True,2}",
        "SeriesInverse[{1,1},3], {1,-1}; {False,1}",
        "SeriesInverse[{1,1},1], {}; {False,None}",
        "SeriesInverse[1+x,x,3], 1-x+O[x]^2; {False,1}",
        "SeriesInverse[{1,1},1], {1,-1,1,-1}; {True,3}",
        "SeriesInverse[{1,1},1], {1,-1,1,1}; {False,2}",
        "SeriesInverse[1+x+O[x]^2], 1-x+x^2+O[x]^3; {False,1}",
        "SeriesTerms[1+x+O[x]^2,x,1], {1,1,0}; {False,1}",
        "SeriesExp[x,x,3], Exp[x]; {True,3}",
        "SeriesSqrt[x+x^2,x,2], Sqrt[x]+x^(3/2)/2; {True,2}",
        "SeriesSqrt[x+x^2,x,2], Sqrt[x]+x^(3/2)/3; {False,1}",
        "SeriesInverse[x^3+x^4,x,-2]; {True,-2}",
        "SeriesLog[2*x+x^2,x,3]; {True,3}",
        "SeriesExp[{0,0.5},2], {1,0.5,0.125000000000001}; {True,2}",
        "SeriesExp[{0,0.5},2], {1,0.5,0.1250001}; {False,1}"
      })
  void claimsOfEveryFormAreJudged(String arguments, String values) {
    assertKeys(arguments, "\"Verified\",\"IdentityOrder\"", values);
  }

  @Test
  void symjaIsNotAskedAboutALargeExpression() {
    assertKeys(
        "SeriesProduct[Table[{1,k},{k,1,1000}],1000,Modulus->1009]", ORDERS, "{True,1000,None}");
  }

  @Test
  void whereSymjaIsWrongTheWitnessDecides() {
    assertKeys("SeriesInverse[x-x^2,x,3]", ORDERS + ",\"SymjaDiffersAt\"", "{True,3,None,-1}");
    assertKeys("SeriesInverse[x-x^2,x,3]", WITNESS, "{True,3}");
  }

  @Test
  @Tag("syntax")
  void aLongResultIsCheckedWholeAndCanBeLookedUp() {
    symja.assertValue(
        "job[n_]:=SeriesTerms[1/Sqrt[1-4*x],x,n,Modulus->10^9+7]; r=SeriesVerify[job[3000]];"
            + "{r[\"Verified\"], r[\"SymjaOrder\"]>=4, Lookup[r,\"IdentityOrder\"], r[\"Result\"]===job[3000]}",
        "{True,True,3000,True}");
  }

  @Test
  @Tag("syntax")
  void aBadCallGetsOneMessage() {
    symja.assertRefused("SeriesVerify[SeriesExp[1/x,x,3]]", "pole");
    symja.assertRefused("SeriesVerify[SeriesExp[2*SeriesLog[{0,1}]]]", "No answer exists");
    symja.assertRefused("SeriesVerify[1+x]", "a call of a function");
    symja.assertRefused("SeriesVerify[SeriesCompare[{1},{1}]]", "a call of a function");
    symja.assertRefused("SeriesVerify[SeriesExp[{0,1}],1+x]", "must be a list");
    symja.assertRefused(
        "SeriesVerify[SeriesExp[y,y,1],1+x+O[x]^2]", "series at x = 0, not at y = 0");
  }
}
