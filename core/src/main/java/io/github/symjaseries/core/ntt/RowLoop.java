package io.github.symjaseries.core.ntt;

/**
 * One loop over rows. Each uses only the operands that {@link RowKernel} says. It is a class
 * because a call through an interface costs as much as a short row.
 */
abstract class RowLoop {
  /** Works on the first n entries, modulo p, whose reciprocal is given. */
  abstract void run(
      double[] a, double[] b, double[] c, int n, double w, double p, double reciprocal);
}
