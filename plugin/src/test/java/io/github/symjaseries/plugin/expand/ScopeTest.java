package io.github.symjaseries.plugin.expand;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.symjaseries.plugin.TestEngine;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

@Tag("syntax")
class ScopeTest {
  private final TestEngine symja = new TestEngine();

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          b[n_]:=Sum[StirlingS2[n,k],{k,0,n}]        | Sum[b[k]*x^k,{k,0,Infinity}]      | {1,1,2,5,15}
          p[n_]:=Sum[Binomial[n,k]*x^k,{k,0,n}]      | Sum[p[k]*x^k,{k,0,Infinity}]      | {1,1,2,3,5}
          p[n_]:=Product[1/(1-x^k),{k,1,n}]          | Sum[p[k]*x^(k^2),{k,0,Infinity}]  | {1,1,1,1,2}
          b[n_]:=Total[Table[n*k,{k,1,2}]]           | Sum[b[k]*x^k,{k,0,Infinity}]      | {0,3,6,9,12}
          b[n_]:=Module[{k=2},n*k]                   | Sum[b[k]*x^k,{k,0,Infinity}]      | {0,2,4,6,8}
          h[f_]:=Sum[f[k],{k,1,2}]; b[n_]:=h[n*#&]   | Sum[b[k]*x^k,{k,0,Infinity}]      | {0,3,6,9,12}
          g:=k; b[n_]:=Sum[n*g,{k,1,2}]              | Sum[b[g]*x^k,{k,0,Infinity}]      | {0,3,6,9,12}
          k=2; f[q_]:=Sum[q^k,{k,1,2}]               | f[x^k+O[x]^5]                     | {0,0,1,0,1}
          f[q_]:=Sum[q^k,{k,1,2}]                    | f[k*x+O[x]^5]                     | {0,1,4,0,0}
          h[n_]:=n+k; f[q_]:=Sum[q,{k,1,2}]          | Sum[f[h[0]*x+O[x]^5],{k,5,5}]     | {0,10,0,0,0}
          g:=k^2; s=SeriesExpand[1/(1-x),x,4]        | Total[Table[g*x^k*s,{k,1,3}]]     | {0,1,5,14,14}
          s=SeriesExpand[1/(1-k*x),x,4]              | Sum[s,{k,1,2}]                    | {2,3,5,9,17}
          g:=Product[1/(1-x^k)^m,{k,1,Infinity}]     | Block[{m=2},g]                    | {1,2,5,10,20}
          Null | Sum[Sum[k,{k,Divisors[k]}]*x^k,{k,1,Infinity}]                          | {0,1,3,4,7}
          Null | Sum[Sum[Sum[j*x,{k,1,2}],{j,{k}}]*x^k,{k,1,Infinity}]                   | {0,0,2,4,6}
          Null | Sum[Sum[x^k,{k,0,k}]*x^k,{k,0,Infinity}]                                | {1,1,2,2,3}
          k=3; b[u_]:=Sum[u*k,{k,1,2}]               | b[14+a]*x                         | {0,42+3*a,0,0,0}
          k=9; f:=Module[{u=0},Do[u+=Sum[k*j!*x^j,{j,1,Infinity}],{k,1,2}];u] | f        | {0,3,6,18,72}
          f[y_]:=Product[1/(1-y^k),{k,1,Infinity}]   | x*(f'[x])/f[x]        | {0,1,3,4,7}
          b[0]=1; b[x_]:=2*b[x-1]                    | Sum[b[k]*x^k,{k,0,Infinity}]      | {1,2,4,8,16}
          u[0]=1; u[n_]:=v[n-1]+k; v[n_]:=u[n]       | Sum[(u[1]+v[1])*x^k,{k,0,Infinity}] | {2,4,6,8,10}
          """)
  void namesAreScopedAsInSymja(String definitions, String f, String terms) {
    symja.evaluate(definitions);
    symja.assertValue("SeriesTerms[" + f + ", x, 4]", terms);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          f[n_Integer]:=n; f[_]:=0                | f[SeriesNthTerm[1/(1-2*x),x,3]]       | 8
          f[0]=5; f[q_]:=q                        | f[D[x,{x,2}]]                         | 5
          f[{a_,b_}]:=b; f[_]:=0                  | f[SeriesTerms[1/(1-2*x),x,1]]         | 2
          f[q_]:=1/;PolynomialQ[q,x]; f[_]:=2     | f[Sum[x^k,{k,0,2}]]                   | 1
          f[q_,q_]:=1; f[_,_]:=2                  | f[Sum[x^k,{k,0,1}],1+x]               | 1
          SetAttributes[f,HoldAll]; f[q_]:=Length[Unevaluated[q]] | f[Plus[1,2,D[x,x]]]   | 3
          f[q_]:=Module[{},If[True,Return[3]];q]  | f[D[x^2,x]]                           | 3
          g/:g[a_]*g[b_]:=a+b                     | g[x]*g[2-x]                           | 2
          f[q_]:=1; g/:f[g[_]]:=2                 | f[g[D[x^2,x]]]                        | 2
          Null                                    | Mod[SeriesNthTerm[1/(1-2*x),x,3],5]   | 3
          """)
  void patternsSeeEvaluatedArguments(String definitions, String f, String value) {
    symja.evaluate(definitions);
    symja.assertValue("SeriesNthTerm[" + f + ", x, 0]", value);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          Sum[(c++)*x^k,{k,0,3}]                     | {{0,1,2,3},4}
          Sum[(c++)*x^k,{k,0,20}]                    | {{0,1,2,3},21}
          Sum[(c++)*x^k,{k,0,Infinity}]              | {{0,1,2,3},4}
          (++c)*x+(++c)*x+c*x^2                      | {{0,3,2,0},2}
          c+(c=5)*x+c*x^2                            | {{0,5,5,0},5}
          Product[1/(1-x^k)^(c+1),{k,1,Infinity}]+(c=7) | {{8,1,2,3},7}
          Sum[x^k,{k,0,++c}]                         | {{1,1,0,0},1}
          next+next*x                                | {{1,2,0,0},2}
          twice[(++c)*x+O[x]^4]                      | {{0,2,0,0},1}
          SeriesSolve[A[x]==1+(++c)*x*A[x]^2,A,x,3]  | {{1,1,2,5},1}
          SeriesInverse[{1,-(++c)},3]                | {{1,1,1,1},1}
          (c=2; Product[1+c*x^k,{k,1,Infinity}])     | {{1,2,2,6},2}
          Sum[square[k]*x^k,{k,0,Infinity}]          | {{0,1,4,9},3}
          """)
  void sideEffectsHappenOnceAndInOrder(String f, String termsAndCount) {
    symja.evaluate("c=0; next:=++c; twice[q_]:=q+q; square[n_]:=(c=n; c^2)");
    symja.assertValue("{SeriesTerms[" + f + ", x, 3], c}", termsAndCount);
  }

  @Test
  void eachRandomNumberIsDrawnOnce() {
    symja.evaluate("SeedRandom[1]; drawn = Table[RandomInteger[10^9], {20}]; SeedRandom[1]");
    symja.assertValue("SeriesTerms[Sum[RandomInteger[10^9]*x^k,{k,0,19}], x, 19]", "drawn");
  }

  @Test
  void anInfiniteRangeMustNotReadWhatItChanges() {
    symja.evaluate("m=1");
    symja.assertRefused("SeriesTerms[Sum[(m=k)*x^k/(1-m*x),{k,0,Infinity}],x,3]", "side effect");
  }

  @Test
  void anEquationWithOneSignIsNotAssigned() {
    symja.assertRefused("SeriesSolve[A[x]=1+x, A, x, 3]", "==");
    symja.assertValue("DownValues[A]", "{}");
  }

  @Test
  void anOrderTermMayHoldItsExponent() {
    symja.assertValue("SeriesInverse[1-x+O[x^4]]", "{{1,1,1,1},0,4,1}");
    symja.assertValue("SeriesExpand[x+O[(x-1)^2]]", "{{1,1},0,2,1}");
  }

  @Test
  void aRangeWithoutAnIndexRepeatsItsSideEffects() {
    symja.assertValue("c=0; SeriesTerms[Product[1+(++c)*x,{3}],x,3]", "{1,6,11,6}");
  }

  @Test
  void aMissingSignOfMultiplicationIsNamed() {
    symja.assertRefused("SeriesTerms[Sum[k[k+1]*x^k,{k,0,Infinity}],x,3]", "write * for a product");
    symja.assertRefused("SeriesTerms[Sin^2*x,x,3]", "without an argument");
  }

  @Test
  void anIndexThatTableHasReplacedIsNamed() {
    symja.evaluate("Table[SeriesNthTerm[Product[1/(1-x^n),{n,1,Infinity}],x,n],{n,3,3}]");
    assertThat(symja.messages()).singleElement().asString().contains("rename one index");
  }
}
