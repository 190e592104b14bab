package io.github.symjaseries.core.generic;

import io.github.symjaseries.core.ring.Scalars;
import io.github.symjaseries.core.ring.SeriesRing;
import java.math.BigInteger;
import java.util.List;
import java.util.function.IntFunction;
import org.hipparchus.Field;
import org.hipparchus.FieldElement;
import org.hipparchus.fraction.BigFraction;

/**
 * Power series over a Hipparchus field, as lists of coefficients. A field that is a {@link
 * CoefficientField} can be a mere ring, and can speed up the recurrences.
 *
 * @param <T> a coefficient, whose {@code isZero} must be dependable
 */
public final class GenericRing<T extends FieldElement<T>> implements SeriesRing<List<T>, T> {
  private final CoefficientField<T> field;
  private final Scalars<T> scalars;
  private final Recurrences<T> recurrences;

  /** The series with coefficients in this field. */
  public GenericRing(Field<T> field) {
    this.field = field instanceof CoefficientField<T> own ? own : new PlainField<>(field);
    this.scalars = new FieldScalars<>(this.field);
    this.recurrences = new Recurrences<>(this.field);
  }

  @Override
  public Scalars<T> scalars() {
    return scalars;
  }

  @Override
  public List<T> vector(int n, IntFunction<T> term) {
    return recurrences.unfold(n, (unused, k) -> term.apply(k));
  }

  @Override
  public int length(List<T> f) {
    return f.size();
  }

  @Override
  public T get(List<T> f, int k) {
    return recurrences.get(f, k);
  }

  @Override
  public List<T> slice(List<T> f, int from, int n) {
    return vector(n, k -> get(f, from + k));
  }

  @Override
  public List<T> add(List<T> f, List<T> g, int n) {
    return vector(n, k -> get(f, k).add(get(g, k)));
  }

  @Override
  public List<T> subtract(List<T> f, List<T> g, int n) {
    return vector(n, k -> get(f, k).subtract(get(g, k)));
  }

  @Override
  public List<T> scale(List<T> f, T factor) {
    return vector(f.size(), k -> f.get(k).multiply(factor));
  }

  @Override
  public List<T> timesIndex(List<T> f, long first) {
    return vector(f.size(), k -> f.get(k).multiply(scalars.of(first + k)));
  }

  @Override
  public List<T> overIndex(List<T> f, long first) {
    return vector(f.size(), k -> first + k == 0 ? f.get(k) : recurrences.over(f.get(k), first + k));
  }

  @Override
  public List<T> timesFactorial(List<T> f) {
    List<T> factorials =
        recurrences.unfold(
            f.size(), (earlier, k) -> k == 0 ? field.getOne() : earlier.get(k - 1).multiply(k));
    return vector(f.size(), k -> f.get(k).multiply(factorials.get(k)));
  }

  @Override
  public List<T> multiply(List<T> f, List<T> g, int n) {
    return recurrences.multiply(f, g, n);
  }

  @Override
  public List<T> divide(List<T> f, List<T> g, int n) {
    return recurrences.divide(f, g, n);
  }

  @Override
  public List<T> inverse(List<T> f, int n) {
    return divide(List.of(field.getOne()), f, n);
  }

  @Override
  public List<T> log(List<T> f, int n) {
    return overIndex(divide(timesIndex(slice(f, 0, n), 0), f, n), 0);
  }

  @Override
  public List<T> exp(List<T> f, int n) {
    return recurrences.exp(f, n);
  }

  @Override
  public List<T> pow(List<T> f, BigInteger exponent, int n) {
    return new Powers<>(this, field).integer(f, exponent, n);
  }

  @Override
  public List<T> pow(List<T> f, BigFraction exponent, int n) {
    return new Powers<>(this, field).rational(f, exponent, n);
  }

  /** The power with constant term 1 for an exponent in the field, where f(0) = 1. */
  public List<T> pow(List<T> f, T exponent, int n) {
    return recurrences.pow(f, exponent, n);
  }

  @Override
  public List<T> compose(List<T> f, List<T> g, int n) {
    return new Composition<>(field).compose(f, g, n);
  }

  @Override
  public List<T> revert(List<T> f, int n) {
    return new Composition<>(field).revert(f, n);
  }
}
