package io.github.symjaseries.core.exact;

import static io.github.symjaseries.core.exact.Rationals.Q;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.github.symjaseries.core.error.LimitExceededException;
import io.github.symjaseries.core.error.NoAnswerException;
import java.math.BigInteger;
import java.util.Random;
import org.hipparchus.fraction.BigFraction;
import org.junit.jupiter.api.Test;

class RationalsTest {
  private static final BigInteger SIX = BigInteger.valueOf(6);

  @Test
  void agreesWithHipparchus() {
    Random random = new Random(3);
    for (Family family : Family.values()) {
      BigFraction[] f = family.terms(40, random);
      for (BigFraction a : f) {
        BigFraction b = f[random.nextInt(f.length)];
        assertThat(Q.add(a, b)).isEqualTo(a.add(b));
        assertThat(Q.subtract(a, b)).isEqualTo(a.subtract(b));
        assertThat(Q.multiply(a, b)).isEqualTo(a.multiply(b));
        if (Q.isUnit(b)) {
          assertThat(Q.divide(a, b)).isEqualTo(a.divide(b));
          assertThat(Q.pow(b, BigInteger.valueOf(-3))).isEqualTo(b.reciprocal().pow(3));
        }
      }
    }
  }

  @Test
  void takesHugePowersOfZeroAndOneAlone() {
    BigInteger huge = BigInteger.TEN.pow(30);
    assertThat(Q.pow(BigFraction.ZERO, BigInteger.ZERO)).isEqualTo(BigFraction.ONE);
    assertThat(Q.pow(BigFraction.ZERO, huge)).isEqualTo(BigFraction.ZERO);
    assertThat(Q.pow(BigFraction.MINUS_ONE, huge)).isEqualTo(BigFraction.ONE);
    assertThat(Q.pow(BigFraction.MINUS_ONE, huge.not())).isEqualTo(BigFraction.MINUS_ONE);
    assertThatThrownBy(() -> Q.pow(BigFraction.ONE_HALF, huge))
        .isInstanceOf(LimitExceededException.class);
    assertThatThrownBy(() -> Q.pow(BigFraction.ZERO, huge.negate()))
        .isInstanceOf(NoAnswerException.class);
  }

  @Test
  void makesFractionsWithoutAGcd() {
    // Only a fraction that took no gcd can keep a common factor.
    assertThat(Fractions.coprime(SIX, BigInteger.TEN).getNumerator()).isEqualTo(SIX);
    assertThat(Fractions.of(SIX, BigInteger.TEN.negate())).isEqualTo(new BigFraction(-3, 5));
  }

  @Test
  void fallsBackOnTheConstructorIfTheFieldsAreMissing() {
    assertThat(Fractions.maker("top", "bottom").apply(SIX, BigInteger.TEN))
        .isEqualTo(new BigFraction(3, 5));
  }
}
