package io.github.symjaseries.core;

import io.github.symjaseries.core.error.NoAnswerException;
import io.github.symjaseries.core.exact.RationalRing;
import io.github.symjaseries.core.exact.RationalVector;
import io.github.symjaseries.core.series.ScalarRoots;
import java.math.BigInteger;
import java.util.Arrays;
import java.util.Objects;
import org.hipparchus.fraction.BigFraction;
import org.jspecify.annotations.Nullable;

/**
 * An immutable power series over the rationals, known to as many terms as it was given.
 *
 * <p>A result has as many terms as its shortest argument, or fewer if no more are determined. One
 * that is no power series over the rationals, such as 1/x or the square root of 2 + x, throws
 * {@link NoAnswerException}.
 */
public final class RationalSeries
    extends TruncatedSeries<RationalSeries, RationalVector, BigFraction> {
  private RationalSeries(RationalVector terms) {
    super(RationalRing.INSTANCE, terms);
  }

  /** The series with these terms, from the constant up. The array is copied. */
  public static RationalSeries of(BigFraction[] terms) {
    return new RationalSeries(RationalVector.of(terms));
  }

  /** The known terms, in lowest terms, in a new array. */
  public BigFraction[] toArray() {
    return terms.toArray();
  }

  /** The coefficient of x^k. */
  public BigFraction coefficient(int k) {
    return term(k);
  }

  /** Reads both as polynomials, and gives the coefficient of x^n in their quotient. */
  public BigFraction nthTermOver(RationalSeries denominator, BigInteger n) {
    return distantTerm(denominator, n);
  }

  @Override
  public RationalSeries multiply(RationalSeries other) {
    return super.multiply(other);
  }

  @Override
  public RationalSeries divide(RationalSeries other) {
    return super.divide(other);
  }

  @Override
  public RationalSeries compose(RationalSeries inner) {
    return super.compose(inner);
  }

  @Override
  RationalSeries with(RationalVector newTerms) {
    return new RationalSeries(newTerms);
  }

  @Override
  void requireCompatible(RationalSeries other) {
    Objects.requireNonNull(other);
  }

  @Override
  BigFraction root(BigFraction base, BigFraction exponent) {
    return ScalarRoots.rational(base, exponent)
        .orElseThrow(
            () -> new NoAnswerException(base + " to the power " + exponent + " is not rational"));
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof RationalSeries that && Arrays.equals(toArray(), that.toArray());
  }

  @Override
  public int hashCode() {
    return Arrays.hashCode(toArray());
  }
}
