package io.github.symjaseries.plugin.expand;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.symjaseries.plugin.TestEngine;
import io.github.symjaseries.plugin.convert.Frame;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.matheclipse.core.expression.F;
import org.matheclipse.core.interfaces.IExpr;

/** Held expressions. A series is written as {terms, start, order, d}. */
@Tag("syntax")
class ReaderTest {
  private final TestEngine symja = new TestEngine();

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          SeriesTerms[(1+x)^x, x, 3]                                   | {1,0,1,-1/2}
          SeriesTerms[Log[2,1+x], x, 1]                                | {0,1/Log[2]}
          SeriesTerms[x^30/(Exp[x^30]-1), x, 1]                        | {1,0}
          SeriesTerms[D[1/(1-x),{x,2}], x, 2]                          | {2,6,12}
          SeriesTerms[D[1/(1-y*x),y], x, 2]                            | {0,1,2*y}
          SeriesTerms[D[x*Log[x],x], x, 1]                             | {1+Log[x],0}
          SeriesTerms[Integrate[1/x+Log[x],x], x, 1]                   | {Log[x],Log[x]-1}
          SeriesTerms[Integrate[Exp[t^2],{t,-x,x}], x, 3]              | {0,2,0,2/3}
          SeriesTerms[Sum[x^(i+j),{i,0,2},{j,0,i}], x, 4]              | {1,1,2,1,1}
          SeriesTerms[Product[1+x^k,{k,{1,3}}], x, 4]                  | {1,1,0,1,1}
          SeriesTerms[Sum[x^k,{k,5,1,-2}]+Sum[x,{k,0}], x, 3]          | {0,1,0,1}
          t=x^k/k!; {SeriesTerms[Sum[t,{k,0,2}], x, 3], k}             | {{1,1,1/2,0},k}
          k=7; {SeriesTerms[Sum[x^k,{k,1,2}], x, 2], k}                | {{0,1,1},7}
          g[0]=1; g[n_]:=g[n-1]*(1+x+O[x]^3); SeriesExpand[g[4]]       | {{1,4,6},0,3,1}
          h[n_]:=Sum[x^k,{k,n}]/;n>1; h[n_]:=5; SeriesTerms[h[2]+h[1],x,2] | {5,1,1}
          SeriesTerms[ChebyshevT[2,x], x, 2]                           | {-1,0,2}
          SeriesTerms[Normal[Series[1/(1-x),{x,0,1}]]^2, x, 3]         | {1,2,1,0}
          SeriesExpand[Series[1/(x+x^2),{x,0,1}]]                      | {{1,-1,1},-1,2,1}
          SeriesExpand[SeriesData[x,0,{1,1},1,4,2]^2]                  | {{1,2,1},2,5,2}
          a=SeriesData[x,0,{1},0,3,1]; b=SeriesData[x,0,{1,2},0,3,1]; SeriesExpand[{a,b}.{0,1}] | {{1,2},0,3,1}
          SeriesTerms[2*SeriesInverse[1+x,x,1,Modulus->7], x, 1]       | {2,12}
          p=Sum[x^k,{k,0,20}]; SeriesTerms[p, {x,1,1}]                 | {21,210}
          """)
  void givesItsValue(String input, String expected) {
    symja.assertValue(input, expected);
  }

  @Test
  void differentSeriesThatSymjaCallsEqualStayApart() {
    IExpr a = symja.evaluate("SeriesData[x,0,{1},0,3,1]");
    IExpr b = symja.evaluate("SeriesData[x,0,{1,2},0,3,1]");
    IExpr call = F.unaryAST1(symja.parse("SeriesTerms"), F.Subtract(F.Sqr(b), F.Sqr(a)));
    assertThat(symja.engine().evaluate(call)).isEqualTo(symja.evaluate("{0,4,4}"));
  }

  @Test
  void equalSubexpressionsAreOneNode() {
    Reader reader =
        new Reader(
            new Definitions(symja.engine(), Rules.standard()), Frame.of(symja.parse("x"), F.C0));
    assertThat(reader.read(symja.parse("Exp[x/(1-x)]")))
        .isSameAs(reader.read(symja.parse("Exp[x/(1-x)]")))
        .isNotSameAs(reader.read(symja.parse("Exp[x/(2-x)]")));
  }

  @Test
  void aDefinitionThatDoublesAtEachLevelTakesLinearWork() {
    symja.assertValue(
        "f[0]:=x+O[x]^3; f[n_]:=f[n-1]+f[n-1]; SeriesTerms[f[60], x, 2]", "{0,2^60,0}");
  }

  @ParameterizedTest
  @ValueSource(strings = {"Exp[x+x^2]", "Log[1+2*x-x^3]", "1/(3-x+x^2)", "Sqrt[1+x+x^2]"})
  void agreesWithSymjasSeries(String f) {
    symja.assertValue(
        "SeriesTerms[" + f + ", x, 5]", "CoefficientList[Normal[Series[" + f + ",{x,0,5}]], x]");
  }
}
