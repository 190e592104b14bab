package io.github.symjaseries.core.modular;

import io.github.symjaseries.core.ntt.Convolution;
import io.github.symjaseries.core.ntt.Convolver;
import io.github.symjaseries.core.ntt.Modulus;
import io.github.symjaseries.core.ring.Scalars;
import io.github.symjaseries.core.ring.SeriesRing;
import io.github.symjaseries.core.work.Workers;
import java.math.BigInteger;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.IntFunction;
import org.hipparchus.fraction.BigFraction;

/** Power series modulo m, for 2 &lt;= m &lt; 2^63, as arrays of residues in 0..m-1. */
public final class ModularRing implements SeriesRing<long[], Long> {
  /** The rings used last are kept, each with up to 12 MB of tables. */
  private static final int CACHED_RINGS = 4;

  private static final Map<Long, ModularRing> RECENT = new LinkedHashMap<>(16, 0.75f, true);

  private final Modulus modulus;
  private final Convolver convolver;
  private final Reciprocals reciprocals;
  private final Tuning tuning;
  private final Residues residues;
  private final int shortLength;

  /** A ring with its own tables and cutoffs. */
  public ModularRing(long m, Tuning tuning) {
    this.tuning = tuning;
    modulus = new Modulus(m);
    convolver = new Convolver(modulus);
    reciprocals = new Reciprocals(modulus);
    residues = new Residues(modulus);
    shortLength =
        Math.max(
            Convolver.MIN_LENGTH / 2, tuning.recurrenceProducts() / Dot.costOfProduct(modulus));
  }

  /** The ring modulo m. */
  public static ModularRing of(long m) {
    synchronized (RECENT) {
      ModularRing ring = RECENT.get(m);
      if (ring == null) {
        ring = new ModularRing(m, Tuning.DEFAULT);
        RECENT.put(m, ring);
        if (RECENT.size() > CACHED_RINGS) {
          RECENT.remove(RECENT.keySet().iterator().next());
        }
      }
      return ring;
    }
  }

  public Modulus modulus() {
    return modulus;
  }

  Reciprocals reciprocals() {
    return reciprocals;
  }

  Tuning tuning() {
    return tuning;
  }

  /** In how many parts, each for a thread, a convolution of this length works. */
  int parts(int length) {
    return length >= 2 * tuning.parallelBlock()
            && length > Convolver.MIN_LENGTH
            && Workers.threads() > 1
        ? 2
        : 1;
  }

  /** See {@link Convolver#convolution}. */
  Convolution convolution(int length, long summands, int spectra) {
    return convolver.convolution(length, summands, spectra, parts(length));
  }

  /** The schoolbook products, for each of n terms, that cost as much as a blockwise algorithm. */
  int recurrenceProducts(BlockCost cost, int n) {
    int length = Blocks.ceilingPowerOfTwo(Math.max(n / 8, Convolver.MIN_LENGTH));
    double inverses = cost.inInverses() * convolver.primeCount(length, n + 1L);
    return (int) (tuning.recurrenceProducts() * inverses / Dot.costOfProduct(modulus));
  }

  /** Whether n terms are so few that any recurrence gives them sooner than blocks. */
  boolean isShort(int n) {
    return n <= shortLength;
  }

  /** Whether a recurrence that applies each of these polynomials gives n terms sooner. */
  boolean prefersRecurrence(BlockCost cost, int n, long[]... stencils) {
    if (isShort(n)) {
      return true;
    }
    long budget = (long) recurrenceProducts(cost, n) * n;
    if (budget >= (long) stencils.length * n * n / 2) {
      return true;
    }
    for (long[] f : stencils) {
      budget -= Stencil.products(f, n, budget);
    }
    return budget >= 0;
  }

  @Override
  public Scalars<Long> scalars() {
    return residues;
  }

  @Override
  public long[] vector(int n, IntFunction<Long> term) {
    long[] f = Terms.zeros(n);
    for (int k = 0; k < n; k++) {
      f[k] = term.apply(k);
    }
    return f;
  }

  @Override
  public int length(long[] f) {
    return f.length;
  }

  @Override
  public Long get(long[] f, int k) {
    return Terms.at(f, k);
  }

  @Override
  public boolean isZero(long[] f, int k) {
    return Terms.at(f, k) == 0;
  }

  @Override
  public long[] slice(long[] f, int from, int n) {
    return from == 0 && n == f.length ? f : Terms.slice(f, from, n);
  }

  @Override
  public long[] stretch(long[] f, int step, int n) {
    return Terms.stretch(f, step, n);
  }

  @Override
  public long[] sample(long[] f, int from, int step, int n) {
    long[] g = Terms.zeros(n);
    for (int k = 0; k < n; k++) {
      g[k] = Terms.at(f, from + k * step);
    }
    return g;
  }

  @Override
  public long[] add(long[] f, long[] g, int n) {
    return Terms.add(modulus, f, g, n);
  }

  @Override
  public long[] subtract(long[] f, long[] g, int n) {
    return Terms.subtract(modulus, f, g, n);
  }

  @Override
  public long[] scale(long[] f, Long factor) {
    return Terms.scale(modulus, f, factor);
  }

  @Override
  public long[] timesIndex(long[] f, long first) {
    return Terms.weighted(modulus, f, f.length, modulus.reduce(first), 1);
  }

  @Override
  public long[] overIndex(long[] f, long first) {
    long[] g = Terms.slice(f, 0, f.length);
    reciprocals.divide(g, g.length, first);
    return g;
  }

  @Override
  public long[] timesFactorial(long[] f) {
    long[] g = Terms.slice(f, 0, f.length);
    long factorial = 1;
    for (int k = 1; k < f.length; k++) {
      factorial = modulus.multiply(factorial, modulus.reduce(k));
      g[k] = modulus.multiply(f[k], factorial);
    }
    return g;
  }

  @Override
  public long[] multiply(long[] f, long[] g, int n) {
    return Product.of(this, f, g, n);
  }

  @Override
  public long[] divide(long[] f, long[] g, int n) {
    return Division.of(this, f, g, n);
  }

  @Override
  public long[] inverse(long[] f, int n) {
    return Inverse.of(this, f, n);
  }

  /** The integral of f'/f. */
  @Override
  public long[] log(long[] f, int n) {
    if (Terms.length(f, n) <= 1) {
      return Terms.zeros(n);
    }
    reciprocals.prepare(n);
    long[] g = Terms.zeros(n);
    Terms.writeDerivative(modulus, 1, f, 0, n, g, 0);
    Division.inPlace(this, g, f);
    reciprocals.divide(g, n, 0);
    return g;
  }

  @Override
  public long[] exp(long[] f, int n) {
    return Terms.length(f, n) == 0 ? Terms.one(n) : LinearEquation.exp(this, 1, f, n);
  }

  @Override
  public long[] pow(long[] f, BigInteger exponent, int n) {
    return Power.of(this, f, exponent, n);
  }

  @Override
  public long[] pow(long[] f, BigFraction exponent, int n) {
    return Power.of(this, f, exponent, n);
  }

  @Override
  public long[] compose(long[] f, long[] g, int n) {
    return Composition.of(this, f, g, n);
  }

  @Override
  public long[] revert(long[] f, int n) {
    return Reversion.of(this, f, n);
  }
}
