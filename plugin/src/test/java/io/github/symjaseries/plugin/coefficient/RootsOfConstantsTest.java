package io.github.symjaseries.plugin.coefficient;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.symjaseries.plugin.TestEngine;
import java.util.Random;
import org.hipparchus.complex.Complex;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class RootsOfConstantsTest {
  private final TestEngine engine = new TestEngine();

  /** The values are mpmath's, for a = -1. */
  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      textBlock =
          """
          x/Sqrt[2*I]; 0.5; -0.5
          x*(-8*I)^(-1/2); 0.25; 0.25
          1/Sqrt[3*I+x]; 0.06804138174398; 0.06804138174398
          Sqrt[-1-2*I+x]*Sqrt[1-2*I+x]; 0.8944271909999; 0
          x*Sqrt[1-Sqrt[2]]*Sqrt[1-Sqrt[3]]; -0.5506590350128; 0
          x*(-3/2)^(1/3)*(-1/4)^(1/3); -0.3605623926; 0.6245123832
          x*((-3-4*I)^(3/2))^(1/3); 1.2320508076; 1.8660254038
          x*Exp[-Log[3*I]/2]; 0.4082482904639; -0.4082482904639
          x*(-1)^a*(-2)^a; 0.5; 0
          x*Sqrt[a^(3/2)]; 0.7071067811865; -0.7071067811865
          Sum[x^k*(3*I)^(-k/2),{k,0,Infinity}]; 0.4082482904639; -0.4082482904639
          """)
  void rootsArePrincipal(String series, double re, double im) {
    assertLinearTerm(series, new Complex(re, im));
  }

  /** The oracle adds up the logarithms of the factors in doubles. */
  @Test
  void randomProductsOfRootsKeepTheirValue() {
    Random random = new Random(1);
    for (int trial = 0; trial < 150; trial++) {
      StringBuilder product = new StringBuilder("x");
      Complex logarithm = Complex.ZERO;
      int denominator = 2 + random.nextInt(3);
      for (int factor = 0; factor < 3; factor++) {
        int re = random.nextInt(6) - 3;
        int im = re == 0 ? 2 * random.nextInt(4) - 3 : random.nextInt(5) - 2;
        int numerator = 2 * random.nextInt(3) - 1;
        product.append("*(%d+(%d)*I)^(%d/%d)".formatted(re, im, numerator, denominator));
        Complex log = new Complex(Math.log(Math.hypot(re, im)), Math.atan2(im, re));
        logarithm = logarithm.add(log.multiply((double) numerator / denominator));
      }
      assertLinearTerm(product.toString(), logarithm.exp());
    }
  }

  /** The term is printed and read again, so that Symja evaluates it afresh. */
  private void assertLinearTerm(String series, Complex expected) {
    String term = engine.evaluate("Last[SeriesTerms[" + series + ",x,1]]").fullFormString();
    Complex value = engine.evaluate("N[" + term + "/.a->-1]").evalfc();
    assertThat(value.subtract(expected).norm()).as(series).isLessThan(1e-9 * expected.norm());
  }
}
