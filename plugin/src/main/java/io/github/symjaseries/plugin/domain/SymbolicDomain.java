package io.github.symjaseries.plugin.domain;

import io.github.symjaseries.core.exact.Fractions;
import io.github.symjaseries.core.exact.RationalRing;
import io.github.symjaseries.core.exact.RationalVector;
import io.github.symjaseries.core.ring.SeriesRing;
import io.github.symjaseries.core.series.ScalarRoots;
import io.github.symjaseries.plugin.coefficient.Constants;
import io.github.symjaseries.plugin.coefficient.Symbolic;
import java.math.BigInteger;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.hipparchus.fraction.BigFraction;
import org.matheclipse.core.expression.F;
import org.matheclipse.core.interfaces.IAST;
import org.matheclipse.core.interfaces.IASTAppendable;
import org.matheclipse.core.interfaces.IExpr;

/** Any constants that Symja can write: parameters, radicals, complex and inexact numbers. */
public final class SymbolicDomain implements Domain<SplitVector, Symbolic> {
  public static final SymbolicDomain INSTANCE = new SymbolicDomain();

  /** Terms cost quadratic time here, so the search is shorter than over numbers. */
  private static final int SEARCH_DEPTH = 64;

  private static final int LONG_BITS = 512;

  private SymbolicDomain() {}

  @Override
  public SeriesRing<SplitVector, Symbolic> ring() {
    return new SplitRing();
  }

  @Override
  public Symbolic of(IExpr constant) {
    return Symbolic.of(constant);
  }

  @Override
  public IExpr toExpr(Symbolic coefficient) {
    return coefficient.toExpr();
  }

  /**
   * Symja takes quadratic time to move the factors of a long rational into a radical beside it, so
   * such a term is written as the plain sum of rationals times constants.
   */
  @Override
  public IExpr term(SplitVector f, int k) {
    IASTAppendable sum = F.PlusAlloc(f.parts.size());
    boolean isLong = false;
    for (SplitVector.Part part : f.parts) {
      BigFraction factor = RationalRing.INSTANCE.get(part.terms(), k);
      if (factor.getNumerator().signum() != 0) {
        isLong |=
            factor.getNumerator().bitLength() + factor.getDenominator().bitLength() > LONG_BITS;
        sum.append(times(RationalDomain.INSTANCE.toExpr(factor), part.constant().toExpr()));
      }
    }
    return isLong ? sum.oneIdentity0() : f.get(k).toExpr();
  }

  private static IExpr times(IExpr factor, IExpr constant) {
    if (constant.isOne()) {
      return factor;
    }
    IASTAppendable product = F.TimesAlloc(constant.size() + 2);
    product.append(factor);
    product.appendArgs(constant.isTimes() ? (IAST) constant : F.List(constant));
    return product;
  }

  @Override
  public Symbolic power(Symbolic base, BigFraction exponent) {
    IExpr value = base.toExpr();
    RationalDomain rationals = RationalDomain.INSTANCE;
    Optional<BigFraction> rational =
        value.isRational() ? ScalarRoots.rational(rationals.of(value), exponent) : Optional.empty();
    if (rational.isPresent()) {
      return ring().scalars().of(rational.get());
    }
    // The whole part of the exponent goes to arithmetic that estimates the size of its result.
    BigInteger[] parts = exponent.getNumerator().divideAndRemainder(exponent.getDenominator());
    IExpr fraction = rationals.toExpr(Fractions.coprime(parts[1], exponent.getDenominator()));
    return ring()
        .scalars()
        .pow(base, parts[0])
        .multiply(of(Constants.evaluate(F.Power(value, fraction))));
  }

  @Override
  public SplitVector pow(SplitVector f, IExpr exponent, int n) {
    SplitVector g = new SplitRing().pow(f, of(exponent), n);
    Supervisor.show(Definition.POWER, this, n, () -> List.of(f, vector(1, k -> exponent), g));
    return g;
  }

  @Override
  public boolean hasLogarithm(SplitVector f) {
    return f.mentions(LOGARITHM);
  }

  @Override
  public int searchDepth() {
    return SEARCH_DEPTH;
  }

  @Override
  public Optional<SplitVector> rationals(Function<RationalDomain, RationalVector> vector) {
    return Optional.of(SplitVector.of(vector.apply(RationalDomain.INSTANCE)));
  }
}
