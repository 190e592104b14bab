package io.github.symjaseries.core.exact.integer;

import io.github.symjaseries.core.ntt.Modulus;
import io.github.symjaseries.core.work.Interrupts;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;

/**
 * Lowest terms for a denominator whose primes are known: each of them divides one of the given
 * factors. Residues show which of them divide the numerator, and only those are divided out. Safe
 * from many threads.
 */
public final class Radical {
  /** Up to this length, a plain gcd costs no more than the residues. */
  public static final int PLAIN_BITS = 384;

  /** Products of short factors, each below 2^48. */
  private final List<Modulus> packs = new ArrayList<>();

  private final List<Remainders> tables = new ArrayList<>();
  private final BigInteger longFactors;

  /**
   * Prepares the residues.
   *
   * @param factors integers above 1
   * @param denominatorBits the length of the longest denominator to come
   */
  public Radical(Collection<BigInteger> factors, int denominatorBits) {
    BigInteger unpacked = BigInteger.ONE;
    long pack = 1;
    for (BigInteger factor : factors) {
      if (factor.bitLength() > Limbs.BITS) {
        unpacked = unpacked.multiply(factor);
      } else if (factor.longValue() > Limbs.MASK / pack) {
        packs.add(new Modulus(pack));
        pack = factor.longValue();
      } else {
        pack *= factor.longValue();
      }
    }
    if (pack > 1) {
      packs.add(new Modulus(pack));
    }
    longFactors = unpacked;
    for (int j = 0; j < packs.size(); j += Remainders.CAPACITY) {
      int to = Math.min(packs.size(), j + Remainders.CAPACITY);
      tables.add(new Remainders(packs.subList(j, to), denominatorBits));
    }
  }

  /** A numerator and a positive denominator over their greatest common divisor. */
  public Cofactors cofactors(BigInteger numerator, BigInteger denominator) {
    if (Math.min(Gcd.oddBits(numerator), Gcd.oddBits(denominator)) <= PLAIN_BITS) {
      return Gcd.cofactors(numerator, denominator);
    }
    int twos = Math.min(numerator.getLowestSetBit(), denominator.getLowestSetBit());
    Cofactors pair = Cofactors.whole(numerator, denominator).over(BigInteger.ONE.shiftLeft(twos));
    // From here on, every prime that still divides both members divides common.
    BigInteger common = commonPrimes(pair);
    if (common.bitLength() > PLAIN_BITS) {
      pair = pair.over(common);
      BigInteger twice = commonPrimes(pair);
      if (twice.bitLength() > Math.max(PLAIN_BITS, common.bitLength() / 3)) {
        // Most of the denominator cancels, which is where Euclid's algorithm is quick.
        return pair.over(Gcd.of(pair.first(), pair.second()));
      }
      common = twice;
    }
    while (!common.equals(BigInteger.ONE)) {
      Interrupts.check();
      pair = pair.over(common);
      common = Gcd.of(Gcd.of(pair.first(), common.multiply(common)), pair.second());
    }
    return pair;
  }

  /** A common divisor that every common prime divides. */
  private BigInteger commonPrimes(Cofactors pair) {
    BigInteger found = Gcd.of(pair.first(), longFactors);
    int j = 0;
    for (Remainders table : tables) {
      for (long residue : table.of(pair.first())) {
        long gcd = Gcd.of(residue, packs.get(j++).value());
        found = gcd == 1 ? found : found.multiply(BigInteger.valueOf(gcd));
      }
    }
    // Factors may share a prime, and then the product of the gcds need not divide the numerator.
    return Gcd.of(Gcd.of(found, pair.second()), pair.first());
  }
}
