package io.github.symjaseries.core.modular;

import io.github.symjaseries.core.ntt.Convolution;
import io.github.symjaseries.core.ntt.Convolver;
import io.github.symjaseries.core.ntt.Modulus;
import io.github.symjaseries.core.ntt.Spectrum;
import io.github.symjaseries.core.work.Cutoff;
import io.github.symjaseries.core.work.Interrupts;

/** The product of two polynomials, to n terms, in O(n log n). */
final class Product {
  /** This many terms may wrap around a transform, and are set right by schoolbook products. */
  private static final int MAX_WRAPPED = Cutoff.of("maxWrapped", 16);

  /** One transform is used up to this length, if the product fills three quarters of it. */
  private static final int MAX_WHOLE = Cutoff.of("maxWhole", 1 << 17);

  private Product() {}

  static long[] of(ModularRing ring, long[] f, long[] g, int n) {
    Factor left = new Factor(f, n);
    Factor right = new Factor(g, n);
    return left.length <= right.length ? of(ring, left, right, n) : of(ring, right, left, n);
  }

  private static long[] of(ModularRing ring, Factor f, Factor g, int n) {
    long[] h = Terms.zeros(n);
    if (f.length == 0) {
      return h;
    }
    int full = f.length + g.length - 1;
    int count = Math.min(n, full);
    int products = ring.recurrenceProducts(BlockCost.PRODUCT, count);
    int length = Blocks.ceilingPowerOfTwo(Math.max(full - MAX_WRAPPED, g.length));
    if (ring.isShort(count) || (long) f.length * g.length <= (long) products * full) {
      schoolbook(ring.modulus(), f, g, h, count);
    } else if (ring.prefersRecurrence(BlockCost.PRODUCT, count, f.terms)) {
      sparse(ring.modulus(), f.terms, g.terms, h, count);
    } else if (ring.prefersRecurrence(BlockCost.PRODUCT, count, g.terms)) {
      sparse(ring.modulus(), g.terms, f.terms, h, count);
    } else if (length <= MAX_WHOLE && (4L * full > 3L * length || length <= 2048)) {
      whole(ring, f, g, h, Math.max(length, Convolver.MIN_LENGTH));
    } else {
      BlockProduct.write(ring, f, g, h, count);
    }
    return h;
  }

  private static void schoolbook(Modulus m, Factor f, Factor g, long[] h, int count) {
    for (int k = 0; k < count; k++) {
      if (k % Stencil.CHECK_EVERY == 0) {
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
    Convolution convolution = ring.convolution(length, f.length, 2);
    Spectrum left = f.transform(convolution, 0, length);
    Spectrum right = f.terms == g.terms ? left : g.transform(convolution, 0, length);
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
}
