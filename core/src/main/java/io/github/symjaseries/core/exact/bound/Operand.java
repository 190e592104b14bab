package io.github.symjaseries.core.exact.bound;

import io.github.symjaseries.core.exact.integer.Cofactors;
import io.github.symjaseries.core.exact.integer.FactorBase;
import io.github.symjaseries.core.exact.integer.Gcd;
import io.github.symjaseries.core.exact.integer.Products;
import io.github.symjaseries.core.work.Interrupts;
import java.math.BigInteger;
import java.util.Optional;
import org.hipparchus.fraction.BigFraction;

/** The terms of an input, and the least common denominators L_k of its terms 0 to k. */
public final class Operand {
  private final BigFraction[] terms;
  private final BigInteger[] steps;

  /** L_k over the denominator of term k, until that proves longer than the denominators. */
  private final BigInteger[] cofactors;

  private boolean cofactorsAreShort = true;

  /** Finds the chain; it takes linear time where each denominator is near the one before. */
  public Operand(BigFraction[] terms) {
    this.terms = terms;
    steps = Steps.ones(terms.length);
    cofactors = Steps.ones(terms.length);
    BigInteger common = BigInteger.ONE;
    long savedBits = 0;
    for (int k = 0; k < terms.length; k++) {
      BigInteger denominator = terms[k].getDenominator();
      if (terms[k].getNumerator().signum() != 0) {
        Interrupts.check();
        Cofactors ratio = Gcd.cofactors(common, denominator);
        steps[k] = ratio.second();
        common = Products.product(common, steps[k]);
        savedBits += Long.SIZE + denominator.bitLength() - ratio.first().bitLength();
        cofactorsAreShort &= savedBits >= 0;
        cofactors[k] = cofactorsAreShort ? ratio.first() : BigInteger.ONE;
      }
    }
  }

  public BigFraction[] terms() {
    return terms;
  }

  /** L_0, and then each L_k / L_(k-1). */
  public BigInteger[] steps() {
    return steps;
  }

  /** The integers L_k f_k, unless they are longer than the fractions, as they are for 1/k. */
  public Optional<BigInteger[]> scaledNumerators() {
    if (!cofactorsAreShort) {
      return Optional.empty();
    }
    BigInteger[] scaled = new BigInteger[terms.length];
    for (int k = 0; k < terms.length; k++) {
      Interrupts.check();
      BigInteger numerator = terms[k].getNumerator();
      scaled[k] = Products.product(numerator, cofactors[k]);
    }
    return Optional.of(scaled);
  }

  /** The chain in factors. */
  public Denominators denominators(FactorBase base) {
    return Denominators.of(steps, base);
  }
}
