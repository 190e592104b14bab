package io.github.symjaseries.plugin.expand;

import io.github.symjaseries.plugin.TestEngine;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Programming constructs and huge constants in held arguments. */
class HeldInputTest {
  private final TestEngine symja = new TestEngine();

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
          With[{u=s},1/u]
          Module[{u=s},1/u]
          Total[Table[(k-1)/s,{k,1,2}]]
          Fold[#1/#2&,s,{s,s}]
          Nest[1/#&,s,3]
          Total[Map[Function[u,1/(2*u)],{s,s}]]
          """)
  void constructsKeepSeriesFromSymja(String f) {
    symja.evaluate("s = Series[x+x^2, {x,0,3}]");
    symja.assertValue("SeriesExpand[" + f + ", x, 5]", "{{1,-1,1},-1,2,1}");
  }

  @Test
  void replacingTheVariableOfASeriesComposes() {
    symja.evaluate("s = SeriesExpand[1/(1-x), x, 2]");
    symja.assertValue("SeriesTerms[s /. x->x^2, x, 5]", "{1,0,1,0,1,0}");
    symja.assertRefused("SeriesTerms[s /. x->x^2, x, 6]", "short");
    symja.assertValue("SeriesTerms[s*(s /. x->-x)]", "{1,0,1}");
    symja.assertValue("SeriesTerms[s /. x->2*y, y, 2]", "{1,2,4}");
    symja.assertValue("SeriesTerms[s /. x->y]", "{1,1,1}");
    symja.assertValue("SeriesTerms[Normal[s] /. x->1+x, x, 3]", "{3,3,1,0}");
    symja.assertRefused("SeriesTerms[s /. x->1+x, x, 0]", "short");
  }

  @Test
  void slipsOfThePenAreNotReadAsSeries() {
    symja.assertRefused("SeriesTerms[x[1+x], x, 3]", "write * for a product");
    symja.assertRefused("SeriesCompare[Sin[x] == x, x, 5]", "is an equation");
    symja.assertRefused("SeriesDivide[x, {1,-1,-1}, 4]", "x is no list");
    symja.assertRefused("SeriesCompose[{1,1,1}, x+x^2, 4]", "x+x^2 is no list");
    symja.assertValue("SeriesDivide[Pi, {1,-1}, 1]", "{Pi,Pi}");
    symja.assertValue("SeriesDivide[{a}, {1,-1}, 1]", "{a,a}");
  }

  @Test
  void hugeConstantsAreReducedOrRefused() {
    symja.assertValue(
        "SeriesTerms[2^(10^18)+x, x, 1, Modulus->1000003]", "{PowerMod[2,10^18,1000003],1}");
    symja.assertValue("SeriesTerms[(-1)^(10^18)+x, x, 1]", "{1,1}");
    symja.assertRefused("SeriesTerms[2^(10^18)+x, x, 1]", "limit");
    symja.assertRefused("SeriesTerms[(10^9)!+x, x, 1]", "limit");
    symja.assertRefused("SeriesInverse[{1,2^(10^18)}, 3]", "limit");
  }

  @Test
  void aPastedPolynomialMayChangeItsSignOften() {
    StringBuilder polynomial = new StringBuilder("1");
    for (int k = 1; k <= 1200; k++) {
      polynomial.append(k % 2 == 0 ? "+x^" : "-x^").append(k);
    }
    symja.assertValue("SeriesTerms[1/(" + polynomial + "), x, 3]", "{1,1,0,0}");
  }

  @Test
  void usageCanBeTyped() {
    symja.assertValue("StringQ[SeriesExp::usage]", "True");
  }
}
