package io.github.symjaseries.core.exact.integer;

import io.github.symjaseries.core.ntt.Convolution;
import io.github.symjaseries.core.ntt.Convolver;
import io.github.symjaseries.core.ntt.Modulus;
import io.github.symjaseries.core.ntt.ProductSums;
import io.github.symjaseries.core.ntt.Spectrum;
import io.github.symjaseries.core.work.Cutoff;
import java.math.BigInteger;
import java.util.Arrays;
import java.util.List;

/**
 * A leaf of the Chinese remainder tree: some {@link PrimeGroup}s, and the spectra of their
 * cofactors, in blocks. The sum of each group's value times its cofactor then takes one short
 * transform for each group, and one back for each block. Safe from many threads.
 */
final class PrimeCluster {
  /** The digits of a group's value, which has one limb more than primes. */
  private static final int GROUP_DIGITS = Digits.PER_LIMB * (WideMatrix.SIDE + 1);

  /** The spectra grow with the square of this. 64 groups have fewer than 2^15 digits. */
  static final int MAX_GROUPS = Math.min(64, Cutoff.of("clusterGroups", 16));

  private static final int LENGTH = 1024;

  /** The product of a block and a group's value just fits a transform. */
  private static final int BLOCK = LENGTH - GROUP_DIGITS + 1;

  private final List<PrimeGroup> groups;
  private final BigInteger product;

  /** By group and then by block. A single group has none. */
  private final Spectrum[][] cofactors;

  /** The blocks of the longest cofactor. */
  private final int blocks;

  /** Only clusters of several groups need it, and most results have none. */
  private static final class Shared {
    static final Convolution CONVOLUTION =
        new Convolver(new Modulus(Digits.PRIME)).convolution(LENGTH, LENGTH, 1, 1);
  }

  PrimeCluster(List<PrimeGroup> groups) {
    this.groups = List.copyOf(groups);
    BigInteger[] before = new BigInteger[groups.size()];
    before[0] = BigInteger.ONE;
    for (int g = 1; g < before.length; g++) {
      before[g] = Products.product(before[g - 1], groups.get(g - 1).product());
    }
    cofactors = new Spectrum[groups.size() == 1 ? 0 : groups.size()][];
    BigInteger after = BigInteger.ONE;
    for (int g = groups.size() - 1; g >= 0; g--) {
      if (groups.size() > 1) {
        cofactors[g] = spectra(Digits.of(Products.product(before[g], after)));
      }
      after = Products.product(after, groups.get(g).product());
    }
    product = after;
    blocks = Arrays.stream(cofactors).mapToInt(spectra -> spectra.length).max().orElse(0);
  }

  private static Spectrum[] spectra(long[] digits) {
    Spectrum[] spectra = new Spectrum[(digits.length - 1) / BLOCK + 1];
    for (int b = 0; b < spectra.length; b++) {
      spectra[b] = Shared.CONVOLUTION.transform(digits, b * BLOCK, BLOCK);
    }
    return spectra;
  }

  BigInteger product() {
    return product;
  }

  /** The sum of {@code weights[from + i]} times the product of all primes but the i-th. */
  BigInteger combine(long[] weights, int from) {
    if (groups.size() == 1) {
      return Limbs.join(groups.get(0).combine(weights, from));
    }
    long[] block = new long[LENGTH];
    Spectrum[] values = new Spectrum[groups.size()];
    for (int g = 0; g < values.length; g++) {
      long[] limbs = groups.get(g).combine(weights, from + g * WideMatrix.SIDE);
      Digits.write(limbs, block);
      values[g] = Shared.CONVOLUTION.transform(block, 0, Digits.PER_LIMB * limbs.length);
    }
    // The sum is below the product times the count of primes, which is one digit more.
    long[] terms = new long[product.bitLength() / Digits.BITS + 2];
    for (int b = 0; b < blocks; b++) {
      addBlock(values, b, block, terms);
    }
    for (Spectrum value : values) {
      value.release();
    }
    return Digits.join(1, terms);
  }

  private void addBlock(Spectrum[] values, int b, long[] block, long[] terms) {
    Spectrum sum = Shared.CONVOLUTION.zero();
    ProductSums products = new ProductSums();
    for (int g = 0; g < values.length; g++) {
      if (b < cofactors[g].length) {
        products.add(sum, values[g], cofactors[g][b]);
      }
    }
    products.run();
    int count = Math.min(LENGTH, terms.length - b * BLOCK);
    sum.extract(0, count, block, 0);
    add(block, count, terms, b * BLOCK);
  }

  /** In a method of its own, this loop does not make the JIT compiler compile its caller twice. */
  private static void add(long[] block, int count, long[] terms, int offset) {
    for (int i = 0; i < count; i++) {
      terms[offset + i] += block[i];
    }
  }
}
