package io.github.symjaseries.core.exact;

import io.github.symjaseries.core.error.NotInvertibleException;
import io.github.symjaseries.core.exact.integer.Remainders;
import io.github.symjaseries.core.modular.ModularRing;
import io.github.symjaseries.core.modular.Tuning;
import io.github.symjaseries.core.ntt.Modulus;
import io.github.symjaseries.core.work.Cutoff;
import io.github.symjaseries.core.work.Interrupts;
import io.github.symjaseries.core.work.Limits;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * A result modulo a growing list of primes. Each image is kept in pages, and only from the terms
 * that are still to be recovered.
 */
final class Images {
  static final String SUBJECT = "the exact result, as residues modulo primes,";

  private static final int PAGE = 512;
  private static final int LEAST_BATCH = 4;

  /** Shorter images are not worth a second thread. */
  private static final int PARALLEL_LENGTH = Cutoff.of("parallelImage", 128);

  private static final long[] RELEASED = {};

  private final int n;
  private final Problem.Image image;
  private final List<FractionResidues> inputs = new ArrayList<>();
  private final PrimeSupply supply;
  private final List<Modulus> primes = new ArrayList<>();
  private final List<long[][]> pages = new ArrayList<>();

  /** The primes for which the inputs are prepared, and how many of them have been tried. */
  private final List<Modulus> batch = new ArrayList<>();

  /** Each batch reads the inputs anew, and a result is seldom shorter than they are. */
  private final int leastBatch;

  private int tried;
  private int firstPage;

  Images(Problem problem, int n) {
    this.n = n;
    image = problem.image();
    problem.inputs().forEach(input -> inputs.add(new FractionResidues(input)));
    leastBatch = inputs.stream().mapToInt(FractionResidues::words).reduce(LEAST_BATCH, Math::max);
    supply = new PrimeSupply(n);
  }

  /** Adds images until there are this many, and returns their primes. */
  List<Modulus> extend(int count) {
    double terms = n - (double) firstPage * PAGE;
    Limits.requireMemory(Long.BYTES * terms * (count - primes.size()), SUBJECT);
    while (primes.size() < count) {
      if (tried == batch.size()) {
        prepareBatch(Math.min(Remainders.CAPACITY, Math.max(leastBatch, count)));
      }
      long[][][] found = new long[Math.min(count - primes.size(), batch.size() - tried)][][];
      MultiModular.forEach(found.length, n >= PARALLEL_LENGTH, i -> found[i] = paged(tried + i));
      for (long[][] paged : found) {
        if (paged.length > 0) {
          primes.add(batch.get(tried));
          pages.add(paged);
        }
        tried++;
      }
    }
    return primes;
  }

  private void prepareBatch(int size) {
    batch.clear();
    tried = 0;
    while (batch.size() < size) {
      Interrupts.check();
      batch.add(supply.next());
    }
    inputs.forEach(input -> input.prepare(batch));
  }

  /** The image modulo a prime of the batch, or no pages if that prime divides a denominator. */
  private long[][] paged(int place) {
    Modulus prime = batch.get(place);
    long[] result;
    try {
      long[][] residues = new long[inputs.size()][];
      for (int i = 0; i < residues.length; i++) {
        residues[i] = inputs.get(i).modulo(prime, place);
      }
      // A ring of its own, so that these primes do not push a caller's modulus out of the cache.
      result = image.of(new ModularRing(prime.value(), Tuning.DEFAULT), residues);
    } catch (NotInvertibleException e) {
      return new long[0][];
    }
    long[][] paged = new long[Terms.multiples(PAGE, n)][];
    for (int page = firstPage; page < paged.length; page++) {
      paged[page] = Arrays.copyOfRange(result, page * PAGE, Math.min(n, (page + 1) * PAGE));
    }
    return paged;
  }

  /** A new array of the residues of term k. */
  long[] residues(int k) {
    long[] residues = new long[pages.size()];
    for (int j = 0; j < residues.length; j++) {
      residues[j] = pages.get(j)[k / PAGE][k % PAGE];
    }
    return residues;
  }

  /** Forgets the terms below k. */
  void release(int k) {
    for (; firstPage < k / PAGE; firstPage++) {
      for (long[][] paged : pages) {
        paged[firstPage] = RELEASED;
      }
    }
  }
}
