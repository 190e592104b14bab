package io.github.symjaseries.core.ring;

import java.math.BigInteger;
import java.util.function.IntFunction;
import org.hipparchus.fraction.BigFraction;

/**
 * Polynomials modulo x^n over one kind of coefficient. It knows nothing of poles, roots or unknown
 * terms.
 *
 * <p>An argument is the polynomial with the given terms, whether it is shorter or longer than n. A
 * method that takes n returns exactly n terms, for any n from 0 up. Vectors are never changed once
 * they are made, so a result may share storage with an argument. Callers see to the preconditions.
 *
 * <p>Every method is safe from many threads, estimates its memory before it takes it, and answers
 * an interrupt. Modulo m, one that has to divide by a residue that is no unit throws {@code
 * NotInvertibleException}.
 *
 * @param <V> a vector of terms, from the constant up
 * @param <C> one coefficient
 */
public interface SeriesRing<V, C> {
  Scalars<C> scalars();

  /** The vector of {@code term(0)} to {@code term(n - 1)}, which are asked for in that order. */
  V vector(int n, IntFunction<C> term);

  int length(V f);

  /** The coefficient of x^k, which is zero outside the vector. */
  C get(V f, int k);

  /** Whether the coefficient of x^k is zero; this can be cheaper than fetching it. */
  default boolean isZero(V f, int k) {
    return scalars().isZero(get(f, k));
  }

  /** The n terms from x^from on. A negative {@code from} multiplies by a power of x. */
  V slice(V f, int from, int n);

  /** f(x^step). */
  default V stretch(V f, int step, int n) {
    C zero = scalars().of(0);
    return vector(n, k -> k % step == 0 ? get(f, k / step) : zero);
  }

  /** The n terms at {@code from, from + step, ...}. A step of -1 reverses a polynomial. */
  default V sample(V f, int from, int step, int n) {
    return vector(n, k -> get(f, from + k * step));
  }

  V add(V f, V g, int n);

  V subtract(V f, V g, int n);

  /** Each term times a constant. */
  V scale(V f, C factor);

  /** Term k times {@code first + k}: x^(1 - first) times the derivative of x^first f. */
  V timesIndex(V f, long first);

  /** Term k over {@code first + k}. Where that integer is 0, the term must be 0 and stays 0. */
  V overIndex(V f, long first);

  /** Term k times k!. */
  V timesFactorial(V f);

  V multiply(V f, V g, int n);

  /** f/g, where g(0) is a unit. */
  V divide(V f, V g, int n);

  /** 1/f, where f(0) is a unit. */
  V inverse(V f, int n);

  /** The logarithm, where f(0) = 1. */
  V log(V f, int n);

  /** The exponential, where f(0) = 0. */
  V exp(V f, int n);

  /** An integer power. f(0) must be a unit only if the exponent is negative; f^0 is 1. */
  V pow(V f, BigInteger exponent, int n);

  /** The rational power with constant term 1, where f(0) = 1. Square roots come here. */
  V pow(V f, BigFraction exponent, int n);

  /** f(g), where g(0) = 0. */
  V compose(V f, V g, int n);

  /** The g with f(g) = x, where f(0) = 0 and f'(0) is a unit. */
  V revert(V f, int n);
}
