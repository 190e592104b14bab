package io.github.symjaseries.plugin.verify.identity;

import io.github.symjaseries.core.ring.Scalars;
import io.github.symjaseries.core.ring.SeriesRing;
import java.math.BigInteger;
import java.util.List;
import java.util.OptionalInt;
import java.util.function.BiFunction;
import java.util.function.IntFunction;
import java.util.stream.Stream;
import org.hipparchus.fraction.BigFraction;

/** A ring whose results are those of another, each checked against its identity on the way out. */
record AuditedRing<V, C>(SeriesRing<V, C> ring, BigInteger modulus, Audit audit)
    implements SeriesRing<V, C> {
  private V check(
      String operation,
      List<V> operands,
      V result,
      BiFunction<Identities<V, ?>, V, OptionalInt> identity) {
    int n = ring.length(result);
    List<V> vectors = Stream.concat(operands.stream(), Stream.of(result)).toList();
    if (n > 0) {
      audit.report(operation, identity.apply(audit.identities(ring, modulus, vectors, n), result));
    }
    return result;
  }

  private V constant(C value) {
    return ring.vector(1, k -> value);
  }

  @Override
  public Scalars<C> scalars() {
    return ring.scalars();
  }

  @Override
  public V vector(int n, IntFunction<C> term) {
    return ring.vector(n, term);
  }

  @Override
  public int length(V f) {
    return ring.length(f);
  }

  @Override
  public C get(V f, int k) {
    return ring.get(f, k);
  }

  @Override
  public boolean isZero(V f, int k) {
    return ring.isZero(f, k);
  }

  @Override
  public V slice(V f, int from, int n) {
    return ring.slice(f, from, n);
  }

  @Override
  public V stretch(V f, int step, int n) {
    return ring.stretch(f, step, n);
  }

  @Override
  public V sample(V f, int from, int step, int n) {
    return ring.sample(f, from, step, n);
  }

  @Override
  public V add(V f, V g, int n) {
    return check("sum", List.of(f, g), ring.add(f, g, n), (is, h) -> is.sum(f, g, h));
  }

  @Override
  public V subtract(V f, V g, int n) {
    return check("difference", List.of(f, g), ring.subtract(f, g, n), (is, h) -> is.sum(h, g, f));
  }

  @Override
  public V scale(V f, C factor) {
    return check(
        "multiple",
        List.of(f, constant(factor)),
        ring.scale(f, factor),
        (is, g) -> is.product(f, constant(factor), g));
  }

  @Override
  public V timesIndex(V f, long first) {
    return check(
        "derivative", List.of(f), ring.timesIndex(f, first), (is, g) -> is.timesIndex(f, first, g));
  }

  @Override
  public V overIndex(V f, long first) {
    return check(
        "integral", List.of(f), ring.overIndex(f, first), (is, g) -> is.timesIndex(g, first, f));
  }

  @Override
  public V timesFactorial(V f) {
    return check(
        "factorial scaling",
        List.of(f),
        ring.timesFactorial(f),
        (is, g) -> is.timesFactorial(f, g));
  }

  @Override
  public V multiply(V f, V g, int n) {
    return check("product", List.of(f, g), ring.multiply(f, g, n), (is, h) -> is.product(f, g, h));
  }

  @Override
  public V divide(V f, V g, int n) {
    return check("quotient", List.of(f, g), ring.divide(f, g, n), (is, h) -> is.product(h, g, f));
  }

  @Override
  public V inverse(V f, int n) {
    V one = constant(scalars().of(1));
    return check("reciprocal", List.of(f), ring.inverse(f, n), (is, g) -> is.product(f, g, one));
  }

  @Override
  public V log(V f, int n) {
    return check("logarithm", List.of(f), ring.log(f, n), (is, g) -> is.logarithm(f, g));
  }

  @Override
  public V exp(V f, int n) {
    return check("exponential", List.of(f), ring.exp(f, n), (is, g) -> is.exponential(f, g));
  }

  @Override
  public V pow(V f, BigInteger exponent, int n) {
    boolean unit = scalars().isUnit(get(f, 0));
    return check(
        "power",
        List.of(f),
        ring.pow(f, exponent, n),
        (is, g) -> is.power(f, exponent, BigInteger.ONE, unit, g));
  }

  @Override
  public V pow(V f, BigFraction r, int n) {
    return check(
        "root",
        List.of(f),
        ring.pow(f, r, n),
        (is, g) -> is.power(f, r.getNumerator(), r.getDenominator(), true, g));
  }

  @Override
  public V compose(V f, V g, int n) {
    return check(
        "composition", List.of(f, g), ring.compose(f, g, n), (is, h) -> is.composition(f, g, h));
  }

  @Override
  public V revert(V f, int n) {
    return check("reversion", List.of(f), ring.revert(f, n), (is, g) -> is.reversion(f, g));
  }
}
