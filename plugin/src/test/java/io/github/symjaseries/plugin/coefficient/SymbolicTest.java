package io.github.symjaseries.plugin.coefficient;

import static io.github.symjaseries.plugin.coefficient.Parsed.expr;
import static io.github.symjaseries.plugin.coefficient.Parsed.series;
import static io.github.symjaseries.plugin.coefficient.Parsed.value;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.github.symjaseries.core.error.LimitExceededException;
import io.github.symjaseries.core.error.NoAnswerException;
import io.github.symjaseries.core.error.UnsupportedInputException;
import java.math.BigInteger;
import java.util.List;
import java.util.Random;
import java.util.function.Function;
import java.util.function.Supplier;
import org.hipparchus.complex.Complex;
import org.hipparchus.fraction.BigFraction;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.matheclipse.core.expression.F;
import org.matheclipse.core.interfaces.IAST;
import org.matheclipse.core.interfaces.IExpr;

class SymbolicTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      textBlock =
          """
          (1+a)^2-a^2; 1+2*a
          (a^2-1)/(a-1); 1+a
          1/(a^2-b^2)+1/(a+b); (1+a-b)/((a-b)*(a+b))
          (a+b)^2/a; a+2*b+b^2/a
          1/(1+Sqrt[2]); Sqrt[2]-1
          1/(1+2^(1/3)); 1/3-2^(1/3)/3+2^(2/3)/3
          1/(a+I); (a-I)/(1+a^2)
          (Sqrt[2]+Sqrt[3])^2; 5+2*Sqrt[6]
          (1+Sqrt[a])^2; 1+2*Sqrt[a]+a
          (1+Sqrt[1+a])^2; 2+a+2*Sqrt[1+a]
          Sqrt[4+4*a]; 2*Sqrt[1+a]
          (1+E^(a/2))^2; 1+2*E^(a/2)+E^a
          (1+Sin[1])^2+(1+Cos[1])^2; 3+2*Sin[1]+2*Cos[1]
          Log[1/8]+a*Log[4]; -3*Log[2]+2*a*Log[2]
          1/(Sqrt[a^2]+a); 1/(Sqrt[a^2]+a)
          (1+a)^(10^9); (1+a)^(10^9)
          a^(10^30); a^(10^30)
          f[{1,2}]*C[1]; f[{1,2}]*C[1]
          """)
  void writesTheFormThatUsersExpect(String input, String output) {
    assertThat(value(input).toExpr()).isEqualTo(expr(output));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "(1+Log[6])^2-(1+Log[2]+Log[3])^2",
        "Sqrt[3+2*Sqrt[2]]-1-Sqrt[2]",
        "Sin[2*f[a]]-2*Sin[f[a]]*Cos[f[a]]",
        "Sin[Pi*Sqrt[3+2*Sqrt[2]]-Pi*Sqrt[2]]",
        "4*ArcTan[1/5]-ArcTan[1/239]-Pi/4",
        "1+(-1)^(2/3)+(-1)^(4/3)",
        "f[(1+a)^2]-f[1+2*a+a^2]",
        "(1+Tan[a])^2-2*Tan[a]-Sec[a]^2",
        "(1+2^k)*(1+3^k)-1-2^k-3^k-6^k",
        "GoldenRatio^2-GoldenRatio-1",
        "Log[(1+a)^2-a^2-2*a]"
      })
  void findsHiddenZeros(String zero) {
    Symbolic value = value(zero);
    assertThat(value.rational()).contains(BigFraction.ZERO);
    assertThatThrownBy(value::reciprocal).isInstanceOf(NoAnswerException.class);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "KroneckerDelta[n]",
        "Cos[10^-100]-1",
        "Tanh[300]-1",
        "Log[1+E^-300]",
        "E^-500+Log[6]-Log[2]-Log[3]",
        "1+(-1)^(1/3)",
        "1+Zeta[3]",
        "1+Root[#^5-#-1&,1]"
      })
  void dividesByWhatOnlyLooksLikeZero(String divisor) {
    Symbolic value = value(divisor);
    assertThat(value.isZero()).isFalse();
    assertThat(value.reciprocal().multiply(value).subtract(Symbolic.ONE).isZero()).isTrue();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "a*BesselJ[0,a]+a*BesselJ[2,a]-2*BesselJ[1,a]",
        "Sqrt[a^2]-a",
        "Sqrt[a*b]-Sqrt[a]*Sqrt[b]",
        "Root[#^5-#-1&,1]^5-Root[#^5-#-1&,1]-1"
      })
  void refusesADivisorThatItCannotDecide(String divisor) {
    Symbolic value = value(divisor);
    assertThat(value.isZero()).isFalse();
    assertThatThrownBy(value::reciprocal)
        .isInstanceOf(UnsupportedInputException.class)
        .hasMessageContaining("cannot tell");
  }

  @Test
  void refusesWhatIsNoFiniteNumber() {
    assertThatThrownBy(() -> value("Infinity")).isInstanceOf(NoAnswerException.class);
    assertThatThrownBy(() -> value("{1}")).isInstanceOf(UnsupportedInputException.class);
    assertThatThrownBy(() -> new SymbolicField().pow(value("2*a"), BigInteger.TEN.pow(12)))
        .isInstanceOf(LimitExceededException.class);
  }

  @Test
  void commonFactorsOfRandomPolynomialsCancel() {
    List<Symbolic> monomials = series("1", "a", "b", "a*b", "a^2");
    Random random = new Random(2);
    Supplier<Symbolic> polynomial =
        () ->
            random
                .ints(3, 0, monomials.size())
                .mapToObj(i -> monomials.get(i).multiply(random.nextBoolean() ? 3 : -2))
                .reduce(Symbolic.ZERO, Symbolic::add);
    for (int trial = 0; trial < 40; trial++) {
      Symbolic f = polynomial.get();
      Symbolic g = polynomial.get().multiply(polynomial.get());
      assertThat(f.divide(f.multiply(g))).isEqualTo(g.reciprocal());
    }
  }

  /** Symja's own floats, at a point off the real line, are the second opinion. */
  @Test
  void randomArithmeticKeepsItsValue() {
    String[] leaves = {
      "a",
      "b",
      "a-b",
      "2/3",
      "I",
      "Sqrt[2]",
      "3^(1/3)",
      "Sqrt[-a]",
      "Sqrt[1+a]",
      "a^(1/3)",
      "(a^2)^(1/2)",
      "(2*Pi*b)^(3/2)",
      "E^a",
      "a^b",
      "Tan[b]",
      "Sinh[1]",
      "Log[8]",
      "(-8)^(1/5)"
    };
    List<Symbolic> values = series(leaves);
    IAST point = (IAST) expr("{a->-0.7+0.4*I, b->-1.1+0.9*I}");
    Function<IExpr, Complex> at = e -> F.eval(F.N(F.subst(e, point))).evalfc();
    Random random = new Random(1);
    for (int trial = 0; trial < 60; trial++) {
      Symbolic value = Symbolic.ONE;
      Complex expected = Complex.ONE;
      for (int step = 0; step < 5; step++) {
        int i = random.nextInt(leaves.length);
        Complex leaf = at.apply(expr(leaves[i]));
        value = step % 2 == 0 ? value.add(values.get(i)) : value.multiply(values.get(i));
        expected = step % 2 == 0 ? expected.add(leaf) : expected.multiply(leaf);
        if (step == trial % 3) {
          value = value.reciprocal();
          expected = expected.reciprocal();
        }
      }
      assertThat(at.apply(value.toExpr()).divide(expected).subtract(1).norm()).isLessThan(1e-7);
      assertThat(Symbolic.of(value.toExpr()).subtract(value).isZero()).isTrue();
    }
  }
}
