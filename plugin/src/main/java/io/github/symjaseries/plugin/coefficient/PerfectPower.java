package io.github.symjaseries.plugin.coefficient;

import io.github.symjaseries.core.exact.Fractions;
import io.github.symjaseries.core.modular.Factorization;
import java.math.BigInteger;
import java.util.Optional;
import org.hipparchus.fraction.BigFraction;

/** A positive rational as base^exponent, with a base from 1 up that is no small power itself. */
record PerfectPower(BigFraction base, int exponent) {
  private static final int MAX_DEGREE = 64;

  static PerfectPower of(BigFraction value) {
    boolean inverted = value.getNumerator().compareTo(value.getDenominator()) < 0;
    BigInteger top = inverted ? value.getDenominator() : value.getNumerator();
    BigInteger bottom = inverted ? value.getNumerator() : value.getDenominator();
    int exponent = inverted ? -1 : 1;
    int degree = 2;
    while (degree < Math.min(MAX_DEGREE, top.bitLength())) {
      Optional<BigInteger> topRoot = Factorization.exactRoot(top, degree);
      Optional<BigInteger> bottomRoot = Factorization.exactRoot(bottom, degree);
      if (topRoot.isPresent() && bottomRoot.isPresent()) {
        top = topRoot.get();
        bottom = bottomRoot.get();
        exponent *= degree;
      } else {
        degree++;
      }
    }
    return new PerfectPower(Fractions.coprime(top, bottom), exponent);
  }
}
