package io.github.symjaseries.plugin.iterate;

import io.github.symjaseries.plugin.TestEngine;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The oracle is the same sum or product over a list, which is read term by term. */
class IterationTest {
  private static final int ORDER = 24;

  private final TestEngine symja = new TestEngine();

  private void assertTermByTerm(String head, String body, int first, int... moduli) {
    String call = "SeriesTerms[%s[%s, {k, %s}], x, " + ORDER + ", Modulus->%d]";
    String list = "Range[%d, %d]".formatted(first, ORDER + 3);

    symja.assertValue(
        call.formatted(head, body, first + ", Infinity", 0), call.formatted(head, body, list, 0));
    for (int m : moduli) {
      symja.assertValue(
          call.formatted(head, body, first + ", Infinity", m),
          "SeriesTerms[%s[%s, {k, %s}], x, %d, Modulus->%d]".formatted(head, body, list, ORDER, m));
    }
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "x^Prime[k]",
        "x^(2^k-k)",
        "x^Floor[k*Sqrt[2]]",
        "2^Binomial[k,2]*x^k",
        "Binomial[2*k,k]/(k+1)*x^k",
        "DivisorSum[k, k*#^2&]*x^k",
        "EulerPhi[k]*x^k/(1-3*x^k)^k",
        "x^k*(1+x^k)/(1-x^k)^3",
        "x^k*Sqrt[1-4*x^k]",
        "1/(1-x^k)-1",
        "x^k/(1+x)^k",
        "x^k*(1+x)^(k^2)",
        "x^k/QPochhammer[x^k]",
        "x^(k^2)/QPochhammer[-x,x,k]^2",
        "k!*x^k/Product[1-j*x,{j,1,k}]",
        "Product[1-(1-x)^j,{j,1,k}]",
        "-1+Product[1+j*x^(k*j),{j,1,Infinity}]",
        "Sum[x^(k*d),{d,Divisors[k]}]",
        "Sum[x^(k^2-j),{j,0,k}]",
        "If[PrimeQ[k],x^k,0]",
        "x^k*ChebyshevT[k,x]",
        "1/(1-x-x^k)-1/(1-x)",
        "1/QPochhammer[x]-1/QPochhammer[x,x,k]"
      })
  void integerSums(String term) {
    assertTermByTerm("Sum", term, 1, 998244353, 2, 1000);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "Log[1+x^k]",
        "Cos[x^k/k]-1",
        "(Exp[x]-1)^k",
        "x^k*Exp[k*x]/k!",
        "HarmonicNumber[k]*x^k/(k-2)!",
        "x^k/QPochhammer[-1,x,k]",
        "x^(2*k)/(k-12+x)",
        "Integrate[Exp[k*x],x]*x^k"
      })
  void rationalSums(String term) {
    assertTermByTerm("Sum", term, 1, 998244353);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "1/(1-x^k)^k",
        "(1+x^k)^(2^k)",
        "1/(1-k*x^Fibonacci[k])",
        "1+x^(k!)",
        "((1+x^k)/(1-x^k))^MoebiusMu[k]",
        "1+x^k+x^(2*k)",
        "1/(1-x^k-x^(k+1))",
        "If[EvenQ[k],1+x^k,1/(1-x^k)]",
        "Sum[If[j==0,1,j!*x^(j*k)/j],{j,0,Infinity}]",
        "Product[1+x^(j*k),{j,1,k}]",
        "EllipticTheta[4,0,x^k]",
        "(1-x+x^(k+1))/(1-x)"
      })
  void integerProducts(String factor) {
    assertTermByTerm("Product", factor, 1, 998244353, 2, 9, 1000);
  }

  @ParameterizedTest
  @ValueSource(strings = {"(1-x^k)^(-1/k)", "1+x^k/k!", "Exp[x^k/k]", "(1+x^k)^x", "1/(1-y*x^k)"})
  void otherProducts(String factor) {
    assertTermByTerm("Product", factor, 1);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      value = {
        "Sum[x^((k-20)^2),{k,0,Infinity}]; {1,2,0,0,2}",
        "Sum[(k-1)*(k-2)*(k-3)*x^k,{k,1,Infinity}]; {0,0,0,0,6}",
        "Sum[x^(j^2+j*k+k^2),{j,-Infinity,Infinity},{k,-Infinity,Infinity}]; {1,6,0,6,6}",
        "Sum[If[k==0,1,If[k>=90,x^k,x]],{k,0,Infinity}]; {1,89,0,0,0}",
        "Sum[x^(-k),{k,-Infinity,-2}]; {0,0,1,1,1}",
        "Sum[x^k/k,{k,1,Infinity,2}]; {0,1,0,1/3,0}",
        "Sum[x^Floor[Sqrt[k]],{k,0,Infinity}]; {1,3,5,7,9}",
        "Sum[x^k/(1-x^k),{k,1,10^15}]; {0,1,2,2,3}",
        "Sum[x^(k/2),{k,0,Infinity}]*(1-Sqrt[x]); {1,0,0,0,0}",
        "x^3*Product[1+x^(k-3),{k,1,Infinity}]; {2,4,6,10,12}",
        "Product[1-k*x,{k,1,14}]; Table[StirlingS1[15,15-i],{i,0,4}]",
        "QPochhammer[x^3,x,-2]; {1,1,2,2,3}",
        "QPochhammer[x,2,2]; {1,-3,2,0,0}",
        "QPochhammer[x,1/2]; {1,-2,4/3,-8/21,16/315}",
        "EllipticTheta[3,0,x]^4-EllipticTheta[4,0,x]^4-EllipticTheta[2,0,x]^4; {0,0,0,0,0}"
      })
  void knownTerms(String expr, String terms) {
    symja.assertValue("SeriesTerms[" + expr + ", x, 4]", terms);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "Sum[x/2^k,{k,1,Infinity}]",
        "Sum[x^Mod[k,50],{k,1,Infinity}]",
        "Sum[x^(k*(1000-k)),{k,0,Infinity}]",
        "Sum[If[Mod[k,10^6]==0,x,x^k],{k,1,Infinity}]",
        "Sum[x^k*Exp[-k*Log[x]],{k,1,Infinity}]",
        "Sum[x^k/(Mod[k,100]+x)^k,{k,1,Infinity}]",
        "Product[2+x^k,{k,1,Infinity}]"
      })
  void lateTermsThatMayMatterAreRefused(String expr) {
    symja.assertRefused("SeriesTerms[" + expr + ", x, 4]", "finite bound");
    symja.assertRefused("SeriesTerms[" + expr + ", x, 4, Modulus->7]", "finite bound");
  }

  @Test
  void aDivisorThatLosesItsConstantTermLateIsSeen() {
    symja.assertValue(
        "SeriesCoefficient[SeriesExpand[Sum[x^k/(k-40+x^38),{k,3,Infinity}], x, 2], 2]", "1");
  }

  @Test
  void ramanujansCongruenceHoldsModuloSmallNumbers() {
    String partitions = "SeriesTerms[Product[1/(1-x^k),{k,1,Infinity}], x, 3000, Modulus->%d]";
    symja.assertValue("Union[Take[" + partitions.formatted(5) + ", {5, -1, 5}]]", "{0}");
    symja.assertValue(
        partitions.formatted(720), "SeriesTerms[1/QPochhammer[x], x, 3000, Modulus->720]");
  }

  @Test
  @Tag("syntax")
  void definitionsAndOuterIteratorsHold() {
    symja.evaluate("k = 7; t := x^k/k; e[n_] := n*(n+1)/2; a[0] = 1; a[n_] := n*a[n-1]");
    symja.assertValue("SeriesTerms[Sum[t, {k,1,Infinity}], x, 3]", "{0,1,1/2,1/3}");
    symja.assertValue("SeriesTerms[Sum[x^e[k], {k,1,Infinity}], x, 3]", "{0,1,0,1}");
    symja.assertValue("SeriesTerms[Sum[a[j+k]*x^k, {j,0,1}, {k,0,Infinity}], x, 2]", "{2,3,8}");
    symja.assertValue("SeriesTerms[QPochhammer[-x,x], x, 4]", "{1,1,1,2,2}");
    symja.assertValue("k", "7");
  }

  @Test
  void truncatedInputStaysTruncated() {
    symja.evaluate("s = x+x^2+O[x]^3");
    symja.assertValue("SeriesExpand[Sum[s^k,{k,1,Infinity}], x, 9]", "{{1,2},1,3,1}");
    symja.assertValue("SeriesExpand[Product[1+x^k*s,{k,1,Infinity}], x, 9]", "{{1,0,1,2},0,4,1}");
  }

  @Test
  void logarithmsAndOtherPoints() {
    symja.assertValue("SeriesTerms[Sum[x^k*Log[x^k],{k,1,Infinity}]/Log[x], x, 3]", "{0,1,2,3}");
    symja.assertValue("SeriesExpand[Sum[(x-1)^k/k,{k,1,Infinity}], {x,1,2}]", "{{1,1/2},1,3,1}");
  }

  @Test
  void longFiniteRangesStayPolynomialsAndRationalFunctions() {
    symja.assertValue(
        "SeriesQuotientRemainder[Product[1-x^k,{k,1,20}], Product[1-x^k,{k,2,20}], x]", "{1-x,0}");
    symja.assertValue("SeriesNthTerm[Sum[1/(1-x^k),{k,1,20}], {x,0,10^18}]", "8");
  }

  @Test
  void badRangesAndHugeAnswersAreRefused() {
    symja.assertRefused("SeriesTerms[Sum[x^k,{k,1,n}], x, 3]", "range of numbers");
    symja.assertRefused("SeriesTerms[Sum[x^k/k,{k,0,Infinity}], x, 3]", "divides by zero");
    symja.assertRefused("SeriesTerms[QPochhammer[x,x,1/2], x, 3]", "an integer");
    symja.assertRefused("SeriesTerms[Sum[x^Floor[Log[k]],{k,1,Infinity}], x, 30]", "limit");
    symja.assertRefused("SeriesTerms[Sum[2^(k^2)*x^k,{k,1,Infinity}], x, 10^6]", "limit");
  }
}
