package io.github.symjaseries.plugin.functions;

import io.github.symjaseries.plugin.TestEngine;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Each function's forms and refusals. A series is written as {terms, start, order, d}. */
@Tag("syntax")
class FunctionsTest {
  private final TestEngine symja = new TestEngine();

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          SeriesInverse[1-2*x, {x,0,3}]                  | {{1,2,4,8},0,4,1}
          SeriesInverse[x^2-x^3, x, 0, Method->"Graeffe"] | {{1,1,1},-2,1,1}
          SeriesInverse[x, {x,1,2}]                      | {{1,-1,1},0,3,1}
          SeriesInverse[{1,-1}, 3]                       | {1,1,1,1}
          SeriesInverse[1-x+O[x]^2, x, 7]                | {{1,1},0,2,1}
          SeriesInverse[SeriesInverse[x^3+O[x]^4]]       | {{1},3,4,1}
          SeriesInverse[x+O[x-1]^2]                      | {{1,-1},0,2,1}
          SeriesSqrt[4*x+4*x^2, x, 2]                    | {{2,0,1},1,5,2}
          SeriesSqrt[3+3*x, x, 1]                        | {{Sqrt[3],Sqrt[3]/2},0,2,1}
          Expand[Last[SeriesTerms[Sqrt[2+x], x, 400]]/Sqrt[2]]/Binomial[1/2,400] | 1/2^400
          SeriesSqrt[O[x]^3]                             | {{},3,3,2}
          SeriesLog[3*x+3*x^2, x, 1]                     | {{Log[3]+Log[x],1},0,2,1}
          SeriesExp[SeriesLog[2*x+x^2, x, 3]]            | {{2,1},1,5,1}
          SeriesExp[x, {x,a,1}]                          | {{E^a,E^a},0,2,1}
          SeriesPow[1+x, k, x, 1]                        | {{1,k},0,2,1}
          SeriesPow[1+x+O[x]^3, 0]                       | {{1},0,3,1}
          SeriesPow[2*x+x^2, 10^30, x, 2]                | {{},3,3,1}
          N[SeriesExp[{0,1}, 2]]                         | {1.0,1.0,0.5}
          SeriesMultiply[{1,1}, {1,2,3}]                 | {1,3,5}
          SeriesDivide[1, {1,1}, 2]                      | {1,-1,1}
          SeriesProduct[{{1,1},{1,2}}, 3]                | {1,3,2,0}
          SeriesProduct[{1+x+O[x]^3, 1-x}]               | {{1,0,-1},0,3,1}
          SeriesQuotientRemainder[(1+x)^3, x^2+a, x]     | {3+x, 1-3*a+(3-a)*x}
          SeriesQuotientRemainder[x^40-1, x-1, x]        | {Sum[x^k,{k,0,39}], 0}
          SeriesCompose[Exp[x], 1+x, x, 1]               | {{E,E},0,2,1}
          SeriesCompose[1/(1+x), 1/x, x, 3]              | {{1,-1,1},1,4,1}
          SeriesCompose[{1,2,3}, {1,1}]                  | {6,8,3}
          SeriesCompose[1+y+O[y]^2, x^3+O[x]^9]          | {{1,0,0,1},0,6,1}
          SeriesCompose[Log[x], 2*x+2*x^2, x, 2]         | {{Log[2]+Log[x],1,-1/2},0,3,1}
          SeriesRevert[x+x^(3/2), x, 2]                  | {{1,-1,3/2},2,5,2}
          SeriesRevert[Series[Exp[x],{x,0,2}], {x,1,5}]  | {{1,-1/2},1,3,1}
          SeriesAccumulate[Sqrt[x], 2, x, 2]             | {{1,0,2},1,5,2}
          SeriesPowerSums[{a,0}, 2]                      | {2,a,a^2}
          SeriesEulerTransform[x/(1-x), x, 5]            | {{1,1,2,3,5,7},0,6,1}
          SeriesInverseEulerTransform[{1,1,2,3,5}]       | {0,1,1,1,1}
          SeriesNthTerm[1/(1-x)^2+1/x, {x,0,10^20}]      | 10^20+1
          SeriesNthTerm[Exp[x]/x^2, {x,0,-1}]            | 1
          SeriesNthTerm[1/(1-x), {x,2,11}]               | 1
          SeriesTerms[1/(1-y*x), x, 2]                   | {1,y,y^2}
          SeriesTermsEGF[1/(1-x), x, 4]                  | {1,1,2,6,24}
          """)
  void givesItsValue(String input, String expected) {
    symja.assertValue(input, expected);
  }

  /** A residue that vanishes, or is 1, must not stand in for an exact value that does not. */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          SeriesSqrt[{16,1}, Modulus->5]                          | {4,2}
          SeriesSqrt[{1,4}, 3, Modulus->4]                        | {1,2,2,0}
          SeriesDivide[7+x^5, 7+2*x^5, x, 3, Modulus->7]          | {{1},0,4,1}
          SeriesTerms[Integrate[5*x^4,x], x, 5, Modulus->5]       | {0,0,0,0,0,1}
          SeriesEulerTransform[{0,3}, 4, Modulus->3]              | {1,0,0,1,0}
          SeriesQuotientRemainder[7*x, 7*x+1, x, Modulus->7]      | {1,6}
          SeriesTerms[Exp[Log[36+x]/2], x, 0, Modulus->7]         | {6}
          SeriesNthTerm[2/(2-2*x), {x,0,10^18}, Modulus->2]       | 1
          SeriesTermsEGF[Exp[2*x], x, 6, Modulus->5]              | {1,2,4,3,1,2,4}
          SeriesInverse[7+x, x, 2, Modulus->7]                    | {{1},-1,3,1}
          SeriesTerms[Sqrt[2]+x, x, 1, Modulus->17]               | {6,1}
          SeriesInverse[{2,1}, Modulus->2^64+1]                   | {2^63+1,2^62}
          SeriesTerms[1/(3+x)^(10^30), x, 0, Modulus->7]          | {2}
          """)
  void followsTheExactAnswerModuloM(String input, String expected) {
    symja.assertValue(input, expected);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          SeriesExp[]                              | Bad arguments
          SeriesExp[x]                             | needs {x, x0, n}
          SeriesExp[{0,"a"}]                       | must be a finite constant
          SeriesExp[x, x, 2, 3]                    | must be an option
          SeriesExp[x, x, 2, Method->1]            | is no option
          SeriesExp[x, x, 2, Modulus->1/2]         | the modulus must be
          SeriesPow[1+x, {x,0,2}]                  | Bad arguments
          SeriesQuotientRemainder[1/x, x, x]       | must be a polynomial
          SeriesExp[1/x^2, x, 2]                   | Not supported: the exponential of a pole is an essential singularity
          SeriesSqrt[1+x, x, 9, Modulus->2]        | exponent 1, which is 1/2, has no residue
          SeriesLog[{0,1}]                         | No answer exists
          SeriesRevert[1+x, x, 3]                  | Not supported
          SeriesTerms[Sqrt[x], x, 3]               | exponent 1/2
          SeriesTerms[1+O[x]^2, x, 3]              | too short: the input determines 2 of the 4 terms
          SeriesInverse[1+O[x]^2, {x,1,3}]         | too short
          SeriesExp[Floor[x], x, 2]                  | Not supported
          SeriesPow[x, k, x, 2]                    | Not supported
          SeriesExp[x, x, 2^40]                    | Over a limit
          SeriesSqrt[x^(1/65536), x, 1]            | Over a limit
          SeriesInverse[1/(1-x)-1-x/(1-x), x, 2]   | Over a limit: the divisor has no nonzero term
          """)
  void refuses(String input, String message) {
    symja.assertRefused(input, message);
  }
}
