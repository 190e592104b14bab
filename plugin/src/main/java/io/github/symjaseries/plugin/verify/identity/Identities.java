package io.github.symjaseries.plugin.verify.identity;

import io.github.symjaseries.core.error.NotInvertibleException;
import java.math.BigInteger;
import java.util.OptionalInt;
import java.util.function.Function;

/**
 * The identity of each operation, for one call of it. Each has exactly one solution modulo x^n, so
 * a result that satisfies it is right. Each method gives the first exponent at which it fails.
 *
 * @param image takes a vector of the ring into the arithmetic
 * @param n the number of terms of the result
 */
record Identities<V, P>(Arithmetic<P> arithmetic, Function<V, P> image, int n) {
  /** Up to this many bits in an exponent, multiplying out is as cheap as anything. */
  private static final int SMALL_EXPONENT_BITS = 2;

  /** h = f + g. */
  OptionalInt sum(V f, V g, V h) {
    return compare(arithmetic.add(image.apply(f), image.apply(g), n), image.apply(h));
  }

  /** h = f g. It determines f as well if g(0) is a unit. */
  OptionalInt product(V f, V g, V h) {
    return compare(times(image.apply(f), image.apply(g)), image.apply(h));
  }

  /** g_k = (first + k) f_k. */
  OptionalInt timesIndex(V f, long first, V g) {
    return compare(arithmetic.weigh(image.apply(f), k -> first + k), image.apply(g));
  }

  /** g_k = k! f_k. */
  OptionalInt timesFactorial(V f, V g) {
    return compare(arithmetic.timesFactorial(image.apply(f)), image.apply(g));
  }

  /** g(0) = 0 and f g' = f'. */
  OptionalInt logarithm(V argument, V result) {
    P f = image.apply(argument);
    P g = image.apply(result);
    return differential(f, g, integer(0), times(f, theta(g)), theta(f));
  }

  /** g(0) = 1 and g' = f' g. */
  OptionalInt exponential(V argument, V result) {
    P f = image.apply(argument);
    P g = image.apply(result);
    return differential(f, g, integer(1), theta(g), times(theta(f), g));
  }

  /** g(0) = 1 and f g' = r f' g, for a constant r and f(0) = 1. */
  OptionalInt power(V base, V exponent, V result) {
    P f = image.apply(base);
    P g = image.apply(result);
    P right = times(times(image.apply(exponent), theta(f)), g);
    return differential(f, g, integer(1), times(f, theta(g)), right);
  }

  /**
   * g^b = f^a, where b is a unit, and f(0) = g(0) = 1 unless b is 1. For large exponents the
   * differential equation is cheaper, but it serves only where it can be solved for each term.
   */
  OptionalInt power(V base, BigInteger a, BigInteger b, boolean startsWithUnit, V result) {
    P f = image.apply(base);
    P g = image.apply(result);
    boolean large = a.abs().max(b).bitLength() > SMALL_EXPONENT_BITS;
    boolean differential = large && startsWithUnit && arithmetic.dividesByIndicesBelow(n);
    boolean whole = b.equals(BigInteger.ONE);
    OptionalInt start =
        whole ? multiplyOut(f, a, b, g, 1) : arithmetic.firstDifference(g, integer(1), 1);
    if (start.isPresent()) {
      return start;
    }
    return differential
        ? compare(
            times(times(arithmetic.constant(b), f), theta(g)),
            times(times(arithmetic.constant(a), theta(f)), g))
        : multiplyOut(f, a, b, g, n);
  }

  private OptionalInt multiplyOut(P f, BigInteger a, BigInteger b, P g, int terms) {
    P left = pow(g, b, terms);
    P right = pow(f, a.abs(), terms);
    return a.signum() < 0
        ? arithmetic.firstDifference(arithmetic.multiply(left, right, terms), integer(1), terms)
        : arithmetic.firstDifference(left, right, terms);
  }

  /** Modulo a small prime p, f^(p q + r) = f^q(x^p) f^r needs few terms of f^q. */
  private P pow(P f, BigInteger exponent, int terms) {
    int p = arithmetic.primeModulusBelow(terms).orElse(0);
    if (p == 0 || exponent.compareTo(BigInteger.valueOf(p)) < 0) {
      return bySquaring(f, exponent, terms);
    }
    BigInteger[] parts = exponent.divideAndRemainder(BigInteger.valueOf(p));
    P high = pow(f, parts[0], (terms + p - 1) / p);
    P stretched = arithmetic.gather(high, terms, k -> k % p == 0 ? k / p : -1);
    return arithmetic.multiply(stretched, bySquaring(f, parts[1], terms), terms);
  }

  private P bySquaring(P f, BigInteger exponent, int terms) {
    P power = integer(1);
    for (int bit = exponent.bitLength() - 1; bit >= 0; bit--) {
      power = arithmetic.multiply(power, power, terms);
      power = exponent.testBit(bit) ? arithmetic.multiply(power, f, terms) : power;
    }
    return power;
  }

  /** f(0) = 0, g(0) = 1, and term k of x g'/g is the sum of d f_d over the divisors d of k. */
  OptionalInt eulerTransform(V exponents, V product) {
    P f = image.apply(exponents);
    P g = image.apply(product);
    OptionalInt start = arithmetic.firstDifference(f, integer(0), 1);
    return start.isPresent()
        ? start
        : differential(f, g, integer(1), theta(g), times(arithmetic.divisorSums(theta(f), n), g));
  }

  /** t(0) = 0 and t' = (1 + k t^2) u', for a constant k. */
  OptionalInt tangent(V square, V argument, V result) {
    P u = image.apply(argument);
    P t = image.apply(result);
    P slope = arithmetic.add(integer(1), times(image.apply(square), times(t, t)), n);
    return differential(u, t, integer(0), theta(t), times(slope, theta(u)));
  }

  /** h = f(g). */
  OptionalInt composition(V f, V g, V h) {
    return compare(compose(image.apply(f), image.apply(g)), image.apply(h));
  }

  /** g(0) = 0 and f(g) = x. */
  OptionalInt reversion(V f, V result) {
    P g = image.apply(result);
    OptionalInt start = arithmetic.firstDifference(g, integer(0), 1);
    P x = arithmetic.gather(integer(1), 2, k -> k - 1);
    return start.isPresent() ? start : compare(compose(image.apply(f), g), x);
  }

  private P compose(P f, P g) {
    return new Substitution<>(arithmetic, f).of(g, n);
  }

  /**
   * Tests g, a function of f, by its first term and the two sides of a differential equation.
   *
   * @throws NotInvertibleException if that leaves a term open; exact arithmetic then takes over
   */
  private OptionalInt differential(P f, P g, P start, P left, P right) {
    if (compare(f, arithmetic.gather(f, 1, k -> k)).isEmpty()) {
      return compare(g, start);
    }
    if (!arithmetic.dividesByIndicesBelow(n)) {
      throw new NotInvertibleException("an index below " + n + " has no inverse");
    }
    OptionalInt first = arithmetic.firstDifference(g, start, 1);
    return first.isPresent() ? first : compare(left, right);
  }

  /** x f'. */
  private P theta(P f) {
    return arithmetic.weigh(f, k -> k);
  }

  private P integer(int value) {
    return arithmetic.constant(BigInteger.valueOf(value));
  }

  private P times(P f, P g) {
    return arithmetic.multiply(f, g, n);
  }

  private OptionalInt compare(P f, P g) {
    return arithmetic.firstDifference(f, g, n);
  }
}
