package io.github.symjaseries.core.series;

import io.github.symjaseries.core.error.InputTooShortException;
import io.github.symjaseries.core.error.NoAnswerException;
import org.hipparchus.util.ArithmeticUtils;

/**
 * A Puiseux series: finitely many known terms and an O term. Exponents are counted in units of 1/d,
 * where d is the ramification. {@link SeriesAlgebra} makes and reads these values.
 *
 * @param <V> a vector of terms
 */
public final class Series<V> {
  /** The coefficients from the exponent {@link #offset} on, perhaps with zeros at both ends. */
  final V terms;

  final long offset;
  private final long valuation;
  private final long end;
  private final int ramification;
  private final Order order;

  Series(V terms, long offset, long valuation, long end, int ramification, Order order) {
    this.terms = terms;
    this.offset = offset;
    this.valuation = valuation;
    this.end = end;
    this.ramification = ramification;
    this.order = order;
  }

  /** The exponent of the first nonzero term, or that of the O term if none is known. */
  public long valuation() {
    return valuation;
  }

  /** One more than the exponent of the last nonzero term; the valuation if there is none. */
  public long end() {
    return end;
  }

  /** The common denominator of the exponents. */
  public int ramification() {
    return ramification;
  }

  public Order order() {
    return order;
  }

  /** Whether some known term is not zero. */
  public boolean hasLeadingTerm() {
    return valuation < end;
  }

  /** Whether this is 0 itself, with no O term. */
  public boolean isZero() {
    return !hasLeadingTerm() && order.isExact();
  }

  /** Whether just one known term is not zero. */
  public boolean hasOneTerm() {
    return end == valuation + 1;
  }

  /** The largest integer k such that all terms below x^k are known. */
  public long wholeOrder() {
    return Math.floorDiv(order.exponent(), ramification);
  }

  /** The O term of the series over its leading term. */
  Order relativeOrder() {
    return order.plus(-valuation);
  }

  /** Whether a higher working precision may raise the valuation. */
  boolean hasProvisionalValuation() {
    return !hasLeadingTerm() && order.provisional();
  }

  /**
   * Throws unless the leading term is known.
   *
   * @param role what the series is, as the subject of a sentence: "the divisor"
   */
  public void requireLeadingTerm(String role) {
    if (isZero()) {
      throw new NoAnswerException(role + " is zero");
    }
    if (!hasLeadingTerm()) {
      throw tooShort(role + " has no nonzero term below the exponent " + format(valuation));
    }
  }

  /** The exception for a series whose known terms do not suffice. */
  public RuntimeException tooShort(String message) {
    return order.provisional()
        ? new PrecisionTooLowException(message)
        : new InputTooShortException(message);
  }

  /** An exponent of this series as text. */
  public String format(long exponent) {
    long common = ArithmeticUtils.gcd(exponent, ramification);
    return exponent / common + (common == ramification ? "" : "/" + ramification / common);
  }
}
