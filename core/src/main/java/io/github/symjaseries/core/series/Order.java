package io.github.symjaseries.core.series;

/**
 * The O term of a series.
 *
 * @param exponent the first unknown exponent, in units of 1/d for the ramification d
 * @param provisional whether a higher working precision can raise it; otherwise the input sets it
 */
public record Order(long exponent, boolean provisional) {
  /** Stands for infinity. Two exponents of at most this size can be added safely. */
  static final long INFINITE = 1L << 61;

  /** No O term: every coefficient is known. */
  public static final Order EXACT = new Order(INFINITE, false);

  /** An O term that the input sets. */
  public static Order at(long exponent) {
    return new Order(exponent, false);
  }

  public boolean isExact() {
    return exponent >= INFINITE;
  }

  /** The lower of the two. On a tie the input's limit wins, as no precision gets past it. */
  Order min(Order other) {
    return exponent < other.exponent || (exponent == other.exponent && !provisional) ? this : other;
  }

  Order plus(long shift) {
    return isExact() ? this : new Order(exponent + shift, provisional);
  }

  Order times(long factor) {
    return isExact() ? this : new Order(product(exponent, factor), provisional);
  }

  Order provisionalIf(boolean condition) {
    return condition && !isExact() ? new Order(exponent, true) : this;
  }

  /** A product of exponents that stays well short of infinity instead of overflowing. */
  static long product(long a, long b) {
    return Math.abs((double) a * (double) b) < (double) (INFINITE / 2)
        ? a * b
        : INFINITE / 2 * Long.signum(a) * Long.signum(b);
  }
}
