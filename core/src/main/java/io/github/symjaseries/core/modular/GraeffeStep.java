package io.github.symjaseries.core.modular;

import io.github.symjaseries.core.ntt.Convolution;
import io.github.symjaseries.core.ntt.Convolver;
import io.github.symjaseries.core.ntt.Modulus;
import io.github.symjaseries.core.ntt.Spectrum;

/**
 * One step of Kinoshita and Li's method: a denominator Q(x, y) with Q(0, y) = Q(x, 0) = 1 gives way
 * to V, where V(x^2, y) = Q(x, y) Q(-x, y). The terms in x halve and the degree in y doubles, so
 * every step has the same size.
 *
 * <p>A polynomial in x and y is an array with {@link #width} terms in x for each power of y. With
 * Q(-x, y) = E(x^2, y) + x O(x^2, y), all products are with E and O. They have half the terms in x,
 * so a product does not spill into the next power of y. Products are cyclic in y, with a period of
 * twice the degree of Q.
 */
final class GraeffeStep {
  /** Terms in x: a power of two, from 2 up. */
  final int width;

  /** The width times the degree of Q in y. */
  final int size;

  final Convolution convolution;

  /** The spectra of E, O and -x. */
  final Spectrum even;

  final Spectrum odd;
  final Spectrum minusX;
  private final Modulus modulus;

  /** Scratch space of the convolution's length, which all the steps share. */
  private final long[] buffer;

  /**
   * The first step, for Q = 1 - y g(x), where g(0) = 0.
   *
   * @param keepAll whether the caller holds all the steps at once
   */
  static GraeffeStep first(ModularRing ring, long[] g, int n, boolean keepAll) {
    int size = Blocks.ceilingPowerOfTwo(Math.max(n, Convolver.MIN_LENGTH / 2));
    int steps = keepAll ? Integer.numberOfTrailingZeros(size) : 2;
    Convolution convolution = ring.convolution(2 * size, 4L * size, 3 * steps + 6);
    Modulus m = ring.modulus();
    long[] q = Terms.zeros(2 * size);
    q[0] = 1;
    for (int i = 0; i < Math.min(n, g.length); i++) {
      q[size + i] = m.negate(g[i]);
    }
    Spectrum minusX = convolution.transform(new long[] {0, m.negate(1)}, 0, 2);
    return new GraeffeStep(m, convolution, minusX, new long[2 * size], q, size);
  }

  private GraeffeStep(
      Modulus modulus,
      Convolution convolution,
      Spectrum minusX,
      long[] buffer,
      long[] q,
      int width) {
    this.modulus = modulus;
    this.convolution = convolution;
    this.minusX = minusX;
    this.buffer = buffer;
    this.width = width;
    size = convolution.length() / 2;
    even = transform(q, 0, 2, false);
    odd = transform(q, 1, 2, true);
  }

  boolean isLast() {
    return width == 2;
  }

  /** The step for V = E^2 - x O^2. Its top power of y wraps onto y^0, which is known to be 1. */
  GraeffeStep next() {
    Spectrum v = convolution.zero().addProduct(odd, minusX).multiplyBy(odd);
    int half = width / 2;
    long[] q = new long[size + half];
    gather(v.addProduct(even, even), 0, size, q, 0, 1);
    for (int i = 1; i < half; i++) {
      q[size + i] = q[i];
      q[i] = 0;
    }
    return new GraeffeStep(modulus, convolution, minusX, buffer, q, half);
  }

  /** The spectrum of the terms at first, first + step, ..., as a polynomial of half the width. */
  Spectrum transform(long[] terms, int first, int step, boolean negate) {
    int half = width / 2;
    int count = terms.length / step;
    for (int t = 0; t < count; t++) {
      long term = terms[first + t * step];
      int position = t + (t & -half);
      buffer[position] = negate ? modulus.negate(term) : term;
      buffer[position + half] = 0;
    }
    return convolution.transform(buffer, 0, 2 * count);
  }

  /**
   * Cuts a product to half the width, and writes {@code count} terms of that to first, first +
   * step, ... It starts at the product's term {@code from}, and uses the spectrum up.
   */
  void gather(Spectrum product, int from, int count, long[] target, int first, int step) {
    product.extract(from, 2 * count, buffer, 0);
    int half = width / 2;
    for (int t = 0; t < count; t++) {
      target[first + t * step] = buffer[t + (t & -half)];
    }
  }

  void release() {
    even.release();
    odd.release();
  }
}
