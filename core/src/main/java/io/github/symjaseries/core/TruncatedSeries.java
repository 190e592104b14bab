package io.github.symjaseries.core;

import io.github.symjaseries.core.error.InputTooShortException;
import io.github.symjaseries.core.error.NoAnswerException;
import io.github.symjaseries.core.ring.SeriesRing;
import io.github.symjaseries.core.series.Calculus;
import io.github.symjaseries.core.series.Composition;
import io.github.symjaseries.core.series.Order;
import io.github.symjaseries.core.series.Powers;
import io.github.symjaseries.core.series.Products;
import io.github.symjaseries.core.series.Quotients;
import io.github.symjaseries.core.series.Ramification;
import io.github.symjaseries.core.series.Series;
import io.github.symjaseries.core.series.SeriesAlgebra;
import io.github.symjaseries.core.series.Transforms;
import io.github.symjaseries.core.toolbox.Accumulation;
import io.github.symjaseries.core.toolbox.PolynomialDivision;
import io.github.symjaseries.core.toolbox.PowerSums;
import io.github.symjaseries.core.toolbox.ProductTree;
import io.github.symjaseries.core.work.Limits;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.BiFunction;
import java.util.stream.IntStream;
import org.hipparchus.Field;
import org.hipparchus.FieldElement;
import org.hipparchus.fraction.BigFraction;

/**
 * A power series that is known to a number of terms, and the operations that do not depend on the
 * kind of coefficient. A result has as many terms as its shortest argument, or fewer if no more are
 * determined.
 *
 * <p>Name one of the two subclasses rather than this class. It is public because a method reference
 * such as {@code RationalSeries::add} does not link otherwise.
 *
 * @param <T> the public type
 * @param <V> a vector of terms, whose type is internal
 * @param <C> one coefficient
 */
