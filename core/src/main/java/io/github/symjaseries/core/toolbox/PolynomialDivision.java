package io.github.symjaseries.core.toolbox;

import io.github.symjaseries.core.error.NoAnswerException;
import io.github.symjaseries.core.ring.SeriesRing;

/**
 * The q and r of f = q g + r, with r of lower degree than g, and neither with trailing zeros. The
 * reversal of q is the quotient of the reversals as series, so it costs O(M(n)).
 */
public record PolynomialDivision<V>(V quotient, V remainder) {
  /** Divides f by g, whose leading coefficient must be a unit unless f is of lower degree. */
  public static <V, C> PolynomialDivision<V> of(SeriesRing<V, C> ring, V f, V g) {
    Polynomials<V, C> polynomials = new Polynomials<>(ring);
    V dividend = polynomials.trim(f);
    V divisor = polynomials.trim(g);
    int degree = ring.length(divisor) - 1;
    if (degree < 0) {
      throw new NoAnswerException("the divisor is the zero polynomial");
    }
    int length = ring.length(dividend) - degree;
    if (length <= 0) {
      return new PolynomialDivision<>(ring.slice(f, 0, 0), dividend);
    }
    V reversed =
        ring.divide(
            ring.sample(dividend, ring.length(dividend) - 1, -1, length),
            ring.sample(divisor, degree, -1, Math.min(length, degree + 1)),
            length);
    V quotient = ring.sample(reversed, length - 1, -1, length);
    V remainder = ring.subtract(dividend, ring.multiply(quotient, divisor, degree), degree);
    return new PolynomialDivision<>(quotient, polynomials.trim(remainder));
  }
}
