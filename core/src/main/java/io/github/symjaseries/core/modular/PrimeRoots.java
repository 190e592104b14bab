package io.github.symjaseries.core.modular;

import io.github.symjaseries.core.work.Interrupts;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;

/**
 * All solutions of x^d = a for a unit a modulo a prime p, after Adleman, Manders and Miller.
 *
 * <p>Write p - 1 = A B, where A holds the primes that divide d. The power a^(1/d mod B) is a root
 * up to an error in the subgroup of order A. That order is smooth, so a discrete logarithm removes
 * the error. There are gcd(d, p - 1) roots or none.
 */
final class PrimeRoots {
  private final BigInteger p;

  /** The prime factors of A, each as often as it divides A. */
  private final List<BigInteger> primes = new ArrayList<>();

  /** A, and an element of that order. */
  private final BigInteger order;

  private final BigInteger generator;

  private PrimeRoots(BigInteger p, BigInteger count) {
    this.p = p;
    BigInteger units = p.subtract(BigInteger.ONE);
    Set<BigInteger> distinct = Factorization.of(count).keySet();
    for (BigInteger q : distinct) {
      primes.addAll(Collections.nCopies(Factorization.valuation(units, q), q));
    }
    order = primes.stream().reduce(BigInteger.ONE, BigInteger::multiply);
    generator =
        Stream.iterate(BigInteger.ONE, BigInteger.ONE::add)
            .filter(c -> distinct.stream().noneMatch(q -> isPower(c, q, p)))
            .findFirst()
            .orElseThrow()
            .modPow(units.divide(order), p);
  }

  static List<BigInteger> all(BigInteger a, int degree, BigInteger p) {
    BigInteger d = BigInteger.valueOf(degree);
    BigInteger count = d.gcd(p.subtract(BigInteger.ONE));
    if (!isPower(a, count, p)) {
      return List.of();
    }
    ModularRoots.requireFew(count.longValue());
    return new PrimeRoots(p, count).roots(a, d, count);
  }

  /** Euler's criterion, for a divisor k of p - 1. */
  private static boolean isPower(BigInteger a, BigInteger k, BigInteger p) {
    Interrupts.check();
    return a.modPow(p.subtract(BigInteger.ONE).divide(k), p).equals(BigInteger.ONE);
  }

  private List<BigInteger> roots(BigInteger a, BigInteger d, BigInteger count) {
    BigInteger guess = a.modPow(d.modInverse(p.subtract(BigInteger.ONE).divide(order)), p);
    BigInteger error = a.multiply(guess.modPow(d.negate(), p)).mod(p);
    BigInteger period = order.divide(count);
    BigInteger shift = log(error).divide(count).multiply(d.divide(count).modInverse(period));
    BigInteger first = guess.multiply(generator.modPow(shift, p)).mod(p);
    BigInteger unity = generator.modPow(period, p);
    return Stream.iterate(first, x -> x.multiply(unity).mod(p)).limit(count.longValue()).toList();
  }

  /** The logarithm to the base of the generator, one digit for each prime (Pohlig and Hellman). */
  private BigInteger log(BigInteger element) {
    BigInteger log = BigInteger.ZERO;
    BigInteger place = BigInteger.ONE;
    for (BigInteger q : primes) {
      BigInteger rest = element.multiply(generator.modPow(log.negate(), p));
      BigInteger target = rest.modPow(order.divide(place.multiply(q)), p);
      BigInteger unity = generator.modPow(order.divide(q), p);
      for (BigInteger x = BigInteger.ONE; !x.equals(target); x = x.multiply(unity).mod(p)) {
        Interrupts.check();
        log = log.add(place);
      }
      place = place.multiply(q);
    }
    return log;
  }
}
