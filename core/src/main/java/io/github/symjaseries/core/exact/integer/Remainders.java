package io.github.symjaseries.core.exact.integer;

import io.github.symjaseries.core.ntt.Modulus;
import java.math.BigInteger;
import java.util.List;

/**
 * Reduces an integer by many moduli below 2^48 at once: the product of its limbs with the matrix of
 * the residues of 2^(48 i), and Horner's rule between runs of limbs. Safe from many threads.
 */
public final class Remainders {
  /** The most moduli that one instance should take. */
  public static final int CAPACITY = WideMatrix.SIDE;

  private final Modulus[] moduli;
  private final double[] reciprocals;
  private final int run;
  private final WideMatrix powers;

  /** The residues of 2^(48 run). */
  private final long[] runPowers;

  /**
   * Prepares the powers.
   *
   * @param usualBits the length of the integers to come; longer ones only take more time
   */
  public Remainders(List<Modulus> moduli, int usualBits) {
    this.moduli = moduli.toArray(new Modulus[0]);
    run = Math.min(WideMatrix.SIDE, Limbs.count(usualBits));
    reciprocals = new double[moduli.size()];
    runPowers = new long[moduli.size()];
    long[][] rows = new long[run][moduli.size()];
    for (int j = 0; j < runPowers.length; j++) {
      reciprocals[j] = 1.0 / (double) this.moduli[j].value();
      runPowers[j] = fillColumn(rows, j, this.moduli[j]);
    }
    powers = new WideMatrix(rows);
  }

  private static long fillColumn(long[][] rows, int j, Modulus modulus) {
    long base = modulus.reduce(1L << Limbs.BITS);
    long power = 1;
    for (long[] row : rows) {
      row[j] = power;
      power = modulus.multiply(power, base);
    }
    return power;
  }

  /** The residues, in the order of the moduli. */
  public long[] of(BigInteger value) {
    long[] limbs = Limbs.of(value, Limbs.count(value.bitLength()));
    long[] residues = new long[moduli.length];
    double[] rough = new double[moduli.length];
    for (int from = (limbs.length - 1) / run * run; from >= 0; from -= run) {
      shift(residues, rough);
      powers.accumulate(limbs, from, Math.min(run, limbs.length - from), residues, rough);
      reduce(residues, rough);
    }
    for (int j = 0; value.signum() < 0 && j < residues.length; j++) {
      residues[j] = moduli[j].negate(residues[j]);
    }
    return residues;
  }

  private void shift(long[] low, double[] rough) {
    for (int j = 0; j < low.length; j++) {
      rough[j] = (double) low[j] * (double) runPowers[j];
      low[j] *= runPowers[j];
    }
  }

  /**
   * A sum is below 2^56 m, so its rough quotient by m errs by less than 2^11, and what is left is
   * below 2^59 in size: its low 64 bits are all of it.
   */
  private void reduce(long[] low, double[] rough) {
    for (int j = 0; j < low.length; j++) {
      long quotient = (long) (rough[j] * reciprocals[j]) - (1 << 11);
      low[j] = moduli[j].reduce(low[j] - quotient * moduli[j].value());
    }
  }
}
