package io.github.symjaseries.core.modular;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.github.symjaseries.core.error.LimitExceededException;
import java.math.BigInteger;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ModularRootsTest {
  @ParameterizedTest
  @ValueSource(ints = {1, 2, 3, 4, 6, 8, 9})
  void agreesWithTryingEveryResidue(int degree) {
    BigInteger exponent = BigInteger.valueOf(degree);
    for (int size :
        IntStream.concat(IntStream.range(2, 65), IntStream.of(97, 243, 256, 343, 433, 720))
            .toArray()) {
      BigInteger m = BigInteger.valueOf(size);
      Map<BigInteger, BigInteger> smallest = new HashMap<>();
      for (int x = 0; x < size; x++) {
        smallest.putIfAbsent(BigInteger.valueOf(x).modPow(exponent, m), BigInteger.valueOf(x));
      }
      for (int a = 0; a < size; a++) {
        BigInteger residue = BigInteger.valueOf(a);
        assertThat(ModularRoots.smallest(residue, degree, m))
            .as("%d modulo %d", a, size)
            .isEqualTo(Optional.ofNullable(smallest.get(residue)));
      }
    }
  }

  @ParameterizedTest
  @CsvSource({
    "998244353, 1",
    "998244353, 5",
    "2305843009213693951, 3",
    "2, 300",
    "3, 200",
    "998244359987710471, 1",
    "170141183460469231731687303715884105727, 1"
  })
  void findsRootsModuloLargeNumbers(BigInteger base, int power) {
    BigInteger m = base.pow(power);
    Random random = new Random(1);
    for (int degree : List.of(2, 3, 14, 64)) {
      BigInteger exponent = BigInteger.valueOf(degree);
      BigInteger x = new BigInteger(m.bitLength() - 1, random);
      BigInteger a = x.modPow(exponent, m);
      BigInteger root = ModularRoots.smallest(a, degree, m).orElseThrow();
      assertThat(root.modPow(exponent, m)).isEqualTo(a);
      assertThat(root).isBetween(BigInteger.ZERO, x);
    }
  }

  @Test
  void aModulusThatCannotBeFactoredLeavesOnlySmallRoots() {
    BigInteger p = BigInteger.TWO.pow(521).subtract(BigInteger.ONE);
    BigInteger m = p.multiply(BigInteger.TWO.pow(607).subtract(BigInteger.ONE));
    assertThat(ModularRoots.smallest(BigInteger.valueOf(49), 2, m)).contains(BigInteger.valueOf(7));
    BigInteger wrapped = BigInteger.TEN.modPow(BigInteger.valueOf(1001), m);
    assertThat(ModularRoots.smallest(wrapped, 1001, m)).contains(BigInteger.TEN);
    assertThatThrownBy(() -> ModularRoots.smallest(BigInteger.TWO, 2, m))
        .isInstanceOf(LimitExceededException.class);
  }

  @Test
  void factorsMultiplyBackAndArePrime() {
    Random random = new Random(2);
    for (int i = 0; i < 100; i++) {
      BigInteger n =
          BigInteger.probablePrime(11 + i % 12, random)
              .multiply(BigInteger.probablePrime(11, random))
              .multiply(BigInteger.valueOf(random.nextInt(1, 1 << 20)));
      Map<BigInteger, Integer> factors = Factorization.of(n);
      assertThat(factors.keySet()).allMatch(p -> p.isProbablePrime(50));
      assertThat(
              factors.entrySet().stream()
                  .map(f -> f.getKey().pow(f.getValue()))
                  .reduce(BigInteger::multiply))
          .contains(n);
    }
  }
}
