package io.github.symjaseries.core.ntt;

/**
 * The four loops that do all the arithmetic of a transform, on the first n entries of rows.
 *
 * <p>An entry is an integer held in a double. It stands for its class modulo a prime p &lt; 2^48
 * and is not fully reduced. Sizes are given as multiples of p, and two facts govern them:
 *
 * <ul>
 *   <li>A sum is exact while it is below 2^53, which is more than 32 p.
 *   <li>For entries of sizes A and B with A B p &lt; 2^51, the modular product is exact and has a
 *       size of at most 1/2 + A B p/2^52. As p &lt; 2^48, A B &le; 8 always suffices, and the
 *       product's size is at most 1/2 + A B/16.
 * </ul>
 */
interface RowKernel {
  /** (a, b) becomes (a + w b, a - w b). */
  void butterfly(double[] a, double[] b, int n, double w, double p, double reciprocal);

  /** The target, which may be a or b, becomes a b. */
  void multiply(double[] target, double[] a, double[] b, int n, double p, double reciprocal);

  /** The sum gains a b, and is not reduced. */
  void multiplyAdd(double[] sum, double[] a, double[] b, int n, double p, double reciprocal);

  /** (a, b) becomes (a + b, a - b). */
  default void addSubtract(double[] a, double[] b, int n) {
    for (int i = 0; i < n; i++) {
      double x = a[i];
      double y = b[i];
      a[i] = x + y;
      b[i] = x - y;
    }
  }
}
