package io.github.symjaseries.core.exact.integer;

import io.github.symjaseries.core.ntt.Modulus;
import io.github.symjaseries.core.work.Cutoff;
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
  public static final int PLAIN_BITS = Cutoff.of("plainGcdBits", 384);

  /** Products of short factors, each below 2^48. */
  private final List<Modulus> packs = new ArrayList<>();

  private final List<Remainders> tables = new ArrayList<>();
  private final BigInteger longFactors;

  /**
   * Prepares the residues.
   *
   * @param factors integers above 1
   * @param usualBits the length of the numerators to come; longer ones only take more time
   */
  public Radical(Collection<BigInteger> factors, int usualBits) {
    BigInteger unpacked = BigInteger.ONE;
    long pack = 1;
    for (BigInteger factor : factors) {
      Interrupts.check();
      if (factor.bitLength() > Limbs.BITS) {
        unpacked = Products.product(unpacked, factor);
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
      tables.add(new Remainders(packs.subList(j, to), usualBits));
    }
  }

  /** A numerator and a positive denominator over their greatest common divisor. */
  public Cofactors cofactors(BigInteger numerator, BigInteger denominator) {
    if (Math.min(Gcd.oddBits(numerator), Gcd.oddBits(denominator)) <= PLAIN_BITS) {
      return Gcd.cofactors(numerator, denominator);
    }
    int twos = Math.min(numerator.getLowestSetBit(), denominator.getLowestSetBit());
    Cofactors pair = Cofactors.whole(numerator, denominator).over(BigInteger.ONE.shiftLeft(twos));
    // Every prime that still divides both members divides the suspects.
    BigInteger suspects = factorsOf(pair.first());
    if (suspects.bitLength() > PLAIN_BITS) {
      int before = suspects.bitLength();
      pair = pair.overCommonPartOf(suspects);
      suspects = factorsOf(pair.first());
      if (suspects.bitLength() > Math.max(PLAIN_BITS, before / 3)) {
        // Most of the denominator cancels, which is where Euclid's algorithm is quick.
        return pair.over(Gcd.of(pair.first(), pair.second()));
      }
    }
    while (!suspects.equals(BigInteger.ONE)) {
      Interrupts.check();
      Cofactors next = pair.overCommonPartOf(suspects);
      BigInteger taken = Quotients.exact(next.divisor(), pair.divisor());
      pair = next;
      suspects = Gcd.of(pair.first(), Products.product(taken, taken));
    }
    return pair;
  }

  /** An odd number with every odd prime of the factors that divides the value. */
  private BigInteger factorsOf(BigInteger value) {
    BigInteger found = Gcd.of(value, longFactors);
    int j = 0;
    for (Remainders table : tables) {
      for (long residue : table.of(value)) {
        long gcd = Gcd.of(residue, packs.get(j++).value());
        found = gcd == 1 ? found : found.multiply(BigInteger.valueOf(gcd));
      }
    }
    return found.shiftRight(found.getLowestSetBit());
  }
}
