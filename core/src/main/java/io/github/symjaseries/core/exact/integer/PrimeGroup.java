package io.github.symjaseries.core.exact.integer;

import io.github.symjaseries.core.ntt.Modulus;
import java.math.BigInteger;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A few primes, and the limbs of their cofactors. */
final class PrimeGroup {
  private final List<Modulus> primes;
  private final BigInteger product;
  private final WideMatrix cofactors;
  private @Nullable Remainders remainders;

  PrimeGroup(List<Modulus> primes) {
    this.primes = List.copyOf(primes);
    BigInteger all = BigInteger.ONE;
    for (Modulus prime : primes) {
      all = all.multiply(BigInteger.valueOf(prime.value()));
    }
    product = all;
    long[] limbs = Limbs.of(product, primes.size() + 1);
    long[][] rows = new long[primes.size()][];
    for (int i = 0; i < rows.length; i++) {
      rows[i] = quotient(limbs, primes.get(i).value());
    }
    cofactors = new WideMatrix(rows);
  }

  /** An exact division, from the lowest limb up. The quotient has one limb fewer. */
  private static long[] quotient(long[] limbs, long odd) {
    long inverse = odd; // right modulo 2^3, and each of Newton's steps doubles that
    for (int bits = 3; bits < Limbs.BITS; bits *= 2) {
      inverse *= 2 - odd * inverse;
    }
    long[] quotient = new long[limbs.length - 1];
    long owed = 0;
    for (int i = 0; i < quotient.length; i++) {
      long rest = limbs[i] - owed;
      quotient[i] = (rest * inverse) & Limbs.MASK;
      long high = Math.multiplyHigh(quotient[i] << 8, odd << 8);
      owed = high - (rest >> Limbs.BITS);
    }
    return quotient;
  }

  int size() {
    return primes.size();
  }

  BigInteger product() {
    return product;
  }

  /** The residues of an integer. For one thread at a time. */
  long[] residues(BigInteger value) {
    if (remainders == null) {
      remainders = new Remainders(primes, value.bitLength());
    }
    return remainders.of(value);
  }

  /**
   * The limbs of the sum of {@code weights[from + i]} times the product of all primes but the i-th.
   */
  long[] combine(long[] weights, int from) {
    long[] low = new long[size()];
    double[] rough = new double[size()];
    cofactors.accumulate(weights, from, size(), low, rough);
    return carry(low, rough);
  }

  private static long[] carry(long[] low, double[] rough) {
    long[] limbs = new long[low.length + 1];
    long carry = 0;
    for (int i = 0; i < low.length; i++) {
      // The sum is high 2^64 + low[i], with low[i] signed.
      long high = (long) ((rough[i] - (double) low[i]) * 0x1p-64 + 0.5);
      limbs[i] = (low[i] & Limbs.MASK) + carry;
      carry = (high << (Long.SIZE - Limbs.BITS)) + (low[i] >> Limbs.BITS);
      carry += limbs[i] >> Limbs.BITS;
    }
    limbs[low.length] = carry;
    return limbs;
  }
}
