package io.github.symjaseries.core.exact.integer;

import io.github.symjaseries.core.work.Interrupts;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.function.ObjIntConsumer;

/**
 * Splits integers into the primes up to a limit and rough factors, which have no such prime. Rough
 * factors are remembered and tried first, so that a recurring one is always named alike. They need
 * be neither prime nor coprime. For one thread at a time.
 */
public final class FactorBase {
  private static final int LEAST_LIMIT = 256;

  private final int limit;
  private final List<BigInteger> rough = new ArrayList<>();
  private int[] primes = {};

  /** The base for a series of n terms. It holds every prime up to 2n. */
  public FactorBase(int n) {
    limit = Math.max(LEAST_LIMIT, 2 * n);
  }

  /** Whether a factor from this base is one of its primes. */
  public boolean isPrime(BigInteger factor) {
    return factor.bitLength() < Integer.SIZE && factor.intValue() <= limit;
  }

  /** Names factors and exponents whose product is the positive value. */
  public void split(BigInteger value, ObjIntConsumer<BigInteger> sink) {
    if (value.equals(BigInteger.ONE)) {
      return;
    }
    int twos = value.getLowestSetBit();
    if (twos > 0) {
      sink.accept(BigInteger.TWO, twos);
    }
    BigInteger rest = value.shiftRight(twos);
    for (int i = 0; i < rough.size() && rest.bitLength() > 1; i++) {
      rest = remove(rest, rough.get(i), sink);
    }
    if (rest.bitLength() > 1) {
      rest = removePrimes(rest, sink);
    }
    if (rest.bitLength() > 1) {
      sink.accept(rest, 1);
      if (!isPrime(rest)) {
        rough.add(rest);
      }
    }
  }

  /** Leaves 1, a prime or a rough factor of an odd value. */
  private BigInteger removePrimes(BigInteger value, ObjIntConsumer<BigInteger> sink) {
    if (primes.length == 0) {
      primes = oddPrimes(limit);
    }
    BigInteger rest = value;
    for (long prime : primes) {
      boolean isWord = rest.bitLength() < Long.SIZE;
      if (isWord && prime * prime > rest.longValue()) {
        break;
      }
      if (!isWord || rest.longValue() % prime == 0) {
        rest = remove(rest, BigInteger.valueOf(prime), sink);
      }
    }
    return rest;
  }

  /** Divides by the factor as often as it goes, by powers that square up and then come down. */
  private static BigInteger remove(
      BigInteger value, BigInteger factor, ObjIntConsumer<BigInteger> sink) {
    Interrupts.check();
    List<BigInteger> powers = new ArrayList<>(List.of(factor));
    BigInteger rest = value;
    int exponent = 0;
    boolean rising = true;
    for (int level = 0; level >= 0; level += rising ? 1 : -1) {
      if (level == powers.size()) {
        powers.add(Products.power(powers.get(level - 1), 2));
      }
      BigInteger[] step = Quotients.withRemainder(rest, powers.get(level));
      if (step[1].signum() == 0) {
        rest = step[0];
        exponent += 1 << level;
      } else {
        rising = false;
      }
    }
    if (exponent > 0) {
      sink.accept(factor, exponent);
    }
    return rest;
  }

  private static int[] oddPrimes(int limit) {
    BitSet candidates = new BitSet();
    candidates.set(3, limit + 1);
    for (int p = 2; p <= limit / p; p = candidates.nextSetBit(p + 1)) {
      Interrupts.check();
      for (int multiple = p * p; multiple <= limit; multiple += p) {
        candidates.clear(multiple);
      }
    }
    return candidates.stream().toArray();
  }
}
