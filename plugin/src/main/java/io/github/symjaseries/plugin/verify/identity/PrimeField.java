package io.github.symjaseries.plugin.verify.identity;

import io.github.symjaseries.core.work.Interrupts;
import java.math.BigInteger;
import java.util.Arrays;

/**
 * Products of polynomials modulo one odd prime below 2^62, by the textbook radix-2 transform on
 * Montgomery's integers. It is plain on purpose: it has nothing in common with the transform whose
 * results it checks.
 */
final class PrimeField {
  private static final int BUTTERFLIES_BETWEEN_POLLS = 1 << 16;

  private final long p;

  /** 1/p modulo 2^64. */
  private final long reciprocal;

  /** 2^128 modulo p. */
  private final long radixSquared;

  /** A root of unity of the largest order 2^s, in Montgomery's form. */
  private final long root;

  PrimeField(long p) {
    BigInteger prime = BigInteger.valueOf(p);
    this.p = p;
    this.reciprocal = prime.modInverse(BigInteger.ONE.shiftLeft(Long.SIZE)).longValue();
    this.radixSquared = BigInteger.ONE.shiftLeft(2 * Long.SIZE).mod(prime).longValue();
    long nonSquare = 2;
    while (pow(enter(nonSquare), (p - 1) / 2) == enter(1)) {
      nonSquare++;
    }
    this.root = pow(enter(nonSquare), (p - 1) / maxLength());
  }

  long prime() {
    return p;
  }

  /** The most terms that a product may have. */
  long maxLength() {
    return Long.lowestOneBit(p - 1);
  }

  /** a b / 2^64, for any a from 0 up and a residue b. */
  private long reduce(long a, long b) {
    long difference = Math.multiplyHigh(a, b) - Math.multiplyHigh(a * b * reciprocal, p);
    return normalize(difference + ((difference >> (Long.SIZE - 1)) & p) - p);
  }

  /** The residue of a number from -p up to p - 1. */
  private long normalize(long a) {
    return a + ((a >> (Long.SIZE - 1)) & p);
  }

  private long enter(long a) {
    return reduce(a, radixSquared);
  }

  /** a b, for any a from 0 up and a residue b. */
  long multiply(long a, long b) {
    return reduce(enter(a), b);
  }

  private long pow(long base, long exponent) {
    long power = enter(1);
    for (long bit = Long.highestOneBit(exponent); bit > 0; bit >>= 1) {
      power = reduce(power, power);
      power = (exponent & bit) == 0 ? power : reduce(power, base);
    }
    return power;
  }

  /** The first n terms of the product of two polynomials with terms from 0 up. */
  long[] multiply(long[] f, long[] g, int n) {
    int length = Math.max(2, Integer.highestOneBit(f.length + g.length - 2) << 1);
    long[] roots = roots(length);
    long[] a = values(f, roots);
    long[] b = values(g, roots);
    for (int k = 0; k < length; k++) {
      a[k] = reduce(a[k], b[k]);
    }
    merge(a, 0, length, roots);
    // The same roots both ways give the terms times the length, in the order 0, -1, -2, ...
    long scale = p - (p - 1) / length;
    long[] product = new long[n];
    Arrays.setAll(product, k -> reduce(a[-k & (length - 1)], scale));
    return product;
  }

  /** Entry h + j is w^j for the root w of order 2h, where h is a power of two and j is below h. */
  private long[] roots(int length) {
    long[] roots = new long[length];
    long step = pow(root, maxLength() / length);
    roots[length / 2] = enter(1);
    for (int k = length / 2 + 1; k < length; k++) {
      roots[k] = reduce(roots[k - 1], step);
    }
    for (int k = length / 2 - 1; k > 0; k--) {
      roots[k] = roots[2 * k];
    }
    return roots;
  }

  private long[] values(long[] f, long[] roots) {
    long[] a = new long[roots.length];
    for (int k = 0; k < f.length; k++) {
      a[k] = enter(f[k]);
    }
    split(a, 0, a.length, roots);
    return a;
  }

  /** From terms to values, which come in bit-reversed order. */
  private void split(long[] a, int from, int length, long[] roots) {
    int half = length / 2;
    poll(half);
    for (int j = 0; j < half; j++) {
      long u = a[from + j];
      long v = a[from + half + j];
      a[from + j] = normalize(u + v - p);
      a[from + half + j] = reduce(u - v + p, roots[half + j]);
    }
    if (half > 1) {
      split(a, from, half, roots);
      split(a, from + half, half, roots);
    }
  }

  /** The same transform from bit-reversed order to the natural one. */
  private void merge(long[] a, int from, int length, long[] roots) {
    int half = length / 2;
    if (half > 1) {
      merge(a, from, half, roots);
      merge(a, from + half, half, roots);
    }
    poll(half);
    for (int j = 0; j < half; j++) {
      long u = a[from + j];
      long v = reduce(a[from + half + j], roots[half + j]);
      a[from + j] = normalize(u + v - p);
      a[from + half + j] = normalize(u - v);
    }
  }

  private static void poll(int butterflies) {
    if (butterflies >= BUTTERFLIES_BETWEEN_POLLS) {
      Interrupts.check();
    }
  }
}
