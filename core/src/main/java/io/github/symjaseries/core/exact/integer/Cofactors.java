package io.github.symjaseries.core.exact.integer;

import java.math.BigInteger;

/** Two integers from which a positive common divisor has been taken out. */
public record Cofactors(BigInteger first, BigInteger second, BigInteger divisor) {
  /** The pair with nothing taken out. */
  static Cofactors whole(BigInteger first, BigInteger second) {
    return new Cofactors(first, second, BigInteger.ONE);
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
