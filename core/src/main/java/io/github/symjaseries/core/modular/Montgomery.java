package io.github.symjaseries.core.modular;

import io.github.symjaseries.core.ntt.Modulus;

/** Montgomery's reduction by R = 2^32, modulo an odd m below 2^31. It takes no long product. */
final class Montgomery {
  final long m;

  /** R^2 and R^3 modulo m, at most m/2 in size. */
  final long squareOfR;

  final long cubeOfR;

  /** -1/m modulo R. */
  private final int minusInverse;

  Montgomery(Modulus modulus) {
    m = modulus.value();
    long r = modulus.reduce(1L << Integer.SIZE);
    squareOfR = modulus.centre(modulus.pow(r, 2));
    cubeOfR = modulus.centre(modulus.pow(r, 3));
    int inverse = 1;
    for (int bits = 1; bits < Integer.SIZE; bits *= 2) {
      inverse *= 2 - (int) m * inverse;
    }
    minusInverse = -inverse;
  }

  /** x/R modulo m, with a size of at most |x|/R + m/2, for x up to 2^62 in size. */
  @SuppressWarnings("NarrowCalculation") // the quotient is wanted modulo R
  long reduce(long x) {
    return ((long) ((int) x * minusInverse) * m + x) >> Integer.SIZE;
  }
}
