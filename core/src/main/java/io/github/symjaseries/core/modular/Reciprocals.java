package io.github.symjaseries.core.modular;

import io.github.symjaseries.core.ntt.Modulus;
import io.github.symjaseries.core.work.Interrupts;
import io.github.symjaseries.core.work.Workers;
import java.util.Arrays;

/** Divides by consecutive integers, with one inversion for many of them (Montgomery's trick). */
final class Reciprocals {
  /** Reciprocals of the integers below this are kept, which takes at most 8 MB. */
  private static final int CACHED = 1 << 20;

  /** Integers that share their inversions: few enough to stay in the cache. */
  private static final int BATCH = 4096;

  /** Interleaved running products, so that each need not wait for the one before. */
  private static final int CHAINS = 4;

  private final Modulus modulus;

  /** 1/k at k, and 1 at 0. */
  private volatile long[] table = {1};

  Reciprocals(Modulus modulus) {
    this.modulus = modulus;
  }

  /** Whether all the positive integers below n are units. */
  boolean existBelow(int n) {
    return n <= table.length || firstNonUnit(n) == n;
  }

  /** Throws unless all the positive integers below n are units. */
  void requireBelow(int n) {
    if (!existBelow(n)) {
      throw modulus.notInvertible(firstNonUnit(n));
    }
  }

  /** The least prime factor of the modulus, or n if that is less. */
  int firstNonUnit(int n) {
    long m = modulus.value();
    if (modulus.isPrime()) {
      return (int) Math.min(m, n);
    }
    for (int k = 2; k < n; k += 1 + (k & 1)) {
      if (m % k == 0) {
        return k;
      }
    }
    return n;
  }

  /** An array with 1 and then 1/k for every k below n. The caller must not change it. */
  long[] below(int n) {
    long[] known = table;
    if (known.length >= n) {
      return known;
    }
    long[] longer = Terms.slice(known, 0, n);
    for (int from = known.length; from < n; from += BATCH) {
      invert(from, Math.min(BATCH, n - from), longer, from);
    }
    if (n <= CACHED) {
      table = longer;
    }
    return longer;
  }

  /** Divides terms[k] by first + k, for k below the count. A divisor of 0 clears its term. */
  void divide(long[] terms, int count, long first) {
    long[] known = table;
    if ((first == 0 || first == 1) && known.length < first + count && count < CACHED) {
      known = below((int) first + count);
    }
    if (first == 0 && count > 0) {
      terms[0] = 0;
    }
    if (first >= 0 && first + count <= known.length) {
      multiply(terms, 0, count, known, (int) first);
      return;
    }
    long[] batch = new long[Math.min(count, BATCH)];
    for (int from = 0; from < count; from += BATCH) {
      int size = Math.min(BATCH, count - from);
      invert(first + from, size, batch, 0);
      multiply(terms, from, size, batch, 0);
    }
  }

  /** Checks the divisors below n, and keeps as many of their reciprocals as the bound allows. */
  void prepare(int n) {
    requireBelow(n);
    below(Math.min(n, CACHED));
  }

  private void multiply(long[] terms, int from, int count, long[] factors, int offset) {
    Workers.inHalves(
        count,
        (first, end) -> {
          for (int k = first; k < end; k++) {
            terms[from + k] = modulus.multiply(terms[from + k], factors[offset + k]);
          }
        });
  }

  private void invert(long first, int count, long[] target, int offset) {
    Interrupts.check();
    long[] running = new long[CHAINS];
    Arrays.fill(running, 1);
    for (int k = 0; k < count; k++) {
      target[offset + k] = running[k % CHAINS];
      running[k % CHAINS] = modulus.multiply(running[k % CHAINS], divisor(first + k));
    }
    if (!invertAll(running)) {
      long culprit = first;
      while (modulus.isUnit(divisor(culprit))) {
        culprit++;
      }
      throw modulus.notInvertible(culprit);
    }
    for (int k = count - 1; k >= 0; k--) {
      long inverse = modulus.multiply(target[offset + k], running[k % CHAINS]);
      target[offset + k] = first + k == 0 ? 0 : inverse;
      running[k % CHAINS] = modulus.multiply(running[k % CHAINS], divisor(first + k));
    }
  }

  private boolean invertAll(long[] values) {
    for (int i = 0; i < values.length; i++) {
      values[i] = modulus.inverseOrZero(values[i]);
      if (values[i] == 0) {
        return false;
      }
    }
    return true;
  }

  private long divisor(long k) {
    if (k > 0 && k < modulus.value()) {
      return k;
    }
    return k == 0 ? 1 : modulus.reduce(k);
  }
}
