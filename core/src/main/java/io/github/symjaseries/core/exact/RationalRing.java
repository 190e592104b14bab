package io.github.symjaseries.core.exact;

import io.github.symjaseries.core.ring.Scalars;
import io.github.symjaseries.core.ring.SeriesRing;
import java.math.BigInteger;
import java.util.function.IntFunction;
import org.hipparchus.fraction.BigFraction;

/** Power series over the rational numbers. Every result is proven, and in lowest terms. */
public final class RationalRing implements SeriesRing<RationalVector, BigFraction> {
  public static final RationalRing INSTANCE = new RationalRing(Cutoffs.MEASURED);

  private final Cutoffs cutoffs;

  RationalRing(Cutoffs cutoffs) {
    this.cutoffs = cutoffs;
  }

  @Override
  public Scalars<BigFraction> scalars() {
    return Rationals.Q;
  }

  @Override
  public RationalVector vector(int n, IntFunction<BigFraction> term) {
    return new RationalVector(Terms.generate(n, term));
  }

  @Override
  public int length(RationalVector f) {
    return f.terms().length;
  }

  @Override
  public BigFraction get(RationalVector f, int k) {
    return Terms.get(f.terms(), k);
  }

  @Override
  public RationalVector slice(RationalVector f, int from, int n) {
    return new RationalVector(Terms.slice(f.terms(), from, n));
  }

  @Override
  public RationalVector stretch(RationalVector f, int step, int n) {
    return new RationalVector(Terms.spread(f.terms(), step, 0, n));
  }

  @Override
  public RationalVector sample(RationalVector f, int from, int step, int n) {
    return new RationalVector(Terms.sample(f.terms(), from, step, n));
  }

  @Override
  public RationalVector add(RationalVector f, RationalVector g, int n) {
    return new RationalVector(Termwise.sum(f.terms(), g.terms(), false, n));
  }

  @Override
  public RationalVector subtract(RationalVector f, RationalVector g, int n) {
    return new RationalVector(Termwise.sum(f.terms(), g.terms(), true, n));
  }

  @Override
  public RationalVector scale(RationalVector f, BigFraction factor) {
    return new RationalVector(Termwise.scale(f.terms(), factor));
  }

  @Override
  public RationalVector timesIndex(RationalVector f, long first) {
    return new RationalVector(Termwise.timesIndex(f.terms(), first));
  }

  @Override
  public RationalVector overIndex(RationalVector f, long first) {
    return new RationalVector(Termwise.overIndex(f.terms(), first));
  }

  @Override
  public RationalVector timesFactorial(RationalVector f) {
    return new RationalVector(Termwise.timesFactorial(f.terms()));
  }

  @Override
  public RationalVector multiply(RationalVector f, RationalVector g, int n) {
    return new RationalVector(Product.of(f.terms(), g.terms(), n, cutoffs));
  }

  @Override
  public RationalVector divide(RationalVector f, RationalVector g, int n) {
    return new RationalVector(Elementary.divide(f.terms(), g.terms(), n, cutoffs));
  }

  @Override
  public RationalVector inverse(RationalVector f, int n) {
    return new RationalVector(
        Elementary.divide(new BigFraction[] {BigFraction.ONE}, f.terms(), n, cutoffs));
  }

  @Override
  public RationalVector log(RationalVector f, int n) {
    return new RationalVector(Elementary.log(f.terms(), n, cutoffs));
  }

  @Override
  public RationalVector exp(RationalVector f, int n) {
    return new RationalVector(Elementary.exp(f.terms(), n, cutoffs));
  }

  @Override
  public RationalVector pow(RationalVector f, BigInteger exponent, int n) {
    return new RationalVector(Elementary.pow(f.terms(), exponent, n, cutoffs));
  }

  @Override
  public RationalVector pow(RationalVector f, BigFraction exponent, int n) {
    return new RationalVector(Elementary.pow(f.terms(), exponent, n, cutoffs));
  }

  @Override
  public RationalVector compose(RationalVector f, RationalVector g, int n) {
    return new RationalVector(Composition.compose(f.terms(), g.terms(), n, cutoffs));
  }

  @Override
  public RationalVector revert(RationalVector f, int n) {
    return new RationalVector(Composition.revert(f.terms(), n, cutoffs));
  }
}
