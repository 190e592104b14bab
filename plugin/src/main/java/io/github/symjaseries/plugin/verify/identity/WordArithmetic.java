package io.github.symjaseries.plugin.verify.identity;

import io.github.symjaseries.core.work.Interrupts;
import io.github.symjaseries.core.work.Limits;
import java.math.BigInteger;
import java.util.Arrays;
import java.util.OptionalInt;
import java.util.concurrent.ThreadLocalRandom;
import java.util.function.IntToLongFunction;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.hipparchus.fraction.BigFraction;

/** Polynomials modulo an m below 2^63, as arrays of residues. */
final class WordArithmetic implements Arithmetic<long[]> {
  /** A random prime is 1 modulo 2^26, and has 62 bits. There are about 1.6 billion of them. */
  private static final int ROOT_BITS = 26;

  private static final int PRIME_BITS = 62;
  private static final int PRIME_CERTAINTY = 64;

  private final long m;
  private final BigInteger modulus;
  private final WordProduct product;

  WordArithmetic(long m) {
    this.m = m;
    this.modulus = BigInteger.valueOf(m);
    this.product = new WordProduct(m);
  }

  /** The arithmetic modulo a fresh random prime, which no input can have been chosen for. */
  static WordArithmetic random() {
    long least = 1L << (PRIME_BITS - 1 - ROOT_BITS);
    while (true) {
      long p = (ThreadLocalRandom.current().nextLong(least, 2 * least) << ROOT_BITS) + 1;
      if (BigInteger.valueOf(p).isProbablePrime(PRIME_CERTAINTY)) {
        return new WordArithmetic(p);
      }
    }
  }

  /** The residue of a fraction whose denominator is a unit. */
  long residue(BigFraction value) {
    Interrupts.check();
    long numerator = value.getNumerator().mod(modulus).longValue();
    return value.getDenominator().equals(BigInteger.ONE)
        ? numerator
        : product.multiply(numerator, value.getDenominator().modInverse(modulus).longValue());
  }

  private static long get(long[] f, int k) {
    return k >= 0 && k < f.length ? f[k] : 0;
  }

  private static long[] tabulate(int n, IntToLongFunction term) {
    Interrupts.check();
    Limits.requireMemory((double) Long.BYTES * n, "the check");
    long[] terms = new long[n];
    Arrays.setAll(terms, term);
    return terms;
  }

  @Override
  public long[] constant(BigInteger value) {
    return new long[] {value.mod(modulus).longValue()};
  }

  @Override
  public int length(long[] f) {
    return f.length;
  }

  @Override
  public long[] add(long[] f, long[] g, int n) {
    int count = Math.min(n, Math.max(f.length, g.length));
    return tabulate(count, k -> product.add(get(f, k), get(g, k)));
  }

  @Override
  public long[] multiply(long[] f, long[] g, int n) {
    return product.multiply(f, g, n);
  }

  @Override
  public long[] gather(long[] f, int n, IntUnaryOperator source) {
    return tabulate(n, k -> get(f, source.applyAsInt(k)));
  }

  @Override
  public long[] weigh(long[] f, IntToLongFunction weight) {
    return tabulate(f.length, k -> product.multiply(Math.floorMod(weight.applyAsLong(k), m), f[k]));
  }

  @Override
  public long[] timesFactorial(long[] f) {
    long[] terms = f.clone();
    long factorial = 1;
    for (int k = 1; k < f.length; k++) {
      factorial = product.multiply(k, factorial);
      terms[k] = product.multiply(f[k], factorial);
    }
    return terms;
  }

  @Override
  public long[] divisorSums(long[] f, int n) {
    long[] sums = new long[n];
    for (int d = 1; d < f.length; d++) {
      Interrupts.check();
      for (int k = d; k < n; k += d) {
        sums[k] = product.add(sums[k], f[d]);
      }
    }
    return sums;
  }

  @Override
  public OptionalInt firstDifference(long[] f, long[] g, int n) {
    for (int k = 0; k < n; k++) {
      if (get(f, k) != get(g, k)) {
        return OptionalInt.of(k);
      }
    }
    return OptionalInt.empty();
  }

  @Override
  public boolean dividesByIndicesBelow(int n) {
    return IntStream.range(2, n).noneMatch(k -> m % k == 0);
  }

  @Override
  public OptionalInt primeModulusBelow(int n) {
    return m < n && modulus.isProbablePrime(PRIME_CERTAINTY)
        ? OptionalInt.of((int) m)
        : OptionalInt.empty();
  }
}
