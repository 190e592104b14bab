package io.github.symjaseries.core.ntt;

import java.util.concurrent.atomic.AtomicReferenceArray;

/** A prime below 2^48 with its roots of unity, and the tables of its shorter transforms. */
final class TransformPrime {
  /** Tables are kept up to this length, which takes 2 MB for a prime. */
  private static final int CACHED_TWOS = 20;

  private final boolean fma;
  private final Modulus prime;
  private final int twos;

  /** A root of unity of the order 2^twos. */
  private final long root;

  private final AtomicReferenceArray<Transform> cache =
      new AtomicReferenceArray<>(2 * CACHED_TWOS + 2);

  TransformPrime(boolean fma, Modulus prime) {
    this.fma = fma;
    this.prime = prime;
    long order = prime.value() - 1;
    twos = Long.numberOfTrailingZeros(order);
    long nonResidue = 2;
    while (prime.pow(nonResidue, order / 2) == 1) {
      nonResidue++;
    }
    root = prime.pow(nonResidue, order >> twos);
  }

  boolean supports(int length) {
    return Integer.numberOfTrailingZeros(length) <= twos;
  }

  Transform transform(int length, int parts) {
    int log = Integer.numberOfTrailingZeros(length);
    Transform transform = log <= CACHED_TWOS ? cache.get(2 * log + parts - 1) : null;
    if (transform == null) {
      transform = new Transform(fma, prime, prime.pow(root, 1L << (twos - log)), length, parts);
      if (log <= CACHED_TWOS) {
        cache.set(2 * log + parts - 1, transform);
      }
    }
    return transform;
  }
}
