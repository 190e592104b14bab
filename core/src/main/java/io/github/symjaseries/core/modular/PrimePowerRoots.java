package io.github.symjaseries.core.modular;

import io.github.symjaseries.core.work.Interrupts;
import java.math.BigInteger;
import java.util.List;

/**
 * All solutions of x^d = a modulo p^e, by Hensel's lifting of those modulo p.
 *
 * <p>Let p^s be the power of p in d. For a unit x, x^d modulo p^(j+s) depends on x modulo p^j
 * alone. From j = 1 on (from 2, if p = 2 divides d), each solution has exactly one lift.
 */
final class PrimePowerRoots {
  private PrimePowerRoots() {}

  static ResidueClasses all(BigInteger a, int degree, BigInteger p, int e) {
    BigInteger residue = a.mod(p.pow(e));
    if (residue.signum() == 0) {
      return new ResidueClasses(List.of(BigInteger.ZERO), p.pow((e - 1) / degree + 1));
    }
    int valuation = Factorization.valuation(residue, p);
    if (valuation % degree != 0) {
      return new ResidueClasses(List.of(), p);
    }
    ResidueClasses units = ofUnit(residue.divide(p.pow(valuation)), degree, p, e - valuation);
    BigInteger scale = p.pow(valuation / degree);
    return new ResidueClasses(
        units.residues().stream().map(scale::multiply).toList(), units.modulus().multiply(scale));
  }

  private static ResidueClasses ofUnit(BigInteger a, int degree, BigInteger p, int e) {
    BigInteger d = BigInteger.valueOf(degree);
    int s = Factorization.valuation(d, p);
    int start = p.equals(BigInteger.TWO) && s > 0 ? 2 : 1;
    List<BigInteger> candidates =
        start == 2
            ? List.of(BigInteger.ONE, BigInteger.valueOf(3))
            : PrimeRoots.all(a.mod(p), degree, p);
    BigInteger decided = p.pow(Math.min(e, start + s));
    return new ResidueClasses(
        candidates.stream()
            .filter(x -> s == 0 || x.modPow(d, decided).equals(a.mod(decided)))
            .map(x -> e > start + s ? lift(x, a, d, p.pow(s), p.pow(e)) : x)
            .toList(),
        p.pow(Math.max(start, e - s)));
  }

  /** Newton's iteration, with the power of p in d cancelled from the error and the slope. */
  private static BigInteger lift(
      BigInteger root, BigInteger a, BigInteger d, BigInteger shared, BigInteger m) {
    BigInteger reduced = m.divide(shared);
    BigInteger x = root;
    while (true) {
      Interrupts.check();
      BigInteger power = x.modPow(d.subtract(BigInteger.ONE), m);
      BigInteger error = power.multiply(x).subtract(a).mod(m);
      if (error.signum() == 0) {
        return x;
      }
      BigInteger slope = d.divide(shared).multiply(power);
      x = x.subtract(error.divide(shared).multiply(slope.modInverse(reduced))).mod(reduced);
    }
  }
}
