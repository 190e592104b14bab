package io.github.symjaseries.core.modular;

import io.github.symjaseries.core.ntt.Convolution;
import io.github.symjaseries.core.ntt.Convolver;
import io.github.symjaseries.core.ntt.Modulus;
import io.github.symjaseries.core.ntt.Spectrum;
import io.github.symjaseries.core.work.Interrupts;
import io.github.symjaseries.core.work.Workers;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntConsumer;

/** The product of two polynomials, to n terms, in O(n log n). */
final class Product {
  /** This many terms may wrap around a transform, and are set right by schoolbook products. */
  private static final int MAX_WRAPPED = 16;

  /** One transform is used up to this length, if the product fills three quarters of it. */
  private static final int MAX_WHOLE = 1 << 17;

  private Product() {}

  static long[] of(ModularRing ring, long[] f, long[] g, int n) {
    int fLength = Terms.length(f, n);
    int gLength = Terms.length(g, n);
    if (fLength > gLength) {
      return of(ring, g, f, n);
    }
    long[] h = Terms.zeros(n);
    if (fLength == 0) {
      return h;
    }
    Factor small = new Factor(f, fLength);
    Factor large = new Factor(g, gLength);
    int full = fLength + gLength - 1;
    int count = Math.min(n, full);
    // A product takes 6 transforms of its length, where a quotient takes 10.
    int products = ring.recurrenceProducts(count) / 2;
    int length = Blocks.ceilingPowerOfTwo(Math.max(full - MAX_WRAPPED, gLength));
    if (!Blocks.canSplit(count) || (long) fLength * gLength <= (long) products * full) {
      schoolbook(ring.modulus(), small, large, h, 0, count);
    } else if (Stencil.costsAtMost(f, count, products)) {
      sparse(ring.modulus(), f, g, h, count);
    } else if (Stencil.costsAtMost(g, count, products)) {
      sparse(ring.modulus(), g, f, h, count);
    } else if (length <= MAX_WHOLE && (4L * full > 3L * length || length <= 2048)) {
      whole(ring, small, large, h, Math.max(length, Convolver.MIN_LENGTH));
    } else {
      blockwise(ring, small, large, h, count);
    }
    return h;
  }

  private static final class Factor {
    final long[] terms;
    final int length;

    Factor(long[] terms, int length) {
      this.terms = terms;
      this.length = length;
    }

    /** Term k of the product with another factor. */
    long times(Modulus m, Factor other, int k) {
      int from = Math.max(0, k - other.length + 1);
      return Dot.of(m, terms, other.terms, k, from, Math.min(k + 1, length));
    }
  }

  private static void schoolbook(Modulus m, Factor f, Factor g, long[] h, int from, int to) {
    for (int k = from; k < to; k++) {
      if (k % 256 == 0) {
        Interrupts.check();
      }
      h[k] = f.times(m, g, k);
    }
  }

  private static void sparse(Modulus m, long[] f, long[] g, long[] h, int count) {
    Stencil stencil = new Stencil(m, f, count);
    long[] padded = g.length >= count ? g : Terms.slice(g, 0, count);
    for (int k = 0; k < count; k++) {
      h[k] = m.add(m.multiply(f[0], padded[k]), stencil.apply(padded, k));
    }
  }

  @SuppressWarnings("ReferenceEquality") // one array twice is a square, and saves a transform
  private static void whole(ModularRing ring, Factor f, Factor g, long[] h, int length) {
    Convolution convolution = ring.convolver().convolution(length, f.length, 2);
    Spectrum left = convolution.transform(f.terms, 0, f.length);
    Spectrum right = f.terms == g.terms ? left : convolution.transform(g.terms, 0, g.length);
    int full = f.length + g.length - 1;
    right.multiplyBy(left).extract(0, Math.min(h.length, Math.min(full, length)), h, 0);
    left.release();
    for (int k = length; k < full; k++) {
      long wrapped = f.times(ring.modulus(), g, k);
      h[k - length] = ring.modulus().subtract(h[k - length], wrapped);
      if (k < h.length) {
        h[k] = wrapped;
      }
    }
  }

  /** Blocks of f meet windows of g, as in {@link OnlineProduct}: 6 transforms of length n. */
  private static void blockwise(ModularRing ring, Factor f, Factor g, long[] h, int count) {
    int size = Blocks.size(ring.tuning(), Math.min(2 * count, 1 << 30), f.length);
    Spectrum[] blocks = new Spectrum[(f.length - 1) / size + 1];
    Spectrum[] windows = new Spectrum[Math.min(count - 1, g.length + size - 1) / size + 1];
    Convolution convolution =
        ring.convolver().convolution(2 * size, f.length, blocks.length + windows.length + 2);
    boolean parallel = size >= ring.tuning().parallelBlock();
    forEach(
        parallel,
        blocks.length,
        i ->
            blocks[i] =
                convolution.transform(f.terms, i * size, Math.min(size, f.length - i * size)));
    forEach(parallel, windows.length, j -> windows[j] = window(convolution, g, j));
    forEach(
        parallel,
        (count - 1) / size + 1,
        k -> {
          List<Spectrum> left = new ArrayList<>();
          List<Spectrum> right = new ArrayList<>();
          for (int i = Math.max(0, k - windows.length + 1); i <= k && i < blocks.length; i++) {
            left.add(blocks[i]);
            right.add(windows[k - i]);
          }
          Spectrum sum = convolution.zero().addProducts(left, right);
          sum.extract(size, Math.min(size, count - k * size), h, k * size);
        });
    List.of(blocks).forEach(Spectrum::release);
    List.of(windows).forEach(Spectrum::release);
  }

  private static Spectrum window(Convolution convolution, Factor g, int j) {
    int from = (j - 1) * (convolution.length() / 2);
    return convolution.transform(g.terms, from, Math.min(convolution.length(), g.length - from));
  }

  private static void forEach(boolean parallel, int count, IntConsumer task) {
    if (parallel) {
      Workers.forEach(count, task);
    } else {
      for (int i = 0; i < count; i++) {
        task.accept(i);
      }
    }
  }
}
