package io.github.symjaseries.core.modular;

import io.github.symjaseries.core.ntt.Modulus;
import io.github.symjaseries.core.ring.Scalars;
import io.github.symjaseries.core.ring.SeriesRing;
import io.github.symjaseries.core.work.Interrupts;
import io.github.symjaseries.core.work.Limits;
import java.math.BigInteger;
import java.util.function.IntFunction;
import org.hipparchus.fraction.BigFraction;

/** Power series modulo m, for 2 &lt;= m &lt; 2^63, as arrays of residues in 0..m-1. */
public final class ModularRing implements SeriesRing<long[], Long> {
  private final Modulus modulus;

  private ModularRing(long m) {
    modulus = new Modulus(m);
  }

  /** The ring modulo m. */
  public static ModularRing of(long m) {
    return new ModularRing(m);
  }

  public Modulus modulus() {
    return modulus;
  }

  @Override
  public Scalars<Long> scalars() {
    return new Residues(modulus);
  }

  @Override
  public long[] vector(int n, IntFunction<Long> term) {
    Limits.requireMemory(8.0 * n, "the series");
    long[] f = new long[n];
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
    return k >= 0 && k < f.length ? f[k] : 0;
  }

  @Override
  public long[] slice(long[] f, int from, int n) {
    return vector(n, k -> get(f, from + k));
  }

  @Override
  public long[] add(long[] f, long[] g, int n) {
    return vector(n, k -> modulus.add(get(f, k), get(g, k)));
  }

  @Override
  public long[] subtract(long[] f, long[] g, int n) {
    return vector(n, k -> modulus.subtract(get(f, k), get(g, k)));
  }

  @Override
  public long[] scale(long[] f, Long factor) {
    return vector(f.length, k -> modulus.multiply(f[k], factor));
  }

  @Override
  public long[] timesIndex(long[] f, long first) {
    return vector(f.length, k -> modulus.multiply(f[k], modulus.reduce(first + k)));
  }

  @Override
  public long[] overIndex(long[] f, long first) {
    return vector(f.length, k -> first + k == 0 ? 0 : over(f[k], first + k));
  }

  private long over(long a, long k) {
    return modulus.multiply(a, modulus.inverse(modulus.reduce(k)));
  }

  @Override
  public long[] timesFactorial(long[] f) {
    long[] g = f.clone();
    long factorial = 1;
    for (int k = 1; k < f.length; k++) {
      factorial = modulus.multiply(factorial, modulus.reduce(k));
      g[k] = modulus.multiply(f[k], factorial);
    }
    return g;
  }

  @Override
  public long[] multiply(long[] f, long[] g, int n) {
    return vector(n, k -> term(f, g, k, 0));
  }

  private long term(long[] f, long[] g, int k, int from) {
    Interrupts.check();
    return Dot.of(modulus, f, g, k, Math.max(from, k - g.length + 1), Math.min(k + 1, f.length));
  }

  @Override
  public long[] divide(long[] f, long[] g, int n) {
    long unit = modulus.inverse(get(g, 0));
    long[] q = new long[n];
    for (int k = 0; k < n; k++) {
      q[k] = modulus.multiply(unit, modulus.subtract(get(f, k), term(g, q, k, 1)));
    }
    return q;
  }

  @Override
  public long[] inverse(long[] f, int n) {
    return divide(new long[] {1}, f, n);
  }

  @Override
  public long[] log(long[] f, int n) {
    return overIndex(divide(timesIndex(f, 0), f, n), 0);
  }

  @Override
  public long[] exp(long[] f, int n) {
    long[] d = timesIndex(f, 0);
    long[] g = new long[n];
    for (int k = 0; k < n; k++) {
      g[k] = k == 0 ? 1 : over(term(d, g, k, 1), k);
    }
    return g;
  }

  @Override
  public long[] pow(long[] f, BigInteger exponent, int n) {
    long[] base = exponent.signum() < 0 ? inverse(f, n) : f;
    long[] g = slice(new long[] {1}, 0, n);
    for (int bit = exponent.abs().bitLength() - 1; bit >= 0; bit--) {
      g = multiply(g, g, n);
      g = exponent.abs().testBit(bit) ? multiply(g, base, n) : g;
    }
    return g;
  }

  @Override
  public long[] pow(long[] f, BigFraction exponent, int n) {
    return exp(scale(log(f, n), scalars().of(exponent)), n);
  }

  @Override
  public long[] compose(long[] f, long[] g, int n) {
    long[] h = new long[n];
    for (int k = Math.min(n, f.length) - 1; k >= 0; k--) {
      h = multiply(h, g, n);
      h[0] = f[k];
    }
    return h;
  }

  @Override
  public long[] revert(long[] f, int n) {
    long[] g = slice(new long[] {0, modulus.inverse(get(f, 1))}, 0, Math.min(n, 2));
    while (g.length < n) {
      int next = Math.min(n, 2 * g.length);
      long[] error = subtract(compose(f, g, next), new long[] {0, 1}, next);
      long[] slope = compose(slice(timesIndex(f, 0), 1, next), g, next);
      g = subtract(g, divide(error, slope, next), next);
    }
    return g;
  }
}