public abstract sealed class TruncatedSeries<
        T extends TruncatedSeries<T, V, C>, V, C extends Number>
    implements FieldElement<T> permits ModularSeries, RationalSeries {
  private static final int SHOWN_TERMS = 12;

  final SeriesRing<V, C> ring;
  final V terms;

  /** An operation on two series, over any kind of coefficient. A unary one ignores the second. */
  @FunctionalInterface
  interface Operation<V, C> {
    Series<V> apply(SeriesAlgebra<V, C> algebra, Series<V> f, Series<V> g);
  }

  TruncatedSeries(SeriesRing<V, C> ring, V terms) {
    this.ring = ring;
    this.terms = terms;
  }

  /** A series over the same coefficients. */
  abstract T with(V newTerms);

  /** Throws unless the other series is over the same coefficients. */
  abstract void requireCompatible(T other);

  /** A power of a leading coefficient. */
  abstract C root(C base, BigFraction exponent);

  /** The number of known terms. */
  public int length() {
    return ring.length(terms);
  }

  /** The first n terms. */
  public T truncate(int n) {
    if (n < 0) {
      throw new IllegalArgumentException("the count of terms must not be negative: " + n);
    }
    requireKnown(n - 1);
    return with(ring.slice(terms, 0, n));
  }

  @Override
  public T add(T other) {
    return with(ring.add(terms, other.terms, commonLength(other)));
  }

  @Override
  public T subtract(T other) {
    return with(ring.subtract(terms, other.terms, commonLength(other)));
  }

  @Override
  public T negate() {
    return multiply(-1);
  }

  @Override
  public T multiply(int factor) {
    return with(ring.scale(terms, ring.scalars().of(factor)));
  }

  @Override
  public T multiply(T other) {
    return with(ring.multiply(terms, other.terms, commonLength(other)));
  }

  /** The quotient. A common power of x cancels, and costs that many known terms. */
  @Override
  public T divide(T other) {
    return apply(other, commonLength(other), Products::divide);
  }

  /** 1/f. */
  public T inverse() {
    return startsWithOne()
        ? with(ring.inverse(terms, length()))
        : apply(length(), Products::inverse);
  }

  /** The same as {@link #inverse}. */
  @Override
  public T reciprocal() {
    return inverse();
  }

  /** The derivative, which has one term fewer. */
  public T derivative() {
    return apply(Math.max(0, length() - 1), Calculus::derivative);
  }

  /** The integral with constant term 0, which has one term more. */
  public T integral() {
    return apply(length() + 1, Calculus::integral);
  }

  /** The square root. The valuation must be even, and half of it is lost in known terms. */
  public T sqrt() {
    return pow(BigFraction.ONE_HALF);
  }

  /** The logarithm. The constant term must be 1. */
  public T log() {
    if (length() > 0 && !startsWithOne()) {
      throw new NoAnswerException("the logarithm needs the constant term 1, not " + term(0));
    }
    return with(ring.log(terms, length()));
  }

  /** The exponential. The constant term must be 0. */
  public T exp() {
    return ring.isZero(terms, 0) ? with(ring.exp(terms, length())) : apply(length(), Calculus::exp);
  }

  /** An integer power; f^0 is 1. */
  public T pow(long exponent) {
    return pow(BigInteger.valueOf(exponent));
  }

  /** An integer power; f^0 is 1. */
  public T pow(BigInteger exponent) {
    return startsWithOne()
        ? with(ring.pow(terms, exponent, length()))
        : apply(length(), (algebra, f) -> Powers.of(algebra, f, exponent));
  }

  /** A rational power. The valuation times the exponent must be a natural number. */
  public T pow(BigFraction exponent) {
    return startsWithOne()
        ? with(ring.pow(terms, exponent, length()))
        : apply(length(), (algebra, f) -> Powers.of(algebra, f, exponent, this::root));
  }

  /** f(g), where the constant term of g is 0. */
  public T compose(T inner) {
    return apply(
        inner,
        commonLength(inner),
        (algebra, f, g) -> Composition.compose(algebra, f, g, this::root));
  }

  /** The g with f(g(x)) = x. The valuation must be 1. */
  public T revert() {
    return apply(length(), (algebra, f) -> Composition.revert(algebra, f, this::root));
  }

  /** The k-fold prefix sums of the terms, f/(1-x)^k; a negative k gives differences. */
  public T accumulate(long k) {
    return with(Accumulation.of(ring, terms, BigInteger.valueOf(k), length()));
  }

  /** The product of (1 - x^k)^(-f_k) over k &gt;= 1. The constant term must be 0. */
  public T eulerTransform() {
    return apply(length(), Transforms::euler);
  }

  /** The series whose Euler transform this is. The constant term must be 1. */
  public T inverseEulerTransform() {
    return apply(length(), Transforms::inverseEuler);
  }

  /** The sums of the k-th powers of the known terms, for k from 0 to n - 1. */
  public T powerSums(int n) {
    return with(PowerSums.of(ring, terms, requireCount(n)));
  }

  /** Reads this and the factors as polynomials, and gives n terms of their product. */
  public T polynomialProduct(List<T> factors, int n) {
    List<V> vectors = new ArrayList<>(List.of(terms));
    for (T factor : factors) {
      requireCompatible(factor);
      vectors.add(factor.terms);
    }
    return with(ProductTree.of(ring, vectors, requireCount(n)));
  }

  /** Reads both as polynomials, and gives the quotient and the remainder without trailing zeros. */
  public List<T> quotientRemainder(T divisor) {
    requireCompatible(divisor);
    var division = PolynomialDivision.of(ring, terms, divisor.terms);
    return List.of(with(division.quotient()), with(division.remainder()));
  }

  /** Whether all known terms are zero. */
  @Override
  public boolean isZero() {
    return IntStream.range(0, length()).allMatch(k -> ring.isZero(terms, k));
  }

  /** The constant term as a double; NaN if no term is known. */
  @Override
  public double getReal() {
    return length() == 0 ? Double.NaN : term(0).doubleValue();
  }

  /** The series of this length, so that they can be the entries of a {@code FieldMatrix}. */
  @Override
  public Field<T> getField() {
    V one = ring.vector(1, k -> ring.scalars().of(1));
    return new SeriesField<>(
        with(ring.slice(one, 1, length())), with(ring.slice(one, 0, length())));
  }

  @Override
  public String toString() {
    StringBuilder text = new StringBuilder();
    for (int k = 0; k < Math.min(length(), SHOWN_TERMS); k++) {
      if (!ring.isZero(terms, k)) {
        text.append(term(k)).append(k == 0 ? "" : k == 1 ? " x" : " x^" + k).append(" + ");
      }
    }
    return text + (length() > SHOWN_TERMS ? "... + " : "") + "O(x^" + length() + ")";
  }

  C term(int k) {
    Objects.checkIndex(k, Integer.MAX_VALUE);
    requireKnown(k);
    return ring.get(terms, k);
  }

  C distantTerm(T denominator, BigInteger n) {
    requireCompatible(denominator);
    SeriesAlgebra<V, C> algebra = new SeriesAlgebra<>(ring, SeriesAlgebra.UNBOUNDED);
    return Quotients.term(
        algebra, algebra.polynomial(terms), algebra.polynomial(denominator.terms), n);
  }

  /** Then there is no valuation or leading term to take out, and the ring can be asked at once. */
  boolean startsWithOne() {
    return ring.get(terms, 0).equals(ring.scalars().of(1));
  }

  private void requireKnown(int k) {
    if (k >= length()) {
      throw new InputTooShortException("term " + k + " is not among the " + length() + " known");
    }
  }

  private static int requireCount(int n) {
    return Limits.requireTerms(Objects.checkIndex(n, Integer.MAX_VALUE));
  }

  private int commonLength(T other) {
    requireCompatible(other);
    return Math.min(length(), other.length());
  }

  T apply(int n, BiFunction<SeriesAlgebra<V, C>, Series<V>, Series<V>> operation) {
    if (n == 0) {
      return truncate(0);
    }
    SeriesAlgebra<V, C> algebra = new SeriesAlgebra<>(ring, n + 1L);
    Series<V> result = operation.apply(algebra, algebra.series(terms, 0, 1, Order.at(length())));
    Series<V> f = Ramification.powerSeries(algebra, result, "the result");
    return with(algebra.padded(f, 0, (int) Math.min(n, f.order().exponent())));
  }

  private T apply(T other, int n, Operation<V, C> operation) {
    Order known = Order.at(other.length());
    return apply(
        n, (algebra, f) -> operation.apply(algebra, f, algebra.series(other.terms, 0, 1, known)));
  }
}
