package io.github.symjaseries.core.ntt;

import io.github.symjaseries.core.work.Interrupts;
import java.util.List;

/**
 * The values of a polynomial at the roots of unity: one matrix, or plane, for each prime.
 *
 * <p>Sizes, in the terms of {@link RowKernel}: with a prime from {@link #ROOMY_BELOW} up, values
 * are kept reduced. Their products are then reduced too, and {@link #PRODUCTS_PER_REDUCTION} of
 * them add up to less than 32. A smaller prime skips these reductions: its sums have a size below
 * 2^8, so A B p stays below 2^48, and a transform raises that size to no more than 2^11.
 */
public final class Spectrum {
  private static final long ROOMY_BELOW = 1L << 32;
  private static final int PRODUCTS_PER_REDUCTION = 48;
  private static final double[][][] RELEASED = {};

  private final Convolution convolution;
  private final boolean pooled;
  private final boolean roomy;
  private double[][][] planes;

  /** Whether the planes hold nothing yet, and stand for zero. */
  private boolean blank;

  /** Products added since the last reduction. */
  private int unreduced;

  private Spectrum(Convolution convolution, double[][][] planes, boolean pooled) {
    this.convolution = convolution;
    this.planes = planes;
    this.pooled = pooled;
    roomy = convolution.transforms[0].prime.value() < ROOMY_BELOW;
  }

  static Spectrum ofTransformed(Convolution convolution, double[][][] planes) {
    Spectrum spectrum = new Spectrum(convolution, planes, true);
    for (int i = 0; i < planes.length && !spectrum.roomy; i++) {
      for (double[] row : planes[i]) {
        convolution.transforms[i].reduce(row, convolution.transforms[i].height);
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
      planes[i] = convolution.transforms[i].takeValues();
    }
    Spectrum spectrum = new Spectrum(convolution, planes, true);
    spectrum.blank = true;
    return spectrum;
  }

  /** Multiplies this spectrum, which is not blank, by another. */
  public Spectrum multiplyBy(Spectrum factor) {
    for (int i = 0; i < planes.length; i++) {
      Transform transform = convolution.transforms[i];
      for (int r = 0; r < transform.width; r++) {
        transform.multiply(planes[i][r], planes[i][r], factor.planes[i][r], transform.height);
      }
    }
    unreduced = 0;
    return this;
  }

  /** Adds one product to this spectrum. */
  public Spectrum addProduct(Spectrum a, Spectrum b) {
    return addProducts(List.of(a), List.of(b));
  }

  /** Adds the products of the spectra at equal places in two lists, in one pass over this one. */
  public Spectrum addProducts(List<Spectrum> left, List<Spectrum> right) {
    for (int from = 0; from < left.size(); from += PRODUCTS_PER_REDUCTION) {
      int to = Math.min(left.size(), from + PRODUCTS_PER_REDUCTION);
      unreduced += to - from;
      boolean reduce = (!roomy && (!blank || to > 1)) || unreduced > PRODUCTS_PER_REDUCTION;
      for (int i = 0; i < planes.length; i++) {
        addToPlane(i, plane(left.subList(from, to), i), plane(right.subList(from, to), i), reduce);
      }
      unreduced = reduce ? 0 : unreduced;
      blank = false;
    }
    return this;
  }

  private void addToPlane(int i, double[][][] left, double[][][] right, boolean reduce) {
    Transform transform = convolution.transforms[i];
    for (int r = 0; r < transform.width; r++) {
      Interrupts.check();
      double[] sum = planes[i][r];
      if (blank) {
        transform.multiply(sum, left[0][r], right[0][r], transform.height);
      }
      for (int k = blank ? 1 : 0; k < left.length; k++) {
        transform.multiplyAdd(sum, left[k][r], right[k][r], transform.height);
      }
      if (reduce) {
        transform.reduce(sum, transform.height);
      }
    }
  }

  private static double[][][] plane(List<Spectrum> spectra, int i) {
    double[][][] matrices = new double[spectra.size()][][];
    for (int k = 0; k < matrices.length; k++) {
      matrices[k] = spectra.get(k).planes[i];
    }
    return matrices;
  }

  /**
   * Writes {@code count} terms of the polynomial, from x^from on, to the target at an offset. This
   * spectrum, which is not blank, is used up.
   */
  public void extract(int from, int count, long[] target, int offset) {
    for (int i = 0; i < planes.length; i++) {
      planes[i] = convolution.transforms[i].backward(planes[i]);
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
