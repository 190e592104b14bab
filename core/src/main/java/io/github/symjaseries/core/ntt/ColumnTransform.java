package io.github.symjaseries.core.ntt;

/**
 * The Fourier transform of every column of a matrix at once.
 *
 * <p>Each butterfly joins two whole rows with one twiddle factor, which is the shape of loop that
 * gets vectorised. Input and output have their rows in bit-reversed order to each other.
 *
 * <p>Sizes, in the terms of {@link RowKernel}: the input is at most {@link #INPUT_SIZE}. Each of
 * the {@link #PLAIN_LAYERS} can double it, to 4.8. A later layer takes A to A + 1/2 + A/32, because
 * twiddles are at most 1/2. Thirteen layers in all thus end below {@link #OUTPUT_SIZE}, and no
 * product has A B above 8.
 */
final class ColumnTransform {
  static final double INPUT_SIZE = 1.2;
  static final double OUTPUT_SIZE = 13.5;

  /** In this many first layers, the twiddle factor 1 is not multiplied by. */
  static final int PLAIN_LAYERS = 2;

  /** Rows of this many entries in all stay in a first-level cache of 32 KB. */
  private static final int CACHED_ENTRIES = 4096;

  private static final int MIN_GROUP = 4;

  private final RowKernel kernel;

  private final int height;

  private final int group;

  /** Block b of any layer uses twiddles[b]: the powers of the root, in bit-reversed order. */
  private final double[] twiddles;

  /** The root has the order {@code height}. */
  ColumnTransform(RowKernel kernel, Modulus prime, long root, int height) {
    this.kernel = kernel;
    this.height = height;

    group = Math.max(MIN_GROUP, CACHED_ENTRIES / kernel.width);
    twiddles = new double[height / 2];
    long power = 1;
    for (int i = 0; i < twiddles.length; i++) {
      twiddles[Rows.reverse(i, twiddles.length)] = (double) prime.centre(power);
      power = prime.multiply(power, root);
    }
  }

  /** Takes rows in natural order, and leaves them in bit-reversed order. */
  void fromNatural(double[][] rows) {
    transformBlock(rows, 0, height, 0);
  }

  /** Takes rows in bit-reversed order, and leaves them in natural order. */
  void toNatural(double[][] rows) {
    transformBlock(Rows.bitReversed(rows), 0, height, 0);
  }

  /** Takes several layers at a time, on groups of rows that stay in the cache. */
  private void transformBlock(double[][] rows, int first, int size, int block) {
    int count = Math.min(size, group);
    int stride = size / count;
    for (int offset = 0; offset < stride; offset++) {
      transformGroup(rows, first + offset, size, stride, block);
    }
    for (int part = 0; stride > 1 && part < count; part++) {
      transformBlock(rows, first + part * stride, stride, block * count + part);
    }
  }

  /** All the layers that join the rows first, first + stride, ... below first + size. */
  private void transformGroup(double[][] rows, int first, int size, int stride, int block) {
    for (int half = size / 2, firstBlock = block; half >= stride; half /= 2, firstBlock *= 2) {
      for (int start = first, b = firstBlock; start < first + size; start += 2 * half, b++) {
        boolean plain = b == 0 && half >= height >> PLAIN_LAYERS;
        for (int i = start; i < start + half; i += stride) {
          if (plain) {
            kernel.addSubtract(rows[i], rows[i + half]);
          } else {
            kernel.butterfly(rows[i], rows[i + half], twiddles[b]);
          }
        }
      }
    }
  }
}
