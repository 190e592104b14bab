package io.github.symjaseries.core.series;

import io.github.symjaseries.core.error.LimitExceededException;
import io.github.symjaseries.core.error.NoAnswerException;
import io.github.symjaseries.core.exact.Fractions;
import io.github.symjaseries.core.exact.RationalRing;
import io.github.symjaseries.core.modular.ModularRoots;
import io.github.symjaseries.core.ring.Scalars;
import io.github.symjaseries.core.work.Interrupts;
import java.math.BigInteger;
import java.util.Optional;
import org.hipparchus.fraction.BigFraction;

/** Fractional powers of single rationals and residues. */
public final class ScalarRoots {
  private ScalarRoots() {}

  /** The principal value of a power of a nonzero number, if it is rational. */
  public static Optional<BigFraction> rational(BigFraction base, BigFraction exponent) {
    BigInteger degree = exponent.getDenominator();
    return root(base.getNumerator(), degree)
        .flatMap(top -> root(base.getDenominator(), degree).map(b -> Fractions.coprime(top, b)))
        .map(root -> RationalRing.INSTANCE.scalars().pow(root, exponent.getNumerator()));
  }

  /** Newton's method falls from above to the floor of the root. */
  private static Optional<BigInteger> root(BigInteger a, BigInteger degree) {
    if (a.equals(BigInteger.ONE) || degree.equals(BigInteger.ONE)) {
      return Optional.of(a);
    }
    if (a.signum() < 0 || degree.compareTo(BigInteger.valueOf(a.bitLength())) >= 0) {
      return Optional.empty();
    }
    int k = degree.intValue();
    BigInteger root = BigInteger.ONE.shiftLeft((a.bitLength() + k - 1) / k);
    while (true) {
      Interrupts.check();
      BigInteger sum = root.multiply(BigInteger.valueOf(k - 1L)).add(a.divide(root.pow(k - 1)));
      BigInteger next = sum.divide(degree);
      if (next.compareTo(root) >= 0) {
        return root.pow(k).equals(a) ? Optional.of(root) : Optional.empty();
      }
      root = next;
    }
  }

  /** The smallest root of a residue, to the power of the exponent's numerator. */
  public static <C> C modular(
      Scalars<C> scalars, BigInteger m, BigInteger base, BigFraction exponent) {
    BigInteger degree = exponent.getDenominator();
    if (base.equals(BigInteger.ONE)) {
      return scalars.of(1);
    }
    if (degree.bitLength() >= Integer.SIZE) {
      throw new LimitExceededException("the degree of a modular root is over the limit of 2^31");
    }
    BigInteger root =
        ModularRoots.smallest(base, degree.intValue(), m)
            .orElseThrow(
                () ->
                    new NoAnswerException(
                        base + " has no root of degree " + degree + " modulo " + m));
    return scalars.pow(scalars.of(new BigFraction(root)), exponent.getNumerator());
  }
}
