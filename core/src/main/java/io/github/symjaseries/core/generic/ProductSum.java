package io.github.symjaseries.core.generic;

/**
 * A running sum of products, which need not be in a normal form until it is read.
 *
 * @param <T> a coefficient
 */
public interface ProductSum<T> {
  /** Adds a times b. */
  void add(T a, T b);

  /** The sum so far. */
  T total();
}
