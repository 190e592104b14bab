package io.github.symjaseries.core.exact.bound;

import io.github.symjaseries.core.error.LimitExceededException;
import io.github.symjaseries.core.exact.integer.Products;
import io.github.symjaseries.core.work.Interrupts;
import io.github.symjaseries.core.work.Limits;
import java.math.BigInteger;
import java.util.Arrays;
import java.util.Locale;

/** Chains of denominators, each of which divides the next, kept as the ratios between them. */
public final class Steps {
  /** Half of what a BigInteger can hold, so that two numbers can still be multiplied. */
  private static final double MAX_BITS = 1 << 30;

  /** The arithmetic on one number keeps about this many copies of it. */
  private static final int COPIES = 6;

  private Steps() {}

  /** The chain of n denominators 1. */
  public static BigInteger[] ones(int n) {
    BigInteger[] steps = new BigInteger[n];
    Arrays.fill(steps, BigInteger.ONE);
    return steps;
  }

  /** Throws unless there is room to work on one integer of this length. */
  public static void requireBits(double bits) {
    if (bits > MAX_BITS) {
      throw new LimitExceededException(
          String.format(
              Locale.ROOT,
              "an exact term needs about %.3g bits, over the limit of %.0f",
              bits,
              MAX_BITS));
    }
    Limits.requireMemory(COPIES * bits / Byte.SIZE, "an exact term");
  }

  /** Multiplies into the steps each rise of a factor's exponents above all earlier ones. */
  static void climb(BigInteger[] steps, BigInteger factor, long start, long[] exponents) {
    long reached = start;
    for (int t = 0; t < steps.length; t++) {
      if (exponents[t] > reached) {
        Interrupts.check();
        long rise = exponents[t] - reached;
        requireBits((double) rise * factor.bitLength());
        steps[t] =
            Products.product(steps[t], rise == 1 ? factor : Products.power(factor, (int) rise));
        reached = exponents[t];
      }
    }
  }
}
