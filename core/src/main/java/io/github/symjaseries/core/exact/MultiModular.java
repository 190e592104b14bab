package io.github.symjaseries.core.exact;

import io.github.symjaseries.core.exact.bound.Bounds;
import io.github.symjaseries.core.exact.bound.Steps;
import io.github.symjaseries.core.exact.integer.ChineseRemainder;
import io.github.symjaseries.core.exact.integer.Cofactors;
import io.github.symjaseries.core.exact.integer.Gcd;
import io.github.symjaseries.core.exact.integer.Products;
import io.github.symjaseries.core.exact.integer.Radical;
import io.github.symjaseries.core.work.Cutoff;
import io.github.symjaseries.core.work.Interrupts;
import io.github.symjaseries.core.work.Workers;
import java.math.BigInteger;
import java.util.function.BiFunction;
import java.util.function.IntConsumer;
import org.hipparchus.fraction.BigFraction;

/**
 * Any operation over Q, from its images modulo primes. The terms are recovered block by block, each
 * block from only as many primes as its own bound asks for.
 *
 * <p>Proof. The {@link Bounds} give D_k with D_k h_k an integer. No prime in use divides a
 * denominator of the inputs or an index, so that integer's residues are D_k times the images. A
 * block is accepted only if D_k 2^B is within the capacity of the primes, where B is the bound on
 * log2 |h_k| that follows from the earlier blocks and from the sizes of the block's own candidates.
 * Suppose that the candidates before k are the true terms. Then B does bound h_k, so its candidate
 * is the true term too. By induction all are.
 *
 * <p>The cost is one image for each 48 bits of the longest numerator, and about one product of that
 * length for each term.
 */
final class MultiModular {
  /** A trial run is at least this many times shorter than the real one. */
  private static final int PILOT_RATIO = 8;

  /** A transform prime has more bits than this. */
  private static final double PRIME_BITS = 47.9;

  /** The list of primes grows by at least this share, since each change rebuilds tables. */
  private static final double PRIME_GROWTH = 1.0 / 32;

  /** Added to the guess at a block's size, so that few blocks are recovered twice. */
  private static final int SPARE_BITS = 16;

  /** With fewer primes, a block is not worth a second thread. */
  private static final int PARALLEL_PRIMES = Cutoff.of("parallelPrimes", 48);

  private final Bounds bounds;
  private final Images images;
  private final ChineseRemainder remainder = new ChineseRemainder();

  /** How much the last block's own terms added to its bound. */
  private double rise;

  /** The length of the last block's longest denominator, in lowest terms. */
  private int denominatorBits = Integer.MAX_VALUE;

  private MultiModular(Problem problem, int n) {
    bounds = problem.bounds();
    images = new Images(problem, n);
  }

  /**
   * The first n &gt;= 1 terms. Shorter runs come first, so that a result that cannot fit is refused
   * before any long image is computed.
   */
  static BigFraction[] solve(Problem.Family family, int n, Cutoffs cutoffs) {
    for (long pilot = cutoffs.pilotLength(); pilot <= n / PILOT_RATIO; pilot *= 2 * PILOT_RATIO) {
      run(family, (int) pilot, n, cutoffs);
    }
    return run(family, n, n, cutoffs);
  }

  private static BigFraction[] run(Problem.Family family, int n, int wanted, Cutoffs cutoffs) {
    int width = cutoffs.width(n);
    BigFraction[] h = Terms.zeros(n);
    MultiModular run = new MultiModular(family.of(n, width), n);
    Forecast forecast = new Forecast(wanted);
    for (int from = 0; from < n; from += width) {
      Cofactors[] block = run.block(from, Math.min(n, from + width));
      for (int t = 0; t < block.length; t++) {
        h[from + t] = Fractions.of(block[t]);
        forecast.add(h[from + t]);
      }
    }
    return h;
  }

  private Cofactors[] block(int from, int to) {
    BigInteger[] steps = bounds.denominators(from, to);
    BigInteger[] denominators = steps.clone();
    for (int t = 1; t < steps.length; t++) {
      Interrupts.check();
      denominators[t] = Products.product(denominators[t - 1], steps[t]);
    }
    BigInteger[] numerators = provenNumerators(from, steps, denominators);
    Cofactors[] terms = lowestTerms(numerators, denominators);
    bounds.learn(from, terms);
    images.release(to);
    return terms;
  }

  /** Where the last block's denominators cancelled all but a little, Euclid's steps are few. */
  private Cofactors[] lowestTerms(BigInteger[] numerators, BigInteger[] denominators) {
    BiFunction<BigInteger, BigInteger, Cofactors> cancel =
        denominatorBits <= Radical.PLAIN_BITS
            ? Gcd::cofactors
            : new Radical(bounds.factors(), denominators[denominators.length - 1].bitLength())
                ::cofactors;
    Cofactors[] terms = new Cofactors[numerators.length];
    forEachTerm(terms.length, t -> terms[t] = cancel.apply(numerators[t], denominators[t]));
    denominatorBits = 0;
    for (Cofactors term : terms) {
      denominatorBits = Math.max(denominatorBits, term.second().bitLength());
    }
    return terms;
  }

  /** Guesses how many primes the block needs, and doubles the guess's margin until it is proven. */
  private BigInteger[] provenNumerators(int from, BigInteger[] steps, BigInteger[] denominators) {
    int to = from + steps.length;
    int scale = denominators[steps.length - 1].bitLength();
    double least = Math.max(0, scale + bounds.magnitude(from, to, Double.NEGATIVE_INFINITY));
    for (double margin = rise + SPARE_BITS; ; margin = 2 * rise) {
      provide(least + margin);
      BigInteger[] candidates = candidates(from, steps);
      double largest = Double.NEGATIVE_INFINITY;
      for (int t = 0; t < candidates.length; t++) {
        largest = Math.max(largest, Bounds.magnitude(candidates[t], denominators[t]));
      }
      double needed = Math.max(0, scale + bounds.magnitude(from, to, largest));
      rise = needed - least;
      if (needed <= remainder.capacity()) {
        return candidates;
      }
    }
  }

  private void provide(double bits) {
    Steps.requireBits(bits);
    while (remainder.capacity() < bits) {
      double missing = Math.ceil((bits - remainder.capacity()) / PRIME_BITS);
      int more = (int) Math.max(missing, PRIME_GROWTH * remainder.size());
      remainder.extend(images.extend(remainder.size() + more));
    }
  }

  private BigInteger[] candidates(int from, BigInteger[] steps) {
    long[][] scales = new long[steps.length][];
    scales[0] = remainder.weighted(steps[0]);
    for (int t = 1; t < steps.length; t++) {
      scales[t] = remainder.times(scales[t - 1], steps[t]);
    }
    BigInteger[] candidates = new BigInteger[steps.length];
    forEachTerm(
        steps.length, t -> candidates[t] = remainder.combine(images.residues(from + t), scales[t]));
    return candidates;
  }

  private void forEachTerm(int count, IntConsumer task) {
    forEach(count, remainder.size() >= PARALLEL_PRIMES, task);
  }

  /** Runs tasks, on the workers if they are long enough to pay for the hand-over. */
  static void forEach(int count, boolean parallel, IntConsumer task) {
    if (parallel) {
      Workers.forEach(count, task);
    } else {
      for (int i = 0; i < count; i++) {
        Interrupts.check();
        task.accept(i);
      }
    }
  }
}
