package io.github.symjaseries.core.ntt;

import java.util.Arrays;
import java.util.concurrent.atomic.LongAdder;

/** Products of polynomials modulo m and x^length - 1, by way of spectra. Threads may share it. */
public final class Convolution {
  private static final LongAdder TRANSFORMED_TERMS = new LongAdder();

  final Transform[] transforms;
  final Recombination recombination;
  private final Splitting splitting;

  Convolution(Modulus modulus, Transform[] transforms) {
    splitting = new Splitting(modulus, transforms);
    this.transforms = transforms;
    recombination = new Recombination(modulus, transforms);
  }

  /** The sum of the lengths of all transforms in this JVM so far. Tests count savings with it. */
  public static long transformedTerms() {
    return TRANSFORMED_TERMS.sum();
  }

  public int length() {
    return transforms[0].height * transforms[0].width;
  }

  /** The spectrum of {@code count} terms from {@code from} on. Terms past the array are zero. */
  public Spectrum transform(long[] terms, int from, int count) {
    return transform(terms, from, from, from + count);
  }

  /**
   * The spectrum of the terms from {@code start} on, where only those from {@code from} to {@code
   * to - 1} are not zero. If the start is before them, it must be by half the length.
   */
  public Spectrum transform(long[] terms, int start, int from, int to) {
    double[][][] planes = new double[transforms.length][][];
    for (int i = 0; i < planes.length; i++) {
      planes[i] = transforms[i].takeMatrix();
    }
    splitting.load(terms, start, from, Math.min(to, terms.length), planes);
    for (int i = 0; i < planes.length; i++) {
      transforms[i].forward(planes[i]);
    }
    countTransform();
    return Spectrum.ofTransformed(this, planes);
  }

  /** The spectrum of a + b x^(length/2), for tiny a and b. It takes no transform and no memory. */
  public Spectrum binomial(int a, int b) {
    double[][][] planes = new double[transforms.length][][];
    Arrays.fill(planes, transforms[0].binomial(a, b));
    return Spectrum.ofSharedRows(this, planes);
  }

  /** The spectrum of the zero polynomial, to add products to. */
  public Spectrum zero() {
    return Spectrum.zero(this);
  }

  void countTransform() {
    TRANSFORMED_TERMS.add((long) length() * transforms.length);
  }
}
