package io.github.symjaseries.core;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.github.symjaseries.core.error.InputTooShortException;
import io.github.symjaseries.core.error.NoAnswerException;
import io.github.symjaseries.core.error.NotInvertibleException;
import java.math.BigInteger;
import java.util.List;
import java.util.Random;
import org.hipparchus.Field;
import org.hipparchus.fraction.BigFraction;
import org.hipparchus.linear.FieldLUDecomposition;
import org.hipparchus.linear.FieldMatrix;
import org.hipparchus.linear.MatrixUtils;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ModularSeriesTest {
  private static final long PRIME = 998_244_353;

  private static ModularSeries series(long m, long... terms) {
    return ModularSeries.of(m, terms);
  }

  private static ModularSeries random(Random random, long m, int n, long constant) {
    long[] terms = random.longs(n, 1, m).toArray();
    terms[0] = constant;
    return ModularSeries.of(m, terms);
  }

  @ParameterizedTest
  @ValueSource(longs = {PRIME, 1_000_000_007, (1L << 61) - 1})
  void operationsUndoEachOther(long m) {
    Random random = new Random(m);
    for (int n : new int[] {2, 3, 31, 32, 33, 257}) {
      ModularSeries f = random(random, m, n, 1);
      ModularSeries g = random(random, m, n, 0);
      assertThat(f.multiply(f.inverse())).isEqualTo(f.getField().getOne());
      assertThat(g.multiply(f).divide(f)).isEqualTo(g);
      assertThat(f.sqrt().pow(2)).isEqualTo(f);
      assertThat(f.pow(new BigFraction(-2, 3)).pow(3)).isEqualTo(f.pow(-2));
      assertThat(g.exp().log()).isEqualTo(g);
      assertThat(g.derivative().integral()).isEqualTo(g);
      assertThat(f.compose(g).compose(g.revert())).isEqualTo(f);
      assertThat(f.accumulate(5).accumulate(-5)).isEqualTo(f);
      assertThat(g.eulerTransform().inverseEulerTransform()).isEqualTo(g);
    }
  }

  @Test
  void termsAreReducedAndCopied() {
    long[] terms = {-1, 9};
    ModularSeries f = ModularSeries.of(7, terms);
    terms[0] = 0;
    f.toArray()[1] = 0;
    assertThat(f.toArray()).containsExactly(6, 2);
    assertThat(f).hasToString("6 + 2 x + O(x^2) mod 7");
  }

  @Test
  void resultsHaveOnlyTheDeterminedTerms() {
    assertThat(series(7, 1, 1, 1).multiply(series(7, 1, 1)).toArray()).containsExactly(1, 2);
    assertThat(series(7, 0, 0, 2, 1, 0).sqrt().toArray()).containsExactly(0, 3, 6, 1);
    assertThat(series(7, 0, 1, 1).divide(series(7, 0, 1, 0)).toArray()).containsExactly(1, 1);
    assertThat(series(7, 0, 1, 0).pow(Long.MAX_VALUE).toArray()).containsExactly(0, 0, 0);
    assertThat(series(7, 0, 0).pow(0).toArray()).containsExactly(1, 0);
    assertThat(series(7).exp().toArray()).isEmpty();
  }

  @Test
  void smallModuliGetTheResiduesOfTheExactAnswer() {
    assertThat(series(8, 1, 4, 0, 0).sqrt().toArray()).containsExactly(1, 2, 6, 4);
    assertThat(series(4, 1, 2, 0, 0).log().toArray()).containsExactly(0, 2, 2, 0);
    assertThat(series(2, 1, 0, 1, 0, 0).sqrt().toArray()).containsExactly(1, 1, 0);
    assertThatThrownBy(() -> series(3, 0, 1, 0, 0).exp())
        .isInstanceOf(NotInvertibleException.class)
        .hasMessageContaining("x^3");
  }

  @Test
  void refusalsAreToldApart() {
    assertThatThrownBy(() -> series(7, 0, 1, 1, 1).inverse()).isInstanceOf(NoAnswerException.class);
    assertThatThrownBy(() -> series(7, 0, 1, 1).sqrt()).isInstanceOf(NoAnswerException.class);
    assertThatThrownBy(() -> series(7, 3, 1).sqrt()).hasMessageContaining("no root");
    assertThatThrownBy(() -> series(7, 0, 0).inverse()).isInstanceOf(InputTooShortException.class);
    assertThatThrownBy(() -> series(7, 1).coefficient(1))
        .isInstanceOf(InputTooShortException.class);
    assertThatThrownBy(() -> series(7, 1).add(series(5, 1))).hasMessageContaining("moduli differ");
    assertThatThrownBy(() -> series(1, 1)).isInstanceOf(IllegalArgumentException.class);
  }

  @Test
  void polynomialOperationsReadAllTermsAsKnown() {
    ModularSeries fibonacci = series(PRIME, 1, PRIME - 1, PRIME - 1);
    assertThat(series(PRIME, 0, 1).nthTermOver(fibonacci, BigInteger.valueOf(30)))
        .isEqualTo(832040);
    assertThat(series(PRIME, 2, 3).powerSums(4).toArray()).containsExactly(2, 5, 13, 35);
    assertThat(series(7, 1, 1).polynomialProduct(List.of(series(7, 1, 2)), 4).toArray())
        .containsExactly(1, 3, 2, 0);
    assertThat(series(7, 2, 3, 1).quotientRemainder(series(7, 1, 1)))
        .containsExactly(series(7, 2, 1), series(7));
  }

  @Test
  void aTransferMatrixCountsWordsWithoutTwoOnesInARow() {
    ModularSeries x = series(PRIME, 0, 1, 0, 0, 0, 0);
    Field<ModularSeries> field = x.getField();
    FieldMatrix<ModularSeries> step =
        MatrixUtils.createFieldMatrix(new ModularSeries[][] {{x, x}, {x, field.getZero()}});
    FieldMatrix<ModularSeries> system =
        MatrixUtils.createFieldIdentityMatrix(field, 2).subtract(step);
    FieldMatrix<ModularSeries> walks = new FieldLUDecomposition<>(system).getSolver().getInverse();
    assertThat(walks.getEntry(0, 0).toArray()).containsExactly(1, 1, 2, 3, 5, 8);
    assertThat(step.power(4).getEntry(0, 0).toArray()).containsExactly(0, 0, 0, 0, 5, 0);
  }
}
