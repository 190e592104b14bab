package io.github.symjaseries.core.exact;

import static io.github.symjaseries.core.exact.Rationals.Q;

import io.github.symjaseries.core.exact.bound.Operand;
import io.github.symjaseries.core.exact.bound.RecurrenceBounds;
import io.github.symjaseries.core.exact.bound.RecurrenceBounds.IndexPrimes;
import io.github.symjaseries.core.exact.bound.RecurrenceBounds.Weights;
import io.github.symjaseries.core.modular.ModularRing;
import java.math.BigInteger;
import java.util.List;
import org.hipparchus.fraction.BigFraction;

/**
 * Quotients, exponentials and powers. Each is h_k = u_k + the sum over i &gt;= 1 of w(i, k) f_i
 * h_(k-i), with its own weights w. The recurrence is either run, or used to bound the terms of the
 * multi-modular method.
 */
sealed interface Recurrence {
  /** The weight w(i, k) times b, and times k unless no prime of k enters: an integer. */
  BigInteger scaledWeight(int i, int k);

  Weights weights();

  /** The first n terms of h modulo a prime. */
  long[] image(ModularRing ring, long[] u, long[] f, int n);

  /** u/f, where f(0) = 1. */
  record Quotient() implements Recurrence {
    private static final BigInteger MINUS_ONE = BigInteger.valueOf(-1);

    @Override
    public BigInteger scaledWeight(int i, int k) {
      return MINUS_ONE;
    }

    @Override
    public Weights weights() {
      return new Weights(0, BigInteger.ONE, IndexPrimes.NONE);
    }

    @Override
    public long[] image(ModularRing ring, long[] u, long[] f, int n) {
      return u.length == 1 ? seeded(ring, u, ring.inverse(f, n)) : ring.divide(u, f, n);
    }
  }

  /** The h with x h' = f h and h(0) = u, a constant; f(0) = 0. The weights are 1/k. */
  record Exponential() implements Recurrence {
    @Override
    public BigInteger scaledWeight(int i, int k) {
      return BigInteger.ONE;
    }

    @Override
    public Weights weights() {
      return new Weights(0, BigInteger.ONE, IndexPrimes.ALL);
    }

    @Override
    public long[] image(ModularRing ring, long[] u, long[] f, int n) {
      return seeded(ring, u, ring.exp(ring.overIndex(f, 0), n));
    }
  }

  /**
   * A constant u times f^(a/b), where f(0) = 1. From b f h' = a f' h, the weights are (a i - b (k -
   * i)) / (b k), which lie between -1 and a/b.
   */
  record Power(BigFraction exponent) implements Recurrence {
    @Override
    public BigInteger scaledWeight(int i, int k) {
      BigInteger rising = exponent.getNumerator().multiply(BigInteger.valueOf(i));
      return rising.subtract(exponent.getDenominator().multiply(BigInteger.valueOf(k - i)));
    }

    @Override
    public Weights weights() {
      BigInteger b = exponent.getDenominator();
      return new Weights(exponent.getNumerator().abs().divide(b).bitLength(), b, IndexPrimes.KNOWN);
    }

    @Override
    public long[] image(ModularRing ring, long[] u, long[] f, int n) {
      long[] power =
          Q.isInteger(exponent)
              ? ring.pow(f, exponent.getNumerator(), n)
              : ring.pow(f, exponent, n);
      return seeded(ring, u, power);
    }
  }

  private static long[] seeded(ModularRing ring, long[] u, long[] h) {
    return u[0] == 1 ? h : ring.scale(h, u[0]);
  }

  /**
   * The first n terms of h. A common stride of u and f is the caller's to take out, since it
   * changes the weights of an exponential.
   *
   * @param u not zero modulo x^n, with u(0) != 0
   */
  default BigFraction[] solve(BigFraction[] u, BigFraction[] f, int n, Cutoffs cutoffs) {
    if (Terms.support(f).length <= cutoffs.directTerms()) {
      return new DirectRecurrence(this, u, f, n).solve(cutoffs.block());
    }
    if (this instanceof Quotient && n <= cutoffs.limbLength() && SmallQuotient.suits(u, f, n)) {
      return SmallQuotient.of(u, f, n);
    }
    return MultiModular.solve((length, width) -> pose(u, f, length, width), n, cutoffs);
  }

  private Problem pose(BigFraction[] u, BigFraction[] f, int n, int width) {
    Operand forcing = new Operand(Terms.trimmed(u, n));
    Operand kernel = new Operand(Terms.trimmed(f, n));
    return new Problem(
        List.of(forcing, kernel),
        (ring, inputs) -> image(ring, inputs[0], inputs[1], n),
        new RecurrenceBounds(forcing, kernel, weights(), n, width));
  }
}
