package io.github.symjaseries.plugin.domain;

import io.github.symjaseries.core.exact.Fractions;
import io.github.symjaseries.core.exact.RationalRing;
import io.github.symjaseries.core.exact.RationalVector;
import io.github.symjaseries.core.ring.SeriesRing;
import io.github.symjaseries.core.series.ScalarRoots;
import java.math.BigInteger;
import org.hipparchus.fraction.BigFraction;
import org.matheclipse.core.expression.F;
import org.matheclipse.core.interfaces.IExpr;
import org.matheclipse.core.interfaces.IRational;

/** Rational coefficients. They pass to and from Symja without a gcd. */
public final class RationalDomain implements Domain<RationalVector, BigFraction> {
  public static final RationalDomain INSTANCE = new RationalDomain();

  private RationalDomain() {}

  @Override
  public SeriesRing<RationalVector, BigFraction> ring() {
    return Supervisor.over(RationalRing.INSTANCE, BigInteger.ZERO);
  }

  @Override
  public BigFraction of(IExpr constant) {
    if (constant instanceof IRational rational) {
      return Fractions.coprime(rational.toBigNumerator(), rational.toBigDenominator());
    }
    throw new OutsideDomainException();
  }

  @Override
  public IExpr toExpr(BigFraction value) {
    return value.getDenominator().equals(BigInteger.ONE) ? F.ZZ(value.getNumerator()) : F.QQ(value);
  }

  @Override
  public BigFraction power(BigFraction base, BigFraction exponent) {
    return ScalarRoots.rational(base, exponent).orElseThrow(OutsideDomainException::new);
  }
}
