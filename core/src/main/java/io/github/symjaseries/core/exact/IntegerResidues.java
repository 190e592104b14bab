package io.github.symjaseries.core.exact;

import io.github.symjaseries.core.exact.integer.Remainders;
import io.github.symjaseries.core.ntt.Modulus;
import io.github.symjaseries.core.work.Interrupts;
import io.github.symjaseries.core.work.Limits;
import io.github.symjaseries.core.work.Workers;
import java.math.BigInteger;
import java.util.Arrays;
import java.util.List;

/**
 * A vector of integers modulo transform primes. The long entries are reduced for a batch of primes
 * at once; the short ones are their own residues, but for the sign.
 */
final class IntegerResidues {
  /** Transform primes exceed 2^47. */
  private static final int SHORT_BITS = 47;

  /** A task reduces this many integers. */
  private static final int TASK_SIZE = 256;

  private final BigInteger[] values;
  private final long[] shortValues;
  private final int[] longIndices;
  private final int longestBits;

  /** For each prime of the batch, the residues of the long entries. */
  private long[][] batch = {};

  IntegerResidues(BigInteger[] values) {
    this.values = values;
    shortValues = new long[values.length];
    int[] indices = new int[values.length];
    int count = 0;
    int longest = 0;
    for (int k = 0; k < values.length; k++) {
      longest = Math.max(longest, values[k].bitLength());
      if (values[k].bitLength() <= SHORT_BITS) {
        shortValues[k] = values[k].longValue();
      } else {
        indices[count++] = k;
      }
    }
    longIndices = Arrays.copyOf(indices, count);
    longestBits = longest;
  }

  /** How many primes it would take to tell the longest entry. */
  int words() {
    return longestBits / SHORT_BITS;
  }

  /** Moves on to a batch of at most {@link Remainders#CAPACITY} primes. */
  void prepare(List<Modulus> primes) {
    if (longIndices.length == 0) {
      return;
    }
    Limits.requireMemory((double) Long.BYTES * primes.size() * longIndices.length, Images.SUBJECT);
    batch = new long[primes.size()][longIndices.length];
    Remainders remainders = new Remainders(primes, longestBits);
    Workers.forEach(
        Terms.multiples(TASK_SIZE, longIndices.length),
        task -> {
          int end = Math.min(longIndices.length, (task + 1) * TASK_SIZE);
          for (int i = task * TASK_SIZE; i < end; i++) {
            Interrupts.check();
            scatter(remainders.of(values[longIndices[i]]), i);
          }
        });
  }

  private void scatter(long[] residues, int i) {
    for (int j = 0; j < residues.length; j++) {
      batch[j][i] = residues[j];
    }
  }

  /** A new array of the residues modulo the prime with this place in the batch. */
  long[] modulo(Modulus prime, int place) {
    long[] residues = new long[shortValues.length];
    for (int k = 0; k < residues.length; k++) {
      residues[k] = prime.lift(shortValues[k]);
    }
    for (int i = 0; i < longIndices.length; i++) {
      residues[longIndices[i]] = batch[place][i];
    }
    return residues;
  }
}
