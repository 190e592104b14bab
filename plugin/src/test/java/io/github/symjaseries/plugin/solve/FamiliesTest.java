package io.github.symjaseries.plugin.solve;

import io.github.symjaseries.plugin.TestEngine;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Each kind of equation, against a formula for its terms that owes nothing to the solver. */
class FamiliesTest {
  /** Far enough for a linearisation to be reused beyond the steps that it was measured at. */
  private static final int ORDER = 70;

  private final TestEngine engine = new TestEngine();

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
          A==1+x*A^3                                | Binomial[3*k,k]/(2*k+1)
          {A^2==x^2+4*x^3, A'[0]==1}                | If[k==0, 0, 4^(k-1)*Binomial[1/2,k-1]]
          {A==Sqrt[A+6*x*A^2], A[0]==1}         | 6^k
          A==1+x*A+x^2*A'                           | k!
          A==1+x*A+2*x^2*A'                         | (2*k)!/(k!*2^k)
          A==1+x*D[x*D[x*A,x],x]                    | k!^2
          A==1+x*A[x^2]                             | Boole[IntegerQ[Log[2,k+1]]]
          A^2==A[x^2]+2*x                           | Boole[k<2]
          A==1+x*A[2*x]                             | 2^(k*(k-1)/2)
          A==1+x*A[x/(1+x)]/((1+x)*(1-x))           | 1
          {A[A[x]]==x/(1-2*x), A'[0]==1}            | Boole[k>0]
          A[x*A[x]]*A[x]==1/(1-2*x) && A[0]==1      | 1
          {A==InverseSeries[x/(1+A*(1-x))], A[0]==0} | Boole[k>0]
          {A'==A[A[x]], A[0]==0}                    | 0
          """)
  void hasTheseIntegersAndTheirResidues(String equations, String term) {
    engine.evaluate("expected=Table[%s, {k,0,%d}];".formatted(term, ORDER));
    engine.assertValue(terms(equations, ORDER, 0), "expected");
    for (long m : new long[] {2, 12, 998244353}) {
      engine.assertValue(terms(equations, ORDER, m), "Mod[expected, " + m + "]");
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
          A*Exp[-A]==x                              | If[k==0, 0, k^(k-1)/k!]
          Log[A]==x*A                               | (k+1)^(k-1)/k!
          {A''==2*A'-A, A[0]==0, A'[0]==1}          | k/k!
          {x*A''+A'==A, A[0]==1}                    | 1/k!^2
          A==1+Integrate[A^3,x]                     | Binomial[2*k,k]/2^k
          A==Exp[Integrate[A[t],{t,0,x}]]           | 1
          A==1+x+Integrate[Integrate[A,x],x]        | 1/k!
          {A[2*x]==2*A+A^2, A'[0]==1}               | Boole[k>0]/k!
          """)
  void hasTheseFractionsAndTheirResidues(String equations, String term) {
    engine.evaluate("expected=Table[%s, {k,0,%d}];".formatted(term, ORDER));
    engine.assertValue(terms(equations, ORDER, 0), "expected");
    engine.assertValue(
        terms(equations, ORDER, 1009),
        "Mod[Numerator[#]*PowerMod[Denominator[#],-1,1009], 1009]& /@ expected");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
          A==1+y*x*A^2                              | y^k*CatalanNumber[k]
          {A'==y*A, A[0]==z}                        | z*y^k/k!
          A[x^2]==1/(1-y*x^2)                       | y^k
          A==1+x*A[q*x]                             | q^(k*(k-1)/2)
          """)
  void hasTheseTermsInParameters(String equations, String term) {
    engine.assertValue(terms(equations, 30, 0), "Table[" + term + ", {k,0,30}]");
  }

  /** The second operator shows only after the first terms have suggested a simpler one. */
  @ParameterizedTest
  @ValueSource(strings = {"x^90*A'", "x^90*A[2*x]", "x^90*A[x*A]"})
  void recoversFromALinearisationThatWasTooSimple(String late) {
    String right = "1+x*A^2+" + late;
    engine.evaluate("found=SeriesSolve[A==%s, A, x, 600, Modulus->1009];".formatted(right));
    String substituted =
        right
            .replace("A'", "D[found,x]")
            .replaceAll("A\\[(.*)]", "SeriesCompose[found,$1]")
            .replace("A", "found");
    engine.assertValue(
        "SeriesTerms[found-(%s), x, 600, Modulus->1009]".formatted(substituted), "Table[0,601]");
  }

  /** Rooted trees and identity trees, by their recurrence. */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          A[x]==x*Exp[Sum[A[x^j]/j, {j,1,Infinity}]]          | 1
          A[x]==x*Exp[Sum[(-1)^(j+1)*A[x^j]/j, {j,1,Infinity}]] | -1
          """)
  void countsTreesWithoutACondition(String equation, int sign) {
    engine.evaluate(
        """
        Clear[trees, weight]; trees[0]=0; trees[1]=1;
        weight[j_]:=weight[j]=Total[(#*trees[#]*(%d)^(j/#+1))& /@ Divisors[j]];
        trees[n_]:=trees[n]=Total[Table[weight[j]*trees[n-j], {j,1,n-1}]]/(n-1);
        expected=Table[trees[k], {k,0,40}];
        """
            .formatted(sign)
            .replace('\n', ' '));
    engine.assertValue(terms(equation, 40, 0), "expected");
    engine.assertValue(terms(equation, 40, 7), "Mod[expected, 7]");
  }

  private static String terms(String equations, int n, long m) {
    return "SeriesTerms[SeriesSolve[%s, A, x, %d], x, %d, Modulus->%d]"
        .formatted(equations, n, n, m);
  }
}
