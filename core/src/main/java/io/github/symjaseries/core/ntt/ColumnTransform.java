package io.github.symjaseries.core.ntt;

/**
 * The Fourier transform of every column of some rows at once, and its inverse up to a factor.
 *
 * <p>Each butterfly joins whole rows with one twiddle factor, which is the shape of loop that gets
 * vectorised. Values lie in bit-reversed order. Both directions take two layers at a time, depth
 * first, so that most layers find their rows in the cache.
 *
 * <p>Sizes, in the terms of {@link RowKernel}: the input is at most {@link #INPUT_SIZE}. Each of
 * the {@link #PLAIN_LAYERS} can double it, to 4.8. A later layer takes A to A + 1/2 + A/32, because
 * twiddles are at most 1/2. {@link #MAX_LAYERS} in all thus end below {@link #OUTPUT_SIZE}, and no
 * product has A B above 8. The same holds for one layer more if only one is plain, as in the
 * longest transform in two parts.
 */
final class ColumnTransform {
  static final double INPUT_SIZE = 1.2;
  static final double OUTPUT_SIZE = 13.5;
  static final int MAX_LAYERS = 13;

  /** In at most this many first layers, the twiddle factor 1 is not multiplied by. */
  static final int PLAIN_LAYERS = 2;

  private final RowKernel kernel;
  private final int height;

  /** Block b of any forward layer uses twiddles[b]: the powers of the root, bit-reversed. */
  private final double[] twiddles;

  /** The powers of the root's inverse, in order. */
  private final double[] inversePowers;

  /** Serves any power of two from 4 to {@code height} rows, which is the order of the root. */
  ColumnTransform(RowKernel kernel, Modulus prime, long root, int height) {
    this.kernel = kernel;
    this.height = height;
    int half = height / 2;
    twiddles = new double[half];
    inversePowers = new double[half];
    long power = 1;
    for (int i = 0; i < half; i++) {
      double centred = (double) prime.centre(power);
      twiddles[Rows.reverse(i, half)] = centred;
      inversePowers[-i & (half - 1)] = i == 0 ? centred : -centred;
      power = prime.multiply(power, root);
    }
  }

  /** Transforms {@code size} rows, from the given one on. */
  void forward(double[][] rows, int first, int size) {
    int radix = Integer.numberOfTrailingZeros(size) % 2 == 1 ? 2 : 4;
    int step = size / radix;
    for (int i = first; i < first + step; i++) {
      if (radix == 2) {
        kernel.addSubtract(rows[i], rows[i + step]);
      } else {
        kernel.firstLayers(
            rows[i], rows[i + step], rows[i + 2 * step], rows[i + 3 * step], twiddles[1]);
      }
    }
    splitAll(rows, first, size, step, 0);
  }

  /** Transforms the sums (half 0) or the differences (half 1) that a first layer has left. */
  void forwardHalf(double[][] rows, int half) {
    int size = height / 2;
    boolean odd = Integer.numberOfTrailingZeros(size) % 2 == 1;
    for (int i = 0; odd && i < size / 2; i++) {
      kernel.butterfly(rows[i], rows[i + size / 2], twiddles[half]);
    }
    splitAll(rows, 0, size, odd ? size / 2 : size, half * size);
  }

  /**
   * Transforms blocks whose size is a power of four. Each is split right before the first of its
   * own quarters. The rows stand at an offset in the whole.
   */
  private void splitAll(double[][] rows, int first, int size, int blockSize, int offset) {
    for (int start = 0; start < size && blockSize > 1; start += 4) {
      int largest = Math.min(blockSize, Integer.lowestOneBit(start | size));
      for (int log = Integer.numberOfTrailingZeros(largest) & -2; log > 0; log -= 2) {
        split(rows, first + start, 1 << (log - 2), (offset + start) >> log);
      }
    }
  }

  private void split(double[][] rows, int first, int step, int block) {
    double u = twiddles[block];
    double v = twiddles[2 * block];
    double w = twiddles[2 * block + 1];
    for (int i = first; i < first + step; i++) {
      kernel.twoLayers(rows[i], rows[i + step], rows[i + 2 * step], rows[i + 3 * step], u, v, w);
    }
  }

  /** Undoes {@link #forward}, but for a factor of {@code size}. */
  void backward(double[][] rows, int first, int size) {
    int leaf = Integer.numberOfTrailingZeros(size) % 2 == 1 ? 2 : 4;
    for (int end = leaf; end <= size; end += leaf) {
      int i = first + end - leaf;
      if (leaf == 2) {
        kernel.addSubtract(rows[i], rows[i + 1]);
      } else {
        kernel.firstLayers(
            rows[i], rows[i + 2], rows[i + 1], rows[i + 3], inversePowers[height / 4]);
      }
      // A block is joined right after the last of its own quarters.
      for (int step = leaf; (end & (4 * step - 1)) == 0; step *= 4) {
        join(rows, first + end - 4 * step, step);
      }
    }
  }

  /** The last layer backward: row r of both halves becomes the rows r and r + height/2. */
  void joinHalves(double[] lower, double[] upper, int r) {
    kernel.butterfly(lower, upper, inversePowers[r]);
  }

  private void join(double[][] rows, int first, int step) {
    int stride = height / 4 / step;
    for (int i = first, e = 0; i < first + step; i++, e += stride) {
      kernel.twoLayers(
          rows[i],
          rows[i + 2 * step],
          rows[i + step],
          rows[i + 3 * step],
          inversePowers[2 * e],
          inversePowers[e],
          inversePowers[e + height / 4]);
    }
  }
}
