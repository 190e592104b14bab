package io.github.symjaseries.core.ntt;

/**
 * The values of a polynomial at the roots of unity: one matrix, or plane, for each part and prime.
 *
 * <p>Sizes, in the terms of {@link RowKernel}: with a prime that is not {@link RowKernel#roomy},
 * values are kept reduced. Their products are then reduced too, and {@link #PRODUCTS_PER_REDUCTION}
 * of them add up to less than 32. A roomy prime skips these reductions. Its values are below 11,
 * and its products below 1, so its sums stay below 25. Any two of them can be multiplied, and a
 * transform keeps them within {@link RowKernel#ROOMY_SIZE}.
 */
public final class Spectrum {
  static final int PRODUCTS_PER_REDUCTION = 14;
  private static final double[][][][] RELEASED = {};

  final Convolution convolution;
  private final boolean pooled;

  /** By part and then by prime. */
  private double[][][][] planes;

  /** How many reduced values each entry is the sum of. With 0, the planes hold nothing yet. */
  private int summands;

  private Spectrum(Convolution convolution, double[][][][] planes, boolean pooled, int summands) {
    this.convolution = convolution;
    this.planes = planes;
    this.pooled = pooled;
    this.summands = summands;
  }

  static Spectrum ofValues(Convolution convolution, double[][][][] planes) {
    return new Spectrum(convolution, planes, true, 1);
  }

  static Spectrum ofSharedRows(Convolution convolution, double[][][][] planes) {
    return new Spectrum(convolution, planes, false, 1);
  }

  static Spectrum blank(Convolution convolution, double[][][][] planes) {
    return new Spectrum(convolution, planes, true, 0);
  }

  /** Multiplies this spectrum, which is not blank, by another. */
  public Spectrum multiplyBy(Spectrum factor) {
    convolution.forEachPart(part -> multiplyPart(factor, part));
    summands = 1;
    return this;
  }

  private void multiplyPart(Spectrum factor, int part) {
    for (int i = 0; i < convolution.transforms.length; i++) {
      double[][] rows = planes[part][i];
      double[][] factors = factor.planes[part][i];
      for (int turn = 0; turn < rows.length; turn++) {
        int r = Rows.inMemoryOrder(turn, rows.length);
        convolution.transforms[i].kernel.multiply(rows[r], rows[r], factors[r]);
      }
    }
  }

  /** Adds one product to this spectrum. */
  public Spectrum addProduct(Spectrum a, Spectrum b) {
    new ProductSums().add(this, a, b).run();
    return this;
  }

  double[][] plane(int part, int i) {
    return planes[part][i];
  }

  boolean isBlank() {
    return summands == 0;
  }

  /** Counts one more product, which may be the last for now, and tells whether to reduce then. */
  boolean countProduct(boolean last) {
    summands++;
    boolean roomy = convolution.transforms[0].kernel.roomy;
    boolean reduce = summands > PRODUCTS_PER_REDUCTION || (last && !roomy && summands > 1);
    summands = reduce ? 1 : summands;
    return reduce;
  }

  /**
   * Writes {@code count} terms of the polynomial, from x^from on, to the target at an offset. This
   * spectrum, which is not blank, is used up.
   */
  public void extract(int from, int count, long[] target, int offset) {
    convolution.extract(planes, from, count, target, offset);
    release();
  }

  /** Gives up this spectrum's memory for reuse. To forget this is harmless, and so is a repeat. */
  public void release() {
    for (int part = 0; pooled && part < planes.length; part++) {
      for (double[][] plane : planes[part]) {
        MatrixPool.give(plane, part);
      }
    }
    planes = RELEASED;
  }
}
