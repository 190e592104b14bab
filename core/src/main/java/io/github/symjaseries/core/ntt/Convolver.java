package io.github.symjaseries.core.ntt;

import io.github.symjaseries.core.error.LimitExceededException;
import io.github.symjaseries.core.work.Limits;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Makes the convolutions modulo one number. A prime with enough roots of unity needs one transform.
 * For any other modulus, products are taken over the integers, from their images modulo up to four
 * fixed primes.
 */
public final class Convolver {
  /** The shortest and the longest convolution. */
  public static final int MIN_LENGTH = Transform.MIN_LENGTH;

  public static final int MAX_LENGTH = Transform.MAX_LENGTH;

  /** The product of four of the fixed primes exceeds 2^(4 times this). */
  private static final double FIXED_PRIME_BITS = 47.99;

  /** A true term is kept within a quarter of the primes' product; see {@link Recombination}. */
  private static final int MARGIN_BITS = 2;

  /** Matrices that a convolution needs besides its spectra: scratch space, and the tables. */
  private static final int WORKING_MATRICES = 2;

  private final Modulus modulus;
  private final @Nullable TransformPrime own;
  private final double productBits;

  /** Prepares products modulo any number. */
  public Convolver(Modulus modulus) {
    this.modulus = modulus;
    long m = modulus.value();
    boolean friendly = m < TransformPrimes.BOUND && m % MIN_LENGTH == 1 && modulus.isPrime();
    own = friendly ? new TransformPrime(Kernels.hasFma(), modulus) : null;
    productBits = 2 * log2((double) (m >> 1));
  }

  public Modulus modulus() {
    return modulus;
  }

  /** The entries that one loop takes, where one part of a convolution has this length. */
  public static int rowLength(int partLength) {
    return Transform.width(partLength);
  }

  /** How many transforms stand behind one spectrum of such a convolution. */
  public int primeCount(int length, long summands) {
    if (own != null && own.supports(length)) {
      return 1;
    }
    return (int) Math.ceil(bits(summands) / FIXED_PRIME_BITS);
  }

  private double bits(long summands) {
    return productBits + log2((double) summands) + MARGIN_BITS;
  }

  /**
   * Prepares products modulo x^length - 1, if the heap has room for them.
   *
   * @param length a power of two, at least {@link #MIN_LENGTH}
   * @param summands the most products of two residues that add up to one term of a result
   * @param spectra the most spectra that will be held at once
   * @param parts 1, or 2 to share the work between two threads
   */
  public Convolution convolution(int length, long summands, int spectra, int parts) {
    if (length > MAX_LENGTH) {
      throw new LimitExceededException(
          "a transform of length " + length + " is over the limit of " + MAX_LENGTH);
    }
    Transform[] transforms = new Transform[primeCount(length, summands)];
    double matrices = (double) transforms.length * (spectra + WORKING_MATRICES);
    Limits.requireMemory(matrices * length * Double.BYTES, "the transform");
    if (own != null && own.supports(length)) {
      transforms[0] = own.transform(length, parts);
    } else {
      int count = transforms.length;
      boolean roomy = count <= Roomy.COUNT && bits(summands) <= count * Roomy.BITS;
      for (int i = 0; i < count; i++) {
        transforms[i] = (roomy ? Roomy.PRIMES : Fixed.PRIMES).get(i).transform(length, parts);
      }
    }
    return new Convolution(modulus, transforms);
  }

  private static double log2(double value) {
    return Math.log(value) / Math.log(2);
  }

  /**
   * The primes 5 2^39 + 1 and 15 2^37 + 1, whose transforms are faster since they are {@linkplain
   * RowKernel#roomy roomy} and {@linkplain SparsePrimeLoops sparse}. They serve 10^9 + 7 up to two
   * million terms.
   */
  private static final class Roomy {
    static final int COUNT = 2;

    /** The first is above 2^this, and their product above the square of that. */
    static final double BITS = 41.1;

    static final List<TransformPrime> PRIMES =
        List.of(
            new TransformPrime(Kernels.hasFma(), new Modulus((5L << 39) + 1)),
            new TransformPrime(Kernels.hasFma(), new Modulus((15L << 37) + 1)));
  }

  /** Found on first use. Four are enough: 2 times 62 bits, 30 for the summands, and the margin. */
  private static final class Fixed {
    static final List<TransformPrime> PRIMES = find(4);

    private static List<TransformPrime> find(int count) {
      List<TransformPrime> primes = new ArrayList<>();
      for (long p = TransformPrimes.BOUND; primes.size() < count; ) {
        p = TransformPrimes.below(p, Integer.numberOfTrailingZeros(MAX_LENGTH));
        primes.add(new TransformPrime(Kernels.hasFma(), new Modulus(p)));
      }
      return List.copyOf(primes);
    }
  }
}
