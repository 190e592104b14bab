package io.github.symjaseries.plugin.coefficient;

import static io.github.symjaseries.plugin.coefficient.Parsed.expr;
import static io.github.symjaseries.plugin.coefficient.Parsed.series;
import static io.github.symjaseries.plugin.coefficient.Parsed.value;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import io.github.symjaseries.core.error.NoAnswerException;
import io.github.symjaseries.core.generic.GenericRing;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.matheclipse.core.expression.ApfloatNum;
import org.matheclipse.core.expression.F;

class SymbolicSeriesTest {
  private final GenericRing<Symbolic> ring = new GenericRing<>(Symbolic.FIELD);

  @BeforeAll
  static void loadSymja() {
    expr("0");
  }

  @Test
  void aSymbolicExponentGivesBinomials() {
    List<Symbolic> power = ring.pow(series("1", "1"), value("k"), 5);
    assertThat(power.get(4)).isEqualTo(value("k*(k-1)*(k-2)*(k-3)/24"));
  }

  @Test
  void theExponentialGivesTouchardPolynomials() {
    List<Symbolic> f = series("0", "y", "y/2", "y/6", "y/24");
    assertThat(ring.timesFactorial(ring.exp(f, 5)).get(4).toExpr())
        .isEqualTo(expr("y+7*y^2+6*y^3+y^4"));
  }

  @ParameterizedTest
  @ValueSource(strings = {"a", "1+a", "a^2-b^2", "a+Sqrt[2]", "E-1", "1+Sqrt[3]+I", "Cos[1]"})
  void coefficientsDoNotSwell(String constant) {
    List<Symbolic> f = series(constant, "b", "1");
    assertThat(ring.inverse(ring.inverse(f, 10), 10)).isEqualTo(ring.slice(f, 0, 10));
  }

  @Test
  void denominatorsStayInLowestTerms() {
    List<Symbolic> f = new ArrayList<>(List.of(Symbolic.ONE));
    Symbolic pochhammer = Symbolic.ONE;
    for (int k = 1; k <= 14; k++) {
      pochhammer = pochhammer.multiply(value("1-q^" + k));
      f.add(pochhammer.reciprocal());
    }
    // Euler: the inverse of the sum of x^k/(q;q)_k has the terms (-1)^k q^(k(k-1)/2)/(q;q)_k.
    assertThat(ring.inverse(f, 15).get(14)).isEqualTo(value("q^91").divide(pochhammer));
    assertThat(f.get(14).multiply(value("1-q^14"))).isEqualTo(f.get(13));
  }

  @Test
  void machineFloatsStayMachineFloats() {
    assertThat(ring.inverse(series("1.0", "-0.5"), 4))
        .map(Symbolic::toExpr)
        .containsExactly(F.num(1.0), F.num(0.5), F.num(0.25), F.num(0.125));
    assertThat(value("0.5*I").multiply(value("Sqrt[2]")).toExpr())
        .isEqualTo(F.complexNum(0, Math.sqrt(0.5)));
    assertThat(value("1+0.5*a").multiply(value("a")).toExpr()).isEqualTo(expr("1.0*a+0.5*a^2"));
  }

  @Test
  void floatsNeitherUnderflowNorOverflow() {
    List<Symbolic> exp = ring.exp(series("0", "1.0"), 400);
    assertThat(ring.timesFactorial(exp).get(399).getReal()).isCloseTo(1, within(1e-12));
    Symbolic huge = ring.inverse(series("1", "-2.0"), 2001).get(2000);
    assertThat(Symbolic.of(huge.toExpr()).divide(value("2^2000")).getReal())
        .isCloseTo(1, within(1e-15));
  }

  @Test
  void aRoundingErrorIsNoDivisor() {
    Symbolic zero = value("0.1").add(value("0.2")).subtract(value("0.3"));
    assertThatThrownBy(zero::reciprocal).isInstanceOf(NoAnswerException.class);
    assertThat(value("1.0*10^-30").reciprocal().getReal()).isCloseTo(1e30, within(1e16));
  }

  @Test
  void longFloatsKeepTheirPrecision() {
    Symbolic term = ring.inverse(series("1", "-N[1/3,50]", "Sqrt[2]"), 3).get(2);
    assertThat(term.toExpr()).isInstanceOf(ApfloatNum.class);
    assertThat(((ApfloatNum) term.toExpr()).apfloatValue().toString(true))
        .startsWith("-1.30310245126198393769057761309858696745856076426");
  }
}
