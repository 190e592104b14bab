package io.github.symjaseries.core.ntt;

import java.util.Arrays;
import java.util.concurrent.atomic.LongAdder;

/** Products of polynomials modulo m and x^length - 1, by way of spectra. Threads may share it. */
public final class Convolution {
  private static final LongAdder TRANSFORMED_TERMS = new LongAdder();

  final Transform[] transforms;
  final Recombination recombination;
  private final Modulus modulus;

  Convolution(Modulus modulus, Transform[] transforms) {
    this.modulus = modulus;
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

  /**
   * The spectrum of {@code count} terms from {@code from} on. Terms outside the array are zero; a
   * negative start must be minus half the length.
   */
  public Spectrum transform(long[] terms, int from, int count) {
    int end = from + Math.max(0, Math.min(count, terms.length - from));
    double[][][] planes = new double[transforms.length][][];
    for (int i = 0; i < planes.length; i++) {
      Transform transform = transforms[i];
      double[][] rows = MatrixPool.take(transform.height, transform.width);
      for (int r = 0, start = from; r < rows.length; r++, start += transform.width) {
        int filled = start < 0 ? 0 : Math.max(0, Math.min(transform.width, end - start));
        load(terms, start, filled, rows[r], transform.prime.value());
        Arrays.fill(rows[r], filled, transform.width, 0);
      }
      planes[i] = transform.forward(rows);
    }
    countTransform();
    return Spectrum.ofTransformed(this, planes);
  }

  /** The spectrum of a + b x^(length/2), for tiny a and b. It takes no transform and no memory. */
  public Spectrum binomial(int a, int b) {
    double[] row = Rows.row(transforms[0].height);
    for (int k = 0; k < row.length; k++) {
      row[k] = k < transforms[0].height / 2 ? a + b : a - b;
    }
    double[][] rows = new double[transforms[0].width][];
    Arrays.fill(rows, row);
    double[][][] planes = new double[transforms.length][][];
    Arrays.fill(planes, rows);
    return Spectrum.ofSharedRows(this, planes);
  }

  /** The spectrum of the zero polynomial, to add products to. */
  public Spectrum zero() {
    return Spectrum.zero(this);
  }

  void countTransform() {
    TRANSFORMED_TERMS.add((long) length() * transforms.length);
  }

  /** Fills a row with entries of a size that a {@link ColumnTransform} accepts. */
  private void load(long[] terms, int from, int count, double[] row, long p) {
    if (modulus.value() == p) {
      for (int j = 0; j < count; j++) {
        row[j] = (double) terms[from + j];
      }
      return;
    }
    // A centred residue is at most 2^62 and p is within 2^40 of 2^48, so the quotient is off by
    // less than 1/2 + 2^-12.
    long scaledReciprocal = (long) (0x1p76 / (double) p);
    for (int j = 0; j < count; j++) {
      long centred = modulus.centre(terms[from + j]);
      long quotient = ((centred >> 32) * scaledReciprocal + (1L << 43)) >> 44;
      row[j] = (double) (centred - quotient * p);
    }
  }
}
