package io.github.symjaseries.core.ntt;

import io.github.symjaseries.core.work.Workers;
import java.util.Arrays;
import java.util.concurrent.atomic.LongAdder;
import java.util.function.IntConsumer;

/**
 * Products of polynomials modulo m and x^length - 1, by way of spectra. Threads may share it.
 *
 * <p>A convolution in two parts works modulo x^(length/2) - 1 and x^(length/2) + 1, with a thread
 * for each. A core then keeps its own half of every spectrum, and only terms pass between them.
 * That matters because writing to memory that another core has read is several times slower.
 */
public final class Convolution {
  private static final LongAdder TRANSFORMED_TERMS = new LongAdder();

  final Transform[] transforms;
  private final int parts;
  private final Splitting splitting;
  private final Recombination recombination;

  Convolution(Modulus modulus, Transform[] transforms) {
    this.transforms = transforms;
    parts = transforms[0].parts;
    splitting = new Splitting(modulus, transforms);
    recombination = new Recombination(modulus, transforms);
  }

  /** The sum of the lengths of all transforms in this JVM so far. Tests count savings with it. */
  public static long transformedTerms() {
    return TRANSFORMED_TERMS.sum();
  }

  public int length() {
    return parts * transforms[0].height * transforms[0].width;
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
    double[][][][] planes = takePlanes();
    int end = Math.min(to, terms.length);
    forEachPart(
        part -> {
          splitting.load(terms, start, from, end, planes[part], part);
          for (int i = 0; i < transforms.length; i++) {
            transforms[i].forward(planes[part][i], part);
          }
        });
    TRANSFORMED_TERMS.add((long) length() * transforms.length);
    return Spectrum.ofValues(this, planes);
  }

  /** The spectrum of a + b x^(length/2), for tiny a and b. It takes no transform and no memory. */
  public Spectrum binomial(int a, int b) {
    double[][][][] planes = new double[parts][transforms.length][][];
    for (int part = 0; part < parts; part++) {
      Arrays.fill(planes[part], transforms[0].binomial(a, b, part));
    }
    return Spectrum.ofSharedRows(this, planes);
  }

  /** The spectrum of the zero polynomial, to add products to. */
  public Spectrum zero() {
    return Spectrum.blank(this, takePlanes());
  }

  /** Writes terms from x^from on to the target at an offset, and spoils the planes. */
  void extract(double[][][][] planes, int from, int count, long[] target, int offset) {
    forEachPart(
        part -> {
          for (int i = 0; i < transforms.length; i++) {
            transforms[i].backward(planes[part][i], part);
          }
        });
    forEachPart(
        part -> {
          int first = part * count / parts;
          int end = (part + 1) * count / parts;
          recombination.write(planes, from + first, end - first, target, offset + first);
        });
    TRANSFORMED_TERMS.add((long) length() * transforms.length);
  }

  void forEachPart(IntConsumer task) {
    if (parts == 1) {
      task.accept(0);
    } else {
      Workers.forEach(parts, task);
    }
  }

  private double[][][][] takePlanes() {
    double[][][][] planes = new double[parts][][][];
    for (int part = 0; part < parts; part++) {
      planes[part] = new double[transforms.length][][];
      for (int i = 0; i < transforms.length; i++) {
        planes[part][i] = MatrixPool.take(transforms[i].height, transforms[i].width, part);
      }
    }
    return planes;
  }
}
