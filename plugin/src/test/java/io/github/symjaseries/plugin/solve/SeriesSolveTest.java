package io.github.symjaseries.plugin.solve;

import io.github.symjaseries.plugin.TestEngine;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The forms of a call, and what is said when there is not just one solution. */
@Tag("syntax")
class SeriesSolveTest {
  private static final String CATALAN = "{{1,1,2,5,14,42},0,6,1}";

  private final TestEngine engine = new TestEngine();

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
          SeriesSolve[A[x]==1+x*A[x]^2, A, {x,0,5}]
          SeriesSolve[x*A^2-A+1==0, A, x, 5]
          SeriesSolve[Cat[x]==1/(1-x*Cat[x]), Cat[x], x, 5]
          SeriesSolve[C[x]==1+x*C[x]^2, C, x, 5]
          SeriesSolve[D[D[x],x]==D[x]^2+2*x*D[x]*D'[x] && D[0]==1, D, x, 5]
          SeriesSolve[A==A[0]+x*A^2 && 2*A[0]==2, A, x, 5]
          eqn=A[x]==1+x*A[x]^2; SeriesSolve[eqn, A, x, 5]
          rhs=1+x*A^2; SeriesSolve[A==rhs, A, x, 5]
          sq[u_]:=A[u]^2; SeriesSolve[A[x]==1+x*sq[x], A, x, 5]
          """)
  void takesEachWayOfWritingAnEquation(String call) {
    engine.assertValue(call, CATALAN);
  }

  @Test
  void solvesSystems() {
    engine.assertValue(
        "SeriesTerms[#, x, 5]& /@ SeriesSolve[{A==1+x*B, B==A^2}, {A,B}, x, 5]",
        "{{1,1,2,5,14,42},{1,2,5,14,42,132}}");
    engine.assertValue(
        "SeriesTermsEGF[#, x, 8]& /@ SeriesSolve[{u'==v, v'==-u, u[0]==0, v[0]==1}, {u,v}, x, 8]",
        "{{0,1,0,-1,0,1,0,-1,0},{1,0,-1,0,1,0,-1,0,1}}");
    engine.assertValue(
        "SeriesTerms[#, x, 9]& /@ SeriesSolve[{u'==v+x*v', u==1/(1-x)+x^3*v-x^3*v}, {u,v}, x, 9]",
        "{Table[1,10],Table[1,10]}");
  }

  @Test
  void expandsAtOtherPoints() {
    engine.assertValue(
        "SeriesSolve[{A^2==x, A[1]==1}, A, {x,1,4}]", "{{1,1/2,-1/8,1/16,-5/128},0,5,1}");
    engine.assertValue(
        "SeriesSolve[A[x]==1+(x-2)*A[2*x-2], A, {x,2,5}]", "{{1,1,2,8,64,1024},0,6,1}");
  }

  @Test
  void nestsUnderEitherModulus() {
    engine.assertValue(
        "SeriesTermsEGF[SeriesSolve[T==x*Exp[T], T, x, 8], x, 8, Modulus->5]",
        "Mod[Prepend[Table[k^(k-1), {k,1,8}], 0], 5]");
    engine.assertValue(
        "SeriesTerms[2*SeriesSolve[A==1+x*A^2, A, x, 5, Modulus->5], x, 5]", "{2,2,4,0,8,4}");
  }

  @Test
  void solvesOverTheResiduesWhereNoExactSolutionExists() {
    engine.assertValue(
        "SeriesSolve[{A^2==2+x, A[0]==4}, A, x, 4, Modulus->7]", "{{4,1,6,2,2},0,5,1}");
  }

  @Test
  void truncatedInputDeterminesWhatItCan() {
    engine.assertValue("SeriesSolve[A==1+x*A^2+O[x]^6, A, x, 20]", CATALAN);
    engine.assertValue("SeriesSolve[A==1+x*A^2+O[x]^2, A, x, 20]", "{{1,1},0,2,1}");
    engine.assertValue(
        "SeriesSolve[A==x*SeriesCompose[1+x+x^2+O[x]^3, A], A, x, 20]", "{{1,1,2},1,4,1}");
    engine.assertValue(
        "SeriesSolve[{A^2==x^2+2*x^3+O[x]^9, A'[0]==1}, A, x, 20]",
        "{{1,1,-1/2,1/2,-5/8,7/8,-21/16},1,8,1}");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
          A==x+A^2                  | can be 0 or 1
          A+x/A==1                  | can be 0 or 1
          A^2==x^2+x^3              | can be 1 or -1
          A^2-2*A+1==x^20           | can be 3628800 or -3628800
          A[x]==A[x^2]              | exponent 0 in A is free
          {A''==-A, A[0]==0}        | exponent 1 in A is free
          x*A'==12*A+x              | exponent 12 in A is free
          A[x]+A[-x]==2             | exponent 1 in A is free
          A[2*x]==2^17*A[x]+x       | exponent 17 in A is free
          A==1+A                    | exponent 0 in the equation cannot be matched
          A^2==x                    | exponent 1 in the equation cannot be matched
          x*A'==12*A+x/(1-x)        | exponent 12 in the equation cannot be matched
          A==1+x*A+x^(31/2)         | exponent 31/2 in the equation cannot be matched
          {A==1+x*A^2, A==1/(1-x)}  | exponent 2 in equation 2 cannot be matched
          {A==1+x*A, A[0]==2}       | exponent 0 in the equation cannot be matched
          {A'==A, A[0]==1, A[0]==2} | a condition cannot be matched
          2*A==x+Exp[A]-1           | may have several roots
          A==Log[x]+x*A             | Not supported: the equation has a logarithmic term
          {A'==A, A[1]==1}          | gives no value at 1
          A==A'[x]*x+1              | parser has misread
          A[x]=1+x                  | written with ==
          1+x*A                     | one or more equations
          B==1+x*B                  | has the unknown A
          A[x,y]==1+x*A[x,y]        | must have one argument
          """)
  void refusesWithTheReason(String equations, String reason) {
    engine.assertRefused("SeriesSolve[" + equations + ", A, x, 20]", reason);
  }

  @Test
  void refusesWhatIsNoUnknown() {
    engine.assertRefused("SeriesSolve[Sin[x]==x, Sin, x, 3]", "is a built-in");
    engine.evaluate("taken=3");
    engine.assertRefused("SeriesSolve[taken[x]==x, taken, x, 3]", "has a definition");
  }

  @Test
  void namesTheFirstCoefficientWithoutAResidue() {
    engine.assertRefused(
        "SeriesSolve[{A'==1+A^2, A[0]==0}, A, x, 9, Modulus->5]", "exponent 5, which is 2/15");
    engine.assertRefused("SeriesSolve[x*A'==12*A+x, A, x, 20, Modulus->101]", "is free");
  }

  @Test
  void refusesASolutionThatCannotFit() {
    engine.assertRefused("SeriesSolve[A==1+x*A^2, A, x, 3*10^6]", "Over a limit");
  }
}
