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
    int block = from / width;
    int first = Math.max(0, block - other.blocks.length + 1);
    int last = Math.min(block, blocks.length);
    double most = Double.NEGATIVE_INFINITY;
    double previous = first == 0 ? most : at((first - 1) * width);
    for (int i = first; i <= last; i++) {
      double current = i < blocks.length ? blocks[i] : Double.NEGATIVE_INFINITY;
      double partner = other.blocks[block - i];
      if (current + partner > most || previous + partner > most) {
        most = Math.max(current, previous) + partner;
      }
      previous = current;
    }
    return most;
  }

  /** How many bits a sum of this many terms can have beyond its largest. */
  static int sumBits(int count) {
    return BigInteger.valueOf(count).bitLength();
  }
}
