package io.github.symjaseries.core.exact.integer;

import java.math.BigInteger;

/** Two integers from which a positive common divisor has been taken out. */
public record Cofactors(BigInteger first, BigInteger second, BigInteger divisor) {
  /** The pair with nothing taken out. */
  static Cofactors whole(BigInteger first, BigInteger second) {
    return new Cofactors(first, second, BigInteger.ONE);
  }

  /** Takes out the greatest common divisor of both and a candidate, which usually is that. */
  Cofactors overCommonPartOf(BigInteger candidate) {
    if (candidate.equals(BigInteger.ONE)) {
      return this;
    }
    BigInteger[] top = Quotients.withRemainder(first.abs(), candidate);
    BigInteger[] bottom = Quotients.withRemainder(second, candidate);
    if (top[1].signum() != 0 || bottom[1].signum() != 0) {
      return over(Gcd.of(Gcd.of(candidate, top[1]), bottom[1]));
    }
    BigInteger signed = first.signum() < 0 ? top[0].negate() : top[0];
    return new Cofactors(signed, bottom[0], divisor.multiply(candidate));
  }

  /** Takes out a further common divisor. */
  Cofactors over(BigInteger common) {
    return common.equals(BigInteger.ONE)
        ? this
        : new Cofactors(
            Quotients.exact(first, common),
            Quotients.exact(second, common),
            divisor.multiply(common));
  }
}
