package io.github.symjaseries.core.exact.bound;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.Random;
import org.hipparchus.fraction.BigFraction;
import org.junit.jupiter.api.Test;

/** Sums in logarithms against the same sums in fractions. */
class MajorantTest {
  @Test
  void aSumIsRoundedUpAndHardlyAtAll() {
    Random random = new Random(1);
    for (int trial = 0; trial < 200; trial++) {
      BigFraction[] f = new BigFraction[12];
      Arrays.setAll(f, k -> new BigFraction(number(random).negate(), number(random)));
      int logR = random.nextInt(21) - 10;
      int from = random.nextInt(4);
      int to = from + 1 + random.nextInt(12);
      BigFraction sum = BigFraction.ZERO;
      for (int i = from; i < Math.min(to, f.length); i++) {
        sum = sum.add(f[i].abs().multiply(BigFraction.TWO.pow(i * logR)));
      }
      double exact =
          (Math.log(sum.getNumerator().doubleValue())
                  - Math.log(sum.getDenominator().doubleValue()))
              / Math.log(2);
      assertThat(new Majorant(f).logSum(logR, from, to)).isBetween(exact + 1e-9, exact + 1e-5);
    }
  }

  private static BigInteger number(Random random) {
    return new BigInteger(1 + random.nextInt(70), random).add(BigInteger.ONE);
  }

  @Test
  void aMinimumIsABitAboveTheLeastValueAndWithinItsTolerance() {
    for (int slope : new int[] {1, 30, 1000}) {
      double least = Majorant.minimum(t -> 100 + slope * Math.abs(t - 3.3), 50, slope);
      assertThat(least).isBetween(101.0, 110.0);
    }
    assertThat(Majorant.minimum(t -> 100, 50, 10)).isBetween(101.0, 101.01);
  }
}
