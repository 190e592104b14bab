package io.github.symjaseries.core.exact;

import io.github.symjaseries.core.ring.Scalars;
import io.github.symjaseries.core.ring.SeriesRing;
import io.github.symjaseries.core.work.Interrupts;
import java.math.BigInteger;
import java.util.function.IntFunction;
import org.hipparchus.fraction.BigFraction;

/** Power series over the rational numbers. */
public final class RationalRing implements SeriesRing<RationalVector, BigFraction> {
  public static final RationalRing INSTANCE = new RationalRing();
  private static final Rationals Q = Rationals.INSTANCE;

  private RationalRing() {}

  @Override
  public Scalars<BigFraction> scalars() {
    return Q;
  }

  @Override
  public RationalVector vector(int n, IntFunction<BigFraction> term) {
    BigFraction[] terms = new BigFraction[n];
    for (int k = 0; k < n; k++) {
      Interrupts.check();
      terms[k] = term.apply(k);
    }
    return RationalVector.of(terms);
  }

  @Override
  public int length(RationalVector f) {
    return f.terms.length;
  }

  @Override
  public BigFraction get(RationalVector f, int k) {
    return k >= 0 && k < f.terms.length ? f.terms[k] : BigFraction.ZERO;
  }

  @Override
  public RationalVector slice(RationalVector f, int from, int n) {
    return vector(n, k -> get(f, from + k));
  }

  @Override
  public RationalVector add(RationalVector f, RationalVector g, int n) {
    return vector(n, k -> Q.add(get(f, k), get(g, k)));
  }

  @Override
  public RationalVector subtract(RationalVector f, RationalVector g, int n) {
    return vector(n, k -> Q.subtract(get(f, k), get(g, k)));
  }

  @Override
  public RationalVector scale(RationalVector f, BigFraction factor) {
    return vector(length(f), k -> Q.multiply(get(f, k), factor));
  }

  @Override
  public RationalVector timesIndex(RationalVector f, long first) {
    return vector(length(f), k -> Q.multiply(get(f, k), Q.of(first + k)));
  }

  @Override
  public RationalVector overIndex(RationalVector f, long first) {
    return vector(
        length(f), k -> first + k == 0 ? BigFraction.ZERO : Q.divide(get(f, k), Q.of(first + k)));
  }

  @Override
  public RationalVector timesFactorial(RationalVector f) {
    BigFraction[] factorial = {BigFraction.ONE};
    return vector(
        length(f),
        k -> {
          factorial[0] = Q.multiply(factorial[0], Q.of(Math.max(k, 1)));
          return Q.multiply(get(f, k), factorial[0]);
        });
  }

  @Override
  public RationalVector multiply(RationalVector f, RationalVector g, int n) {
    return vector(n, k -> term(f, g.terms, k, 0));
  }

  @Override
  public RationalVector divide(RationalVector f, RationalVector g, int n) {
    BigFraction[] q = new BigFraction[n];
    for (int k = 0; k < n; k++) {
      q[k] = Q.divide(Q.subtract(get(f, k), term(g, q, k, 1)), get(g, 0));
    }
    return RationalVector.of(q);
  }

  @Override
  public RationalVector inverse(RationalVector f, int n) {
    return divide(vector(1, k -> BigFraction.ONE), f, n);
  }

  @Override
  public RationalVector log(RationalVector f, int n) {
    return overIndex(divide(timesIndex(f, 0), f, n), 0);
  }

  @Override
  public RationalVector exp(RationalVector f, int n) {
    RationalVector d = timesIndex(f, 0);
    BigFraction[] g = new BigFraction[n];
    for (int k = 0; k < n; k++) {
      g[k] = k == 0 ? BigFraction.ONE : Q.divide(term(d, g, k, 1), Q.of(k));
    }
    return RationalVector.of(g);
  }

  @Override
  public RationalVector pow(RationalVector f, BigInteger exponent, int n) {
    Q.pow(get(f, 0), exponent);
    RationalVector base = exponent.signum() < 0 ? inverse(f, n) : f;
    RationalVector g = vector(n, k -> Q.of(k == 0 ? 1 : 0));
    for (int bit = exponent.abs().bitLength() - 1; bit >= 0; bit--) {
      g = multiply(g, g, n);
      g = exponent.abs().testBit(bit) ? multiply(g, base, n) : g;
    }
    return g;
  }

  @Override
  public RationalVector pow(RationalVector f, BigFraction exponent, int n) {
    return exp(scale(log(f, n), exponent), n);
  }

  @Override
  public RationalVector compose(RationalVector f, RationalVector g, int n) {
    RationalVector h = vector(n, k -> BigFraction.ZERO);
    for (int k = Math.min(n, length(f)) - 1; k >= 0; k--) {
      h = add(multiply(h, g, n), slice(f, k, 1), n);
    }
    return h;
  }

  @Override
  public RationalVector revert(RationalVector f, int n) {
    if (n < 2) {
      return vector(n, k -> BigFraction.ZERO);
    }
    RationalVector ratio = inverse(slice(f, 1, n), n);
    RationalVector[] power = {vector(1, k -> BigFraction.ONE)};
    return vector(
        n,
        k -> {
          if (k == 0) {
            return BigFraction.ZERO;
          }
          power[0] = multiply(power[0], ratio, n);
          return Q.divide(get(power[0], k - 1), Q.of(k));
        });
  }

  private BigFraction term(RationalVector f, BigFraction[] g, int k, int from) {
    Interrupts.check();
    BigFraction sum = BigFraction.ZERO;
    for (int i = Math.max(from, k - g.length + 1); i < Math.min(k + 1, length(f)); i++) {
      if (!isZero(f, i)) {
        sum = Q.add(sum, Q.multiply(get(f, i), g[k - i]));
      }
    }
    return sum;
  }
}
