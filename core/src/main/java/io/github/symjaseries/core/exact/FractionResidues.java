package io.github.symjaseries.core.exact;

import io.github.symjaseries.core.exact.bound.Operand;
import io.github.symjaseries.core.ntt.Modulus;
import java.math.BigInteger;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.hipparchus.fraction.BigFraction;

/**
 * An input modulo transform primes, with one inversion for each prime. Where it can, it reduces the
 * ratios of a chain of denominators and not the denominators: k, and not k!.
 */
final class FractionResidues {
  private final IntegerResidues numerators;
  private final IntegerResidues divisors;

  /** Whether term k is over the divisors 0 to k, or over divisor k alone. */
  private final boolean chained;

  private final boolean integral;

  FractionResidues(Operand f) {
    Optional<BigInteger[]> scaled = f.scaledNumerators();
    chained = scaled.isPresent();
    integral = Arrays.stream(f.steps()).allMatch(BigInteger.ONE::equals);
    numerators = new IntegerResidues(scaled.orElseGet(() -> parts(f, BigFraction::getNumerator)));
    divisors = new IntegerResidues(chained ? f.steps() : parts(f, BigFraction::getDenominator));
  }

  private static BigInteger[] parts(Operand f, Function<BigFraction, BigInteger> part) {
    return Arrays.stream(f.terms()).map(part).toArray(BigInteger[]::new);
  }

  /** How many primes it would take to tell the longest numerator. */
  int words() {
    return numerators.words();
  }

  /** Moves on to a batch of primes. */
  void prepare(List<Modulus> primes) {
    numerators.prepare(primes);
    divisors.prepare(primes);
  }

  /**
   * The residues modulo the prime with this place in the batch. Throws {@code
   * NotInvertibleException} if it divides a denominator.
   */
  long[] modulo(Modulus prime, int place) {
    long[] f = numerators.modulo(prime, place);
    if (!integral) {
      long[] d = divisors.modulo(prime, place);
      divide(prime, f, d, multiplyUp(prime, f, d));
    }
    return f;
  }

  /** Returns the product of the divisors, and puts separate fractions over their chain. */
  private long multiplyUp(Modulus prime, long[] f, long[] d) {
    long product = 1;
    for (int k = 0; k < f.length; k++) {
      if (!chained) {
        f[k] = prime.multiply(f[k], product);
      }
      product = d[k] == 1 ? product : prime.multiply(product, d[k]);
    }
    return product;
  }

  private static void divide(Modulus prime, long[] f, long[] d, long product) {
    long inverse = prime.inverse(product);
    for (int k = f.length - 1; k >= 0; k--) {
      f[k] = prime.multiply(f[k], inverse);
      inverse = d[k] == 1 ? inverse : prime.multiply(inverse, d[k]);
    }
  }
}
