package io.github.symjaseries.core.ntt;

import io.github.symjaseries.core.work.Cutoff;
import org.jspecify.annotations.Nullable;

/**
 * All the arithmetic of a transform: a few operations on rows of one width, modulo one prime.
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
final class RowKernel {
  /** Below this prime, entries may reach {@link #ROOMY_SIZE}; see {@link Spectrum}. */
  static final long ROOMY_BELOW = 3L << 40;

  static final double ROOMY_SIZE = 1 << 7;

  /** The JIT compiler gives 512-bit vectors only to loops that run about this long. */
  private static final int LONG_ROW = Cutoff.of("longRow", 128);

  final int width;
  final double p;
  final double reciprocal;
  final boolean roomy;

  private final double[] ones;
  private final RowLoop butterfly;
  private final RowLoop addSubtract;
  private final RowLoop firstLayers;

  /** Null where four butterflies must serve. */
  private final @Nullable RowLoop twoLayers;

  private final RowLoop multiply;
  private final RowLoop multiplyAdd;

  RowKernel(boolean fma, long prime, int width) {
    this.width = width;
    p = (double) prime;
    reciprocal = 1 / p;
    roomy = prime < ROOMY_BELOW;
    ones = Rows.constant(width, 1);
    boolean wide = width >= LONG_ROW;
    if (fma && roomy && SparsePrimeLoops.suit(prime, ROOMY_SIZE)) {
      twoLayers = wide ? SparsePrimeLoops.TWO_LAYERS : SparsePrimeLoops.SHORT_TWO_LAYERS;
    } else {
      twoLayers = null;
    }
    addSubtract = wide ? FmaLoops.ADD_SUBTRACT : ShortFmaLoops.ADD_SUBTRACT;
    if (fma) {
      butterfly = wide ? FmaLoops.BUTTERFLY : ShortFmaLoops.BUTTERFLY;
      firstLayers = wide ? FmaLoops.FIRST_LAYERS : ShortFmaLoops.FIRST_LAYERS;
      multiply = wide ? FmaLoops.MULTIPLY : ShortFmaLoops.MULTIPLY;
      multiplyAdd = wide ? FmaLoops.MULTIPLY_ADD : ShortFmaLoops.MULTIPLY_ADD;
    } else {
      butterfly = IntegerLoops.BUTTERFLY;
      firstLayers = IntegerLoops.FIRST_LAYERS;
      multiply = IntegerLoops.MULTIPLY;
      multiplyAdd = IntegerLoops.MULTIPLY_ADD;
    }
  }

  /** (a, b) becomes (a + w b, a - w b). */
  void butterfly(double[] a, double[] b, double w) {
    run(butterfly, a, b, b, b, w, w, w);
  }

  /** (a, b) becomes (a + b, a - b). */
  void addSubtract(double[] a, double[] b) {
    run(addSubtract, a, b, b, b, 1, 1, 1);
  }

  /** The butterflies (a, c, u) and (b, d, u), and then (a, b, v) and (c, d, w). */
  void twoLayers(double[] a, double[] b, double[] c, double[] d, double u, double v, double w) {
    if (twoLayers != null) {
      run(twoLayers, a, b, c, d, u, v, w);
    } else {
      butterfly(a, c, u);
      butterfly(b, d, u);
      butterfly(a, b, v);
      butterfly(c, d, w);
    }
  }

  /** The same for u = v = 1, which are not multiplied by. */
  void firstLayers(double[] a, double[] b, double[] c, double[] d, double w) {
    run(firstLayers, a, b, c, d, 1, 1, w);
  }

  /** a, which may be b or c, becomes b c. */
  void multiply(double[] a, double[] b, double[] c) {
    run(multiply, a, b, c, c, 1, 1, 1);
  }

  /** a gains b c, and is not reduced. */
  void multiplyAdd(double[] a, double[] b, double[] c) {
    run(multiplyAdd, a, b, c, c, 1, 1, 1);
  }

  /** Brings entries of any size that a double holds exactly down to a size of 1/2 and a trifle. */
  void reduce(double[] a) {
    multiply(a, a, ones);
  }

  /**
   * Every loop is called from this one place, so that the JIT compiler sees many receivers and
   * inlines none. Each loop is then compiled once, instead of again in each caller, which is faster
   * to start and to run.
   */
  private void run(
      RowLoop loop, double[] a, double[] b, double[] c, double[] d, double u, double v, double w) {
    loop.run(this, a, b, c, d, u, v, w);
  }
}
