package io.github.symjaseries.core;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.github.symjaseries.core.error.NoAnswerException;
import java.math.BigInteger;
import java.util.Arrays;
import java.util.Random;
import org.hipparchus.fraction.BigFraction;
import org.hipparchus.linear.FieldLUDecomposition;
import org.hipparchus.linear.FieldMatrix;
import org.hipparchus.linear.MatrixUtils;
import org.junit.jupiter.api.Test;

class RationalSeriesTest {
  private static RationalSeries series(long... terms) {
    return RationalSeries.of(
        Arrays.stream(terms).mapToObj(BigFraction::new).toArray(BigFraction[]::new));
  }

  @Test
  void knownSeriesComeOutInLowestTerms() {
    assertThat(series(0, 1, 0, 0).exp().toArray())
        .containsExactly(
            BigFraction.ONE, BigFraction.ONE, BigFraction.ONE_HALF, new BigFraction(1, 6));
    assertThat(series(1, -4, 0, 0, 0).sqrt()).isEqualTo(series(1, -2, -2, -4, -10));
    assertThat(series(0, 1, -1, 0, 0).revert()).isEqualTo(series(0, 1, 1, 2, 5));
    assertThat(series(0, 1, 1, 1, 1, 1).eulerTransform()).isEqualTo(series(1, 1, 2, 3, 5, 7));
    assertThat(series(8, 1).pow(new BigFraction(-2, 3)).coefficient(1))
        .isEqualTo(new BigFraction(-1, 48));
  }

  @Test
  void itsResiduesAreTheModularSeries() {
    long p = 1_000_000_007;
    long[] terms = new Random(1).longs(40, -9, 10).toArray();
    terms[0] = 1;
    BigFraction[] exact = series(terms).sqrt().log().toArray();
    long[] residues = ModularSeries.of(p, terms).sqrt().log().toArray();
    BigInteger m = BigInteger.valueOf(p);
    for (int k = 0; k < terms.length; k++) {
      BigInteger residue =
          exact[k].getNumerator().multiply(exact[k].getDenominator().modInverse(m));
      assertThat(residues[k]).isEqualTo(residue.mod(m).longValue());
    }
  }

  @Test
  void irrationalAnswersAreRefused() {
    assertThatThrownBy(() -> series(2, 1).sqrt()).hasMessageContaining("not rational");
    assertThatThrownBy(() -> series(2, 1).log()).isInstanceOf(NoAnswerException.class);
    assertThatThrownBy(() -> series(1, 1).exp()).isInstanceOf(NoAnswerException.class);
  }

  @Test
  void aMatrixOfSeriesHasItsDeterminant() {
    RationalSeries one = series(1, 0, 0, 0);
    RationalSeries x = series(0, 1, 0, 0);
    FieldMatrix<RationalSeries> matrix =
        MatrixUtils.createFieldMatrix(new RationalSeries[][] {{one.subtract(x), x}, {x, one}});
    assertThat(new FieldLUDecomposition<>(matrix).getDeterminant()).isEqualTo(series(1, -1, -1, 0));
  }
}
