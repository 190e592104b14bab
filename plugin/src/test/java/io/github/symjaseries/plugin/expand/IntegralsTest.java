package io.github.symjaseries.plugin.expand;

import io.github.symjaseries.plugin.TestEngine;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Definite integrals, limits, and calculus by other variables. */
class IntegralsTest {
  private final TestEngine symja = new TestEngine();

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          Integrate[Exp[x*t],{t,0,1}]                   | {1,1/2,1/6}
          Integrate[Exp[a*x*t],{t,0,b}]                 | {b,a*b^2/2,a^2*b^3/6}
          Integrate[1/(1+x*Sin[t]^2),{t,0,Pi}]          | Pi*{1,-1/2,3/8}
          Integrate[1/(t+x),{t,1,2}]                    | {Log[2],-1/2,3/8}
          Integrate[Log[t]/(1-x*t),{t,0,1}]             | {-1,-1/4,-1/9}
          Integrate[Sin[x*t]/t,{t,0,1}]                 | {0,1,0}
          Integrate[Exp[x*Sqrt[t]],{t,0,1}]             | {1,2/3,1/4}
          Integrate[(x-t)*Exp[t],{t,0,x}]/x^2           | {1/2,1/6,1/24}
          Integrate[Sqrt[t^2+t^4],{t,-x,0}]             | {0,0,1/2}
          Integrate[Sqrt[t^2],{t,-x,2*x}]               | {0,0,5/2}
          Integrate[Exp[t],{t,-I*x,x}]                  | {0,1+I,1}
          Integrate[1/t,{t,1,2+x}]                      | {Log[2],1/2,-1/8}
          Integrate[1/t,{t,x,1}]                        | {-Log[x],0,0}
          Integrate[1/t,{t,-x,-2*x}]                    | {Log[2],0,0}
          Integrate[Exp[-t],{t,x,Infinity}]             | {1,-1,1/2}
          Integrate[(1+x*t)*Exp[-t],{t,0,Infinity}]     | {1,1,0}
          Integrate[Sqrt[-1+t],{t,0,-I*x}]              | {0,-1,-I/4}
          Integrate[Exp[s],{t,0,x},{s,0,t}]             | {0,0,1/2}
          Sum[Integrate[Exp[k*x*t],{t,0,1}],{k,0,20}]   | {21,105,1435/3}
          Integrate[Sin[t],{t,0,Pi}]/(1-x)              | {2,2,2}
          Integrate[t*Exp[x],t]                         | t^2*{1/2,1/2,1/4}
          D[Integrate[Exp[a*x*t],{t,0,1}],a]            | {0,1/2,a/3}
          Limit[(1+x/n)^n,n->Infinity]                  | {1,1,1/2}
          Limit[Sin[x*t]/t,t->0]                        | {0,1,0}
          Limit[Sin[x]/x,x->0]/(1-x)                    | {1,1,1}
          """)
  void theSeriesIsRight(String function, String terms) {
    symja.assertValue("SeriesTerms[" + function + ",x,2]", terms);
  }

  @Test
  void anIntegralHasResidues() {
    symja.assertValue("SeriesTerms[Integrate[Exp[x*t],{t,0,1}],x,3,Modulus->7]", "{1,4,6,5}");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          Integrate[1/t^2,{t,-1,1+x}]               | is not seen to converge
          Integrate[1/(t-1/3),{t,x,1}]              | is not seen to converge
          Integrate[1/t,{t,-x,2*x}]                 | diverges
          Integrate[1/(t+x),{t,0,1}]                | not shown to be regular
          Integrate[x/(t^2+x^2),{t,-1,1}]           | not shown to be regular
          Integrate[Sqrt[t+x],{t,0,1}]              | not shown to be regular
          Integrate[Exp[x/t],{t,0,1}]               | not shown to be regular
          Integrate[(t+x^20)/t,{t,0,1}]             | is not seen to converge
          Integrate[1/(x+t),{t,0,x}]                | not shown to be regular
          Integrate[Sqrt[t],{t,-x-I*x,-x+I*x}]      | not shown to be regular
          Integrate[Exp[-t]/(1+x*t),{t,0,Infinity}] | regular on a finite range
          Integrate[Exp[x*s*t],{t,0,1},{s,0,1}]     | its integrand holds
          Integrate[t^2/Sqrt[1-t^2]*Exp[x*t],{t,0,1}] | passes a numerical check
          Sum[x^k*Integrate[t^k/Sqrt[1-t^2],{t,0,1}],{k,0,Infinity}] | passes a numerical check
          Integrate[Exp[x*t],t]                     | no rule
          Limit[x^n,n->Infinity]                    | no rule
          Limit[Sqrt[-x-I*t],t->0]                  | no rule
          """)
  void whatIsNotUniformIsRefused(String function, String cause) {
    symja.assertRefused("SeriesExpand[" + function + ",x,2]", cause);
  }
}
