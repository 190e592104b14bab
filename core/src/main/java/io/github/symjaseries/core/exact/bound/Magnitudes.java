package io.github.symjaseries.core.exact.bound;

import java.math.BigInteger;
import java.util.Arrays;
import org.hipparchus.fraction.BigFraction;

/** Upper bounds on log2 |f_k|, one for each block of terms; zero has minus infinity. */
final class Magnitudes {
  private final int width;
  private final double[] blocks;

  /** The bounds for n zeros. */
  Magnitudes(int n, int width) {
    this.width = width;
    blocks = new double[n / width + 1];
    Arrays.fill(blocks, Double.NEGATIVE_INFINITY);
  }

  static Magnitudes of(BigFraction[] f, int width) {
    Magnitudes magnitudes = new Magnitudes(f.length, width);
    for (int k = 0; k < f.length; k++) {
      double size = Bounds.magnitude(f[k].getNumerator(), f[k].getDenominator());
      magnitudes.blocks[k / width] = Math.max(magnitudes.blocks[k / width], size);
    }
    return magnitudes;
  }

  /** The bound for the block that starts at this term. */
  double at(int from) {
    return from / width < blocks.length ? blocks[from / width] : Double.NEGATIVE_INFINITY;
  }

  void set(int from, double magnitude) {
    blocks[from / width] = magnitude;
  }

  /**
   * Bounds each product of a term of this series and one of the other whose indices add to an index
   * in the block at {@code from}. Their block numbers add to that block's, or to one less.
   */
  double product(Magnitudes other, int from) {
    return Math.max(diagonal(other, from / width), diagonal(other, from / width - 1));
  }

  private double diagonal(Magnitudes other, int sum) {
    double most = Double.NEGATIVE_INFINITY;
    int last = Math.min(sum, blocks.length - 1);
    for (int i = Math.max(0, sum - other.blocks.length + 1); i <= last; i++) {
      double size = blocks[i] + other.blocks[sum - i];
      most = size > most ? size : most;
    }
    return most;
  }

  /** How many bits a sum of this many terms can have beyond its largest. */
  static int sumBits(int count) {
    return BigInteger.valueOf(count).bitLength();
  }
}
