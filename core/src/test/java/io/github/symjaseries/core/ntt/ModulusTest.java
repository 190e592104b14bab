package io.github.symjaseries.core.ntt;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigInteger;
import java.util.Random;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;

class ModulusTest {
  @Test
  void arithmeticAgreesWithBigIntegerAtEveryWidth() {
    Random random = new Random(1);
    for (int bits = 2; bits < Long.SIZE; bits++) {
      long top = 1L << (bits - 1);
      for (long m : new long[] {top, top + 1, top + random.nextLong(top), top - 1 + top}) {
        long[] values = {0, 1, m / 2, m - 1, random.nextLong(m), random.nextLong(m)};
        for (long a : values) {
          for (long b : values) {
            check(new Modulus(m), a, b, random.nextLong());
          }
        }
      }
    }
  }

  private static void check(Modulus modulus, long a, long b, long word) {
    BigInteger m = BigInteger.valueOf(modulus.value());
    BigInteger x = BigInteger.valueOf(a);
    BigInteger y = BigInteger.valueOf(b);
    BigInteger twoWords = x.shiftLeft(Long.SIZE).add(new BigInteger(Long.toUnsignedString(word)));
    assertThat(modulus.add(a, b)).isEqualTo(x.add(y).mod(m).longValue());
    assertThat(modulus.subtract(a, b)).isEqualTo(x.subtract(y).mod(m).longValue());
    assertThat(modulus.multiply(a, b)).isEqualTo(x.multiply(y).mod(m).longValue());
    assertThat(modulus.reduce(word)).isEqualTo(Math.floorMod(word, modulus.value()));
    assertThat(modulus.reduce(a, word)).isEqualTo(twoWords.mod(m).longValue());
    assertThat(Math.abs(modulus.centre(a))).isLessThanOrEqualTo(modulus.value() / 2);
    assertThat(modulus.inverseOrZero(a))
        .isEqualTo(x.gcd(m).equals(BigInteger.ONE) ? x.modInverse(m).longValue() : 0);
  }

  @Test
  void primalityIsRightForSmallNumbersAndStrongPseudoprimes() {
    LongStream awkward =
        LongStream.of(3215031751L, 3825123056546413051L, 407521, 299210837, Long.MAX_VALUE - 24);
    LongStream.concat(LongStream.range(2, 3000), awkward)
        .forEach(
            m ->
                assertThat(new Modulus(m).isPrime())
                    .as("%d", m)
                    .isEqualTo(BigInteger.valueOf(m).isProbablePrime(40)));
  }
}
