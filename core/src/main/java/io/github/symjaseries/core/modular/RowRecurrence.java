package io.github.symjaseries.core.modular;

import io.github.symjaseries.core.ntt.Modulus;
import io.github.symjaseries.core.work.Interrupts;
import org.jspecify.annotations.Nullable;

/**
 * A dense {@link Recurrence} modulo a small number, in loops that get vectorised.
 *
 * <p>Each four terms of g, once found, are multiplied by f and added to the sums of all later
 * terms. Such a loop needs one index for all its arrays, so f is kept in four shifted copies, and
 * the sums move down by four each time.
 *
 * <p>The sums are doubles, with a row for each of the two digits of the terms of g. A digit is
 * below 2^15 and a term of f below 2^30, so 256 products stay below 2^53.
 */
final class RowRecurrence {
  /** How many times faster a product is than in a {@link Dot}. */
  static final int GAIN = 3;

  private static final int STEP = 4;
  private static final int DIGIT_BITS = 15;
  private static final int DIGIT_MASK = (1 << DIGIT_BITS) - 1;
  private static final int MIN_LENGTH = 24;
  private static final int MAX_LENGTH = 256;

  /** Copying is faster than filling until the JIT compiler has run. */
  private static final double[] ZEROS = new double[MAX_LENGTH + STEP];

  /** Row t has f[i + 4 - t] at i. New rows would cost as much as a hundred terms do. */
  private static final ThreadLocal<double[][]> ROWS = new ThreadLocal<>();

  private final Modulus modulus;
  private final long[] f;
  private final int length;
  private final long[] g;
  private final long @Nullable [] weights;

  /** The copies of f, and then the sums for the low and the high digits. */
  private final double[][] rows;

  /** Prepares to solve a recurrence whose f has this length. */
  RowRecurrence(Modulus modulus, long[] f, int length, long[] g, long @Nullable [] weights) {
    this.modulus = modulus;
    this.f = f;
    this.length = length;
    this.g = g;
    this.weights = weights;
    if (ROWS.get() == null) {
      ROWS.set(new double[STEP + 2][MAX_LENGTH + STEP + 2]);
    }
    rows = ROWS.get();
  }

  static boolean suits(Modulus m, int length) {
    return length >= MIN_LENGTH && length <= MAX_LENGTH && m.value() <= 1L << (2 * DIGIT_BITS);
  }

  void solve() {
    double[] last = rows[STEP - 1];
    System.arraycopy(ZEROS, 0, last, 0, length + STEP);
    System.arraycopy(ZEROS, 0, rows[STEP], 0, length + STEP);
    System.arraycopy(ZEROS, 0, rows[STEP + 1], 0, length + STEP);
    for (int i = 1; i < length; i++) {
      last[i - 1] = (double) f[i];
    }
    for (int shift = 1; shift < STEP; shift++) {
      System.arraycopy(last, shift, rows[STEP - 1 - shift], 0, length);
    }
    for (int k = 0; k < g.length; k += STEP) {
      if (k % Stencil.CHECK_EVERY == 0) {
        Interrupts.check();
      }
      findTerms(k, Math.min(STEP, g.length - k));
      int later = Math.min(length, g.length - k - STEP);
      if (later > 0) {
        addDigits(k, 0, later);
        addDigits(k, 1, later);
      }
    }
  }

  /** The sums start at term k, and lack only the products among the new terms. */
  private void findTerms(int k, int count) {
    long third = 0;
    long second = 0;
    long last = 0;
    for (int i = 0; i < count; i++) {
      long high = modulus.reduce((long) rows[STEP + 1][i]);
      long sum = (long) rows[STEP][i] + (high << DIGIT_BITS) + third * f[3] + second * f[2];
      long rest = modulus.subtract(g[k + i], modulus.reduce(sum + last * f[1]));
      third = second;
      second = last;
      last = weights == null ? rest : modulus.multiply(rest, weights[k + i]);
      g[k + i] = last;
    }
  }

  /** Moves a row of sums past the four terms from k on, and adds one digit of each. */
  private void addDigits(int k, int digit, int count) {
    double a = (double) (g[k] >> (digit * DIGIT_BITS) & DIGIT_MASK);
    double b = (double) (g[k + 1] >> (digit * DIGIT_BITS) & DIGIT_MASK);
    double c = (double) (g[k + 2] >> (digit * DIGIT_BITS) & DIGIT_MASK);
    double d = (double) (g[k + 3] >> (digit * DIGIT_BITS) & DIGIT_MASK);
    double[] forA = rows[0];
    double[] forB = rows[1];
    double[] forC = rows[2];
    double[] forD = rows[3];
    double[] sums = rows[STEP + digit];
    System.arraycopy(sums, STEP, sums, 0, count);
    for (int i = 0; i < count; i++) {
      sums[i] += (a * forA[i] + b * forB[i]) + (c * forC[i] + d * forD[i]);
    }
  }
}
