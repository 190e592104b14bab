package io.github.symjaseries.plugin.functions;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.symjaseries.plugin.TestEngine;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The expected series are PARI/GP's, or follow from the definitions. */
@Tag("syntax")
class SeriesOperationsTest {
  private final TestEngine symja = new TestEngine();

  @Test
  void aValueWithAPoleSpoilsTheOrderTerm() {
    symja.evaluate("p/.a->1/x");
    assertThat(symja.messages()).singleElement().asString().contains("has got a pole in x");
  }

  @BeforeEach
  void makeSeries() {
    symja.evaluate(
        "s=SeriesExpand[Sin[x],x,4]; t=SeriesExpand[Exp[x],x,2]; p=SeriesExpand[1/(1-a*x),x,2];"
            + "r=SeriesExpand[Sqrt[x+x^2],x,2]; q=SeriesExpand[1/Sin[x]^3,x,-2]");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          1/s                       | {{1,0,1/6},-1,3,1}
          s*t                       | {{1,1,1/3},1,4,1}
          s-x                       | {{-1/6},3,5,1}
          r+t                       | {{1,1,1,1/2,1/2},0,5,2}
          s^(1/2)                   | {{1,0,0,0,-1/12},1,9,2}
          E^s                       | {{1,1,1/2,0,-1/8},0,5,1}
          q-q                       | {{},-1,-1,1}
          q*q                       | {{1},-6,-4,1}
          0*s                       | 0
          1.5*s^2                   | {{1.5,0,-0.5},2,6,1}
          u=s; u/=x; u-=1; u        | {{-1/6},2,4,1}
          Dot[{s,t},{t,s}]          | {{2,2,2/3},1,4,1}
          Tr[{{s,1},{1,t}}]         | {{1,2,1/2},0,3,1}
          Det[{{s,t},{t,1/s}}]      | {{-2,-2},1,3,1}
          D[s,x]                    | {{1,0,-1/2},0,4,1}
          D[s,x,x]                  | {{-1},1,3,1}
          f[y_]:=s/.x->y; (f'[x]) | {{1,0,-1/2},0,4,1}
          D[p,a]                    | {{1,2*a},1,3,1}
          Integrate[r,x]            | {{2/3,0,1/5},3,7,2}
          Integrate[s,{x,0,x}]      | {{1/2,0,-1/24},2,6,1}
          Integrate[p,{a,0,1}]      | {{1,1/2,1/3},0,3,1}
          p/.a->x                   | {{1,0,1},0,3,1}
          Coefficient[Sin[s],x,3]   | -1/3
          CoefficientList[Log[t],x] | {0,1}
          Exponent[1/s,x,Min]       | -1
          InverseSeries[2*s]        | {{1/2,0,1/48},1,5,1}
          Series[1/s,{x,0,1}]       | {{1,0,1/6},-1,2,1}
          Series[t,{x,0,9}]         | {{1,1,1/2},0,3,1}
          p/.a->2                   | {{1,2,4},0,3,1}
          (r*p)/.a->-1/2            | {{1},1,5,2}
          a=3; p                    | {{1,3,9},0,3,1}
          1/(t/.x->2*x)             | {{1,-2,2},0,3,1}
          N[t]                      | {{1.,1.,0.5},0,3,1}
          Normal[{s,r}]             | {x-x^3/6,Sqrt[x]+x^(3/2)/2}
          Normal[q]                 | 1/x^3
          Coefficient[r,x,3/2]      | 1/2
          Coefficient[s,x,0]        | 0
          Coefficient[p,a*x]        | 1
          Coefficient[p,a,2]        | {{1},2,3,1}
          CoefficientList[s,x]      | {0,1,0,-1/6}
          CoefficientList[p,{x,a}]  | {{1,0,0},{0,1,0},{0,0,1}}
          SeriesCoefficient[r,1/2]  | 1
          SeriesCoefficient[q,-3]   | 1
          SeriesCoefficient[t,3]    | Indeterminate
          SeriesCoefficient[t/.x->2*x,2] | 2
          {s==Sin[x],s==x,s!=t,t==1+x+x^2/2+x^3,s===t} | {True,False,True,True,False}
          Length[Normal[SeriesExpand[Exp[0.001*x],x,7]]] | 8
          """)
  void resultsStayRight(String input, String expected) {
    symja.assertValue(input, expected);
  }

  @ParameterizedTest
  @CsvSource({
    "s*Exp[1/x], Times",
    "s+Abs[x], Plus",
    "s*f[x], Times",
    "s*(t/.x->y), Times",
    "2*(t/.x->a*x), Times",
    "p==t, Equal"
  })
  void whatIsNoSeriesStaysAsItIs(String input, String head) {
    symja.assertValue("Head[" + input + "]", head);
  }

  @Test
  void anUnknownTermIsNotMadeUp() {
    symja.assertRefused("Coefficient[t,x,3]", "ends before the exponent 3");
    symja.assertRefused("CoefficientList[r,x]", "fractional exponent");
    symja.assertRefused("Power[s-s,-1]", "no nonzero term");
  }

  @Test
  void texIsASumWithAnOrderTerm() {
    assertThat(symja.evaluate("TeXForm[t]")).hasToString("1 + x + \\frac{{x}^{2}}{2} + {O(x)}^{3}");
  }

  @Test
  void aStoredEquationMayHoldASeries() {
    symja.evaluate("e = A==t+x*A^2; f = A[x]==t+x*A[x]^2");
    symja.assertValue("SeriesSolve[e,A,x,2]", "{{1,2,9/2},0,3,1}");
    symja.assertValue("SeriesSolve[f,A,x,2]", "{{1,2,9/2},0,3,1}");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          Module[{u=s},Do[u=D[u,x],{2}];u]                  | {{-1},1,3,1}
          Module[{u},u=Series[x/(Exp[x]-1),{x,0,2}];u]      | {{1,-1/2,1/12},0,3,1}
          Module[{u=1+O[x]^3,v=1+x+O[x]^3},v-=u;v]          | {{1},1,3,1}
          Which[False,0,True,1/s]                           | {{1,0,1/6},-1,3,1}
          Switch[1,1,1/s]                                   | {{1,0,1/6},-1,3,1}
          Module[{u=1},Do[u=1+Integrate[u,{x,0,x}],{2}];u]  | {{1,1,1/2},0,5,1}
          """)
  void loopsInAnArgumentAreRight(String f, String expected) {
    symja.assertValue("SeriesExpand[" + f + ",x,4]", expected);
  }

  @Test
  void symjaGetsNoDefiniteIntegralThatHoldsTheVariable() {
    symja.assertRefused(
        "SeriesTerms[Module[{u},u=Integrate[Exp[x*y],{y,0,1}];u],x,2]", "definite integral");
  }

  @Test
  void expressionsWithoutASeriesAreSymjas() {
    symja.assertValue("Head[1+x+O[x]^3]", "Plus");
    symja.assertValue("{Integrate[x^2,{x,0,y}],Sum[k,{k,1,n}]}", "{y^3/3,1/2*n*(1+n)}");
    symja.assertValue("Head[Series[Sqrt[x+x^2],{x,0,2}]]", "Series");
  }
}
