package io.github.symjaseries.core.exact;

import io.github.symjaseries.core.ntt.Modulus;
import io.github.symjaseries.core.ntt.TransformPrimes;
import java.util.ArrayList;
import java.util.List;

/** The transform primes in falling order. The first few thousand are found only once. */
final class PrimeSupply {
  /** Half a million primes have roots of unity of order 2^24; longer series take fewer primes. */
  private static final int USUAL_TWOS = 24;

  private static final int CACHED_PRIMES = 1 << 13;
  private static final List<Modulus> CACHE = new ArrayList<>();

  private final int twos;
  private int taken;
  private long last = TransformPrimes.BOUND;

  /** Primes for products of two series of n terms. */
  PrimeSupply(int n) {
    twos = Math.max(USUAL_TWOS, Integer.SIZE - Integer.numberOfLeadingZeros(n) + 1);
  }

  Modulus next() {
    Modulus prime = twos == USUAL_TWOS && taken < CACHED_PRIMES ? cached() : search();
    taken++;
    last = prime.value();
    return prime;
  }

  private Modulus cached() {
    synchronized (CACHE) {
      if (taken == CACHE.size()) {
        CACHE.add(search());
      }
      return CACHE.get(taken);
    }
  }

  private Modulus search() {
    return new Modulus(TransformPrimes.below(last, twos));
  }
}
