package io.github.symjaseries.core.exact.bound;

import io.github.symjaseries.core.exact.integer.FactorBase;
import java.math.BigInteger;
import java.util.Arrays;
import java.util.Collection;

/** Bounds that follow from the inputs alone: for products, composition and reversion. */
public final class AdvanceBounds implements Bounds {
  private final Collection<BigInteger> factors;
  private final BigInteger[] steps;
  private final BlockMagnitude magnitude;
  private BigInteger reached = BigInteger.ONE;
  private double blockMagnitude;

  private interface BlockMagnitude {
    double of(int from, int to);
  }

  private AdvanceBounds(Denominators denominators, int n, BlockMagnitude magnitude) {
    factors = denominators.factors();
    steps = denominators.steps(n);
    this.magnitude = magnitude;
  }

  /** For f g, whose term k is a sum of the products f_i g_(k-i). */
  public static Bounds product(Operand f, Operand g, int n, int width) {
    FactorBase base = new FactorBase(n);
    Magnitudes left = Magnitudes.of(f.terms(), width);
    Magnitudes right = Magnitudes.of(g.terms(), width);
    int sumBits = Magnitudes.sumBits(Math.min(f.terms().length, g.terms().length));
    return new AdvanceBounds(
        f.denominators(base).times(g.denominators(base), n),
        n,
        (from, to) -> left.product(right, from) + sumBits);
  }

  /**
   * For f(x^v u), where v &gt;= 1, u(0) is an integer and f has no term beyond x^((n-1)/v).
   *
   * <p>Term k is a sum of f_m times products of terms of u whose indices add to k - mv, which gives
   * the denominators. For any r &gt; 0, the terms of (x^v u)^m are at most G^m / r^k, where G is
   * the sum of the |u_i| r^(v+i); only terms that can reach the block need count.
   */
  public static Bounds composition(Operand f, int v, Operand u, int n) {
    FactorBase base = new FactorBase(n);
    Majorant outer = new Majorant(f.terms());
    Majorant inner = new Majorant(u.terms());
    double range = outer.spread() + inner.spread();
    return new AdvanceBounds(
        f.denominators(base).moved(v, 0).times(u.denominators(base).closure(n), n),
        n,
        (from, to) ->
            Majorant.minimum(
                logR -> {
                  double logG = v * logR + inner.logSum(logR, 0, Math.max(1, to - v));
                  double logF = outer.logSum(logG, 0, (to - 1) / v + 1);
                  return logF - Math.min(from * logR, (to - 1) * logR);
                },
                range,
                to));
  }

  /**
   * For the reverse g of x u, where u(0) = 1.
   *
   * <p>Solving g = x - u_1 g^2 - u_2 g^3 - ... term by term shows that g_k is a sum of products of
   * terms of u whose indices add to k - 1. By Lagrange's formula, k g_k is term k - 1 of u^-k. That
   * is at most (1 - U)^-k / r^(k-1), if the sum U of the |u_i| r^i over i &gt;= 1 is below 1.
   */
  public static Bounds reversion(Operand u, int n) {
    Majorant majorant = new Majorant(u.terms());
    return new AdvanceBounds(
        u.denominators(new FactorBase(n)).closure(n).moved(1, 1),
        n,
        (from, to) ->
            Majorant.minimum(
                logR -> {
                  double gap = 1 - Math.pow(2, majorant.logSum(logR, 1, to));
                  if (gap <= 0) {
                    return Double.POSITIVE_INFINITY;
                  }
                  double growth = -Majorant.log2(gap) - logR;
                  return logR + Math.max(from * growth, (to - 1) * growth);
                },
                majorant.spread(),
                to));
  }

  @Override
  public BigInteger[] denominators(int from, int to) {
    BigInteger[] block = Arrays.copyOfRange(steps, from, to);
    block[0] = block[0].multiply(reached);
    BigInteger rise = BigInteger.ONE;
    for (int k = from; k < to; k++) {
      rise = rise.multiply(steps[k]);
    }
    reached = reached.multiply(rise);
    blockMagnitude = magnitude.of(from, to);
    return block;
  }

  @Override
  public Collection<BigInteger> factors() {
    return factors;
  }

  @Override
  public double magnitude(int from, int to, double earlier) {
    return blockMagnitude;
  }
}
