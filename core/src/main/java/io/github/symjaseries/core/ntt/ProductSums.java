package io.github.symjaseries.core.ntt;

import io.github.symjaseries.core.work.Interrupts;
import java.util.ArrayList;
import java.util.List;

/**
 * Products of spectra that wait to be added to their sums. They are then taken together, one row at
 * a time, so that a spectrum comes from memory once however many of the products it is in.
 */
public final class ProductSums {
  private final List<Spectrum> sums = new ArrayList<>();
  private final List<Spectrum> lefts = new ArrayList<>();
  private final List<Spectrum> rights = new ArrayList<>();

  /** Notes that a sum is to gain a product. The products of one sum should come together. */
  public ProductSums add(Spectrum sum, Spectrum left, Spectrum right) {
    sums.add(sum);
    lefts.add(left);
    rights.add(right);
    return this;
  }

  /** Adds all the products. Call it once. */
  @SuppressWarnings("ReferenceEquality") // spectra are mutable, and known by identity
  public void run() {
    int count = sums.size();
    if (count == 0) {
      return;
    }
    boolean[] overwrite = new boolean[count];
    boolean[] reduce = new boolean[count];
    for (int k = 0; k < count; k++) {
      Spectrum sum = sums.get(k);
      overwrite[k] = sum.isBlank();
      reduce[k] = sum.countProduct(k + 1 == count || sums.get(k + 1) != sum);
    }
    sums.get(0).convolution.forEachPart(part -> addToPart(part, overwrite, reduce));
  }

  private void addToPart(int part, boolean[] overwrite, boolean[] reduce) {
    Transform[] transforms = sums.get(0).convolution.transforms;
    for (int i = 0; i < transforms.length; i++) {
      addToPlanes(
          transforms[i],
          planes(sums, part, i),
          planes(lefts, part, i),
          planes(rights, part, i),
          overwrite,
          reduce);
    }
  }

  private static void addToPlanes(
      Transform transform,
      double[][][] sums,
      double[][][] lefts,
      double[][][] rights,
      boolean[] overwrite,
      boolean[] reduce) {
    for (int turn = 0; turn < transform.height; turn++) {
      int r = Rows.inMemoryOrder(turn, transform.height);
      Interrupts.check();
      for (int k = 0; k < sums.length; k++) {
        double[] sum = sums[k][r];
        if (overwrite[k]) {
          transform.kernel.multiply(sum, lefts[k][r], rights[k][r]);
        } else {
          transform.kernel.multiplyAdd(sum, lefts[k][r], rights[k][r]);
        }
        if (reduce[k]) {
          transform.kernel.reduce(sum);
        }
      }
    }
  }

  private static double[][][] planes(List<Spectrum> spectra, int part, int i) {
    double[][][] matrices = new double[spectra.size()][][];
    for (int k = 0; k < matrices.length; k++) {
      matrices[k] = spectra.get(k).plane(part, i);
    }
    return matrices;
  }
}
