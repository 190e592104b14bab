package io.github.symjaseries.plugin.solve;

import io.github.symjaseries.plugin.TestEngine;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/**
 * Equations whose first few terms, or whose generic terms, do not tell how many solutions exist.
 */
class UniquenessTest {
  private final TestEngine engine = new TestEngine();

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
          x/A==1-x                                     | x/(1-x)
          A^2/A==1+x                                   | 1+x
          A==Exp[x/A]                                  | x/ProductLog[x]
          A==1+x*(1+x)*A[x^2]/(A*(1+x^2))              | 1+x
          A==Sum[x^n/A^n,{n,0,Infinity}]               | 1+x
          A==1+x+Sum[(A^k-(1+x)^k)^k*x,{k,1,Infinity}] | 1+x
          Product[A[x^k],{k,1,Infinity}]==1/QPochhammer[x,x] | 1/(1-x)
          SeriesEulerTransform[A]==1/(1-x)             | x
          A==InverseSeries[x-x*A]+x-InverseSeries[x-x^2] | x
          Log[1+A]==x                                  | Exp[x]-1
          Log[A]==I*x-I*Pi                             | -Exp[I*x]
          Sqrt[A]==x-I                                 | (x-I)^2
          A==Sqrt[-1+I*x*A^2]                          | -I/Sqrt[1-I*x]
          A==-Sqrt[2+A+x]                              | (1-Sqrt[9+4*x])/2
          Sqrt[A]+Sqrt[A+3]==3+x                       | ((3+x)^2-3)^2/(2*(3+x))^2
          Sqrt[A]==Sqrt[x]/(1-x)                       | x/(1-x)^2
          A==x*Sqrt[1+A+A^3]/Sqrt[1+x+x^3]             | x
          A==x+x*(ArcSin[A]-ArcSin[x])                 | x
          A==x+Integrate[A[t]^2-t^2,{t,0,A}]           | x
          (A-1/(1-x))^2==0                             | 1/(1-x)
          (A-x^3)^2*(A+x^3)^2*(5*A-9*x^3)==x^40        | 9*x^3/5
          x*D[A,x]==(10^9+1/2)*(A-x)+x                 | x
          A[I*x]+A[-x]+A==3+I*x                        | 1+x
          {A[x/(1-x)]-A==x^2/(1-x), A[0]==0}           | x
          {A'==A, A''==A, A[0]==1}                     | Exp[x]
          A==1+A*Integrate[1/A,x]                      | Exp[x]
          A==1+x+Integrate[Integrate[1/A-1/(1+x),x],x] | 1+x
          A==1+x*A[x*A]/(A*(1+x+x^2))*(1+x)            | 1+x
          A==1+x*A*(1+x+x^2)/(A[x*A]*(1+x))            | 1+x
          A==1+x*Sum[(A^n-(1+x)^n)^n,{n,0,Infinity}]   | 1+x
          A==1+x*A^(1+x)/(1+x)^(1+x)                   | 1+x
          {Tan[A]==1/x, A[0]==Pi/2}                    | Pi/2-ArcTan[x]
          """)
  void findsTheOneSolution(String equations, String solution) {
    engine.assertValue(
        "SeriesTerms[SeriesSolve[%s, A, x, 7], x, 7]".formatted(equations),
        "SeriesTerms[%s, x, 7]".formatted(solution));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
          A*(A+x^3)*(A-4*x^3)==x^10         | More than one
          (A-1/(1-x))^2==x^40               | More than one
          A==x/(1-A)                        | can be 0 or 1
          A==x*Exp[ArcTanh[A]]              | can be 0 or 1
          A==Product[1+x^k/A,{k,1,Infinity}] | can be 0 or 1
          A==Sqrt[-1+x*A]                   | More than one
          A==x*Sqrt[A]                      | can be 0 or 2
          A[2*x]==1024*A+x                  | exponent 10 in A is free
          (A-1/(1-x))^2==x^41               | No answer exists
          Sqrt[A]==x-1                      | No answer exists
          Log[A]==I*Pi+I*x                  | No answer exists
          x*D[A,x]==300*A+x/(1-x)           | exponent 300 in the equation cannot be matched
          A==1+x*A+x^(91/2)                 | exponent 91/2 in the equation cannot be matched
          A[x^2]==1/(1-x^2)+x^11            | exponent 11 in the equation cannot be matched
          {A==1+x*A, A==1/(1-x)+x^15}       | exponent 15 in equation 2 cannot be matched
          x*D[A,x]==10^9*A+x/(1-x)          | Not supported: the equation has a resonance beyond
          A==1+x*A+x^30*Log[x]              | Not supported: the equation has a logarithmic term
          A[A[x]]==x+1                      | Not supported
          A*A[-x]==1                        | Not supported: the coefficient of exponent 1 in A may be
          A==x+x*Tan[A]                     | Not supported: Cos
          A==1+x*A[x*A]+Sin[x]^20/A         | can be 0 or 1
          A[2*x]==2^20000*A+x               | may have a resonance beyond
          A==1+x*A+x^(1201/2)               | Not supported
          A==x*(1-A)^(x-1/2)*Exp[-x*Log[1-A]] | can be 0 or 1
          x^A==1+A*(x^2-1)/2                | Not supported
          A[A[x]]==x+x^3                    | over 16 resonances
          A==x*A^a                          | Not supported
          A^(1+x)==0                        | Not supported
          10^9*Sqrt[A]==10^9*(A^2-1)+x      | may have several roots
          x*Gamma[A]==1                     | Not supported: a special value of Gamma
          """)
  void givesTheSameVerdictAtALowOrderAndModuloAPrime(String equations, String verdict) {
    engine.assertRefused("SeriesSolve[%s, A, x, 1]".formatted(equations), verdict);
    engine.assertRefused("SeriesSolve[%s, A, x, 1, Modulus->1009]".formatted(equations), verdict);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
          A+B==2+x, A*B==(1+x^2)*(1+x-x^2), A'[0]==0    | 1+x^2        | 1+x-x^2
          A+B==1/(1-x), A+B+x*B==1+2*x                  | 2*x/(1-x)    | (1-2*x)/(1-x)
          D[A+B,x]==1, A+B+x*B==x/(1-x)+x, A[0]==-1     | x-1/(1-x)    | 1/(1-x)
          A==1+Integrate[B/A,x], B==1+Integrate[A/B,x]  | 1+x          | 1+x
          A+x^5*B==1+x^5/(1-x), A==1+x^6                | 1+x^6        | 1/(1-x)-x
          A==1+x*B*(1-(1+x)-(1+x)^3), B==1/(1-A-A^3)    | 1+x          | 1/(1-(1+x)-(1+x)^3)
          """)
  void solvesSystemsWhoseLeadingTermsOrDivisorsMayVanish(String equations, String a, String b) {
    engine.assertValue(
        "SeriesTerms[#, x, 40]& /@ SeriesSolve[{%s}, {A,B}, x, 40]".formatted(equations),
        "{SeriesTerms[%s, x, 40], SeriesTerms[%s, x, 40]}".formatted(a, b));
  }

  /** Modulo 2 the equation has the solution 1 + x, which Newton's method cannot find. */
  @Test
  void doesNotDenyASolutionAtASingularResidue() {
    engine.assertRefused(
        "SeriesSolve[{A^2==3+x^2, A[0]==1}, A, x, 3, Modulus->2]", "Not supported");
    engine.assertRefused(
        "SeriesSolve[{A^2==3+x^2, A[0]==1}, A, x, 3, Modulus->5]", "No answer exists");
  }

  /** The factor 2^k - 3 is a multiple of 101 at k = 69, where the exact term is 1. */
  @Test
  void findsATermThatTheResiduesOfTheEquationHide() {
    engine.assertValue(
        "SeriesTerms[SeriesSolve[A[2*x]==3*A-x+(2^69-3)*x^69, A, x, 90, Modulus->101]]",
        "SeriesTerms[x+x^69, x, 90]");
  }

  @Test
  void aSolutionForSomeValuesOfAParameterIsNotDenied() {
    engine.assertRefused("SeriesSolve[Sqrt[A[x]]==a+x,A,x,2]", "for some values of the parameters");
  }

  @Test
  void theUnknownIsNoConstantToCoefficient() {
    engine.evaluate("c[k_]:=Coefficient[A[x],x,k]");
    engine.assertRefused("SeriesSolve[A[x]==1+x*A[x]^2+c[1]*x^2,A,x,4]", "for a constant");
  }

  @Test
  void aRefusedCallHasNoCoefficient() {
    engine.assertRefused("Coefficient[SeriesSolve[A[x]==x/(1-A[x]),A,x,5],x,3]", "More than one");
  }
}
