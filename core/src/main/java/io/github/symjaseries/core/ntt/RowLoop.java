package io.github.symjaseries.core.ntt;

/**
 * One loop over rows. Each uses only the operands that {@link RowKernel} says. It is a class
 * because a call through an interface costs as much as a short row.
 */
abstract class RowLoop {
  /** Works on rows of the width of a kernel, modulo its prime. */
  abstract void run(
      RowKernel k, double[] a, double[] b, double[] c, double[] d, double u, double v, double w);
}
