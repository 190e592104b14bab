package io.github.symjaseries.plugin.solve;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import io.github.symjaseries.plugin.TestEngine;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class FloatSolutionTest {
  private final TestEngine symja = new TestEngine();

  /** The term of x^2 for k = 3, from the closed form or from the equation at 0. */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          D[y[x],x]==9.8-k*y[x],y[0]==0                                  | -14.7
          D[y[x],x]==0.5*y[x]^2,y[0]==k                                  | 6.75
          9.1*10^-31*D[y[x],x,x]==-1.6*10^-19*y[x],y[0]==1,(y'[0])==0    | -8.79120879120879e10
          2.5*10^-20*y[x]==x^2                                           | 4e19
          D[y[x],x]==y[x],y[0]==N[Pi,30]                                 | 1.5707963267949
          y[x]^2==2+x,y[0]==N[Sqrt[2]]                                   | -0.0441941738241592
          y[x]^2==2+x,y[0]==N[Sqrt[2],30]                                | -0.0441941738241592
          D[y[x],x,x]==-k*Sin[y[x]],y[0]==0.3,(y'[0])==0                 | -0.443280309992009
          """)
  void aRoundingErrorIsNoContradiction(String equations, double term) {
    String call = "SeriesNthTerm[SeriesSolve[{" + equations + "},y,x,6],x,2]/.k->3";
    assertThat(symja.evaluate(call).evalf()).isCloseTo(term, withinPercentage(1e-10));
    assertThat(symja.messages()).isEmpty();
  }

  @Test
  void aSmallFactorMakesASecondSolution() {
    symja.assertRefused("SeriesSolve[y[x]+10.^-20*y[x]^2==x,y,x,2]", "More than one");
  }

  @Test
  void floatsProveNoContradiction() {
    symja.assertRefused("SeriesSolve[{y[x]^2==2+x,y[0]==1.41421},y,x,2]", "Not supported");
  }
}
