package io.github.symjaseries.core.ntt;

/**
 * The values of a polynomial at the roots of unity: one matrix, or plane, for each prime.
 *
 * <p>Sizes, in the terms of {@link RowKernel}: with a prime that is not {@link RowKernel#roomy},
 * values are kept reduced. Their products are then reduced too, and {@link #PRODUCTS_PER_REDUCTION}
 * of them add up to less than 32. A roomy prime skips these reductions: its sums have a size below
 * 2^6, so A B p stays below 2^44, and a transform keeps them within {@link RowKernel#ROOMY_SIZE}.
 */
public final class Spectrum {

  static final int PRODUCTS_PER_REDUCTION = 48;
  private static final double[][][] RELEASED = {};

  private final Convolution convolution;
  private final boolean pooled;
  private final boolean roomy;
  private double[][][] planes;

  /** How many reduced values each entry is the sum of. With 0, the planes hold nothing yet. */
  private int summands = 1;

  private Spectrum(Convolution convolution, double[][][] planes, boolean pooled) {
    this.convolution = convolution;
    this.planes = planes;
    this.pooled = pooled;
    roomy = convolution.transforms[0].kernel.roomy;
  }

  static Spectrum ofTransformed(Convolution convolution, double[][][] planes) {
    Spectrum spectrum = new Spectrum(convolution, planes, true);
    for (int i = 0; i < planes.length && !spectrum.roomy; i++) {
      for (double[] row : planes[i]) {
        convolution.transforms[i].kernel.reduce(row);
      }
    }
    return spectrum;
  }

  static Spectrum ofSharedRows(Convolution convolution, double[][][] planes) {
    return new Spectrum(convolution, planes, false);
  }

  static Spectrum zero(Convolution convolution) {
    double[][][] planes = new double[convolution.transforms.length][][];
    for (int i = 0; i < planes.length; i++) {
      planes[i] = convolution.transforms[i].takeMatrix();
    }
    Spectrum spectrum = new Spectrum(convolution, planes, true);
    spectrum.summands = 0;
    return spectrum;
  }

  /** Multiplies this spectrum, which is not blank, by another. */
  public Spectrum multiplyBy(Spectrum factor) {
    for (int i = 0; i < planes.length; i++) {
      Transform transform = convolution.transforms[i];
      for (int r = 0; r < transform.height; r++) {
        transform.kernel.multiply(planes[i][r], planes[i][r], factor.planes[i][r]);
      }
    }
    summands = 1;
    return this;
  }

  /** Adds one product to this spectrum. */
  public Spectrum addProduct(Spectrum a, Spectrum b) {
    new ProductSums().add(this, a, b).run();
    return this;
  }

  Transform[] transforms() {
    return convolution.transforms;
  }

  double[][] plane(int i) {
    return planes[i];
  }

  boolean isBlank() {
    return summands == 0;
  }

  /** Counts one more product, which may be the last for now, and tells whether to reduce then. */
  boolean countProduct(boolean last) {
    summands++;
    boolean reduce = summands > PRODUCTS_PER_REDUCTION || (last && !roomy && summands > 1);
    summands = reduce ? 1 : summands;
    return reduce;
  }

  /**
   * Writes {@code count} terms of the polynomial, from x^from on, to the target at an offset. This
   * spectrum, which is not blank, is used up.
   */
  public void extract(int from, int count, long[] target, int offset) {
    for (int i = 0; i < planes.length; i++) {
      convolution.transforms[i].backward(planes[i]);
    }
    convolution.countTransform();
    convolution.recombination.write(planes, from, count, target, offset);
    release();
  }

  /** Gives up this spectrum's memory for reuse. To forget this is harmless, and so is a repeat. */
  public void release() {
    for (int i = 0; pooled && i < planes.length; i++) {
      MatrixPool.give(planes[i]);
    }
    planes = RELEASED;
  }
}
