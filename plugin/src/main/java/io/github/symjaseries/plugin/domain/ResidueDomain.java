package io.github.symjaseries.plugin.domain;

import io.github.symjaseries.core.generic.BigResidue;
import io.github.symjaseries.core.generic.GenericRing;
import io.github.symjaseries.core.modular.ModularRing;
import io.github.symjaseries.core.ring.Scalars;
import io.github.symjaseries.core.ring.SeriesRing;
import io.github.symjaseries.core.series.ScalarRoots;
import io.github.symjaseries.core.work.Limits;
import java.math.BigInteger;
import java.util.List;
import java.util.function.BinaryOperator;
import java.util.function.IntFunction;
import org.hipparchus.fraction.BigFraction;
import org.matheclipse.core.expression.F;
import org.matheclipse.core.expression.IntegerSym;
import org.matheclipse.core.interfaces.IAST;
import org.matheclipse.core.interfaces.IComplex;
import org.matheclipse.core.interfaces.IExpr;

/** Residues modulo m: machine words below 2^63, and big integers from there on. */
public abstract class ResidueDomain<V, C> implements Domain<V, C> {
  private final SeriesRing<V, C> ring;
  private final BigInteger modulus;
  private final boolean takesRoots;

  private ResidueDomain(SeriesRing<V, C> ring, BigInteger modulus, boolean takesRoots) {
    this.ring = ring;
    this.modulus = modulus;
    this.takesRoots = takesRoots;
  }

  /** The residues of rational numbers. */
  public static Domain<?, ?> ofRationals(BigInteger m) {
    return create(m, false);
  }

  /** Z/m itself, where a constant such as Sqrt[2] is the smallest root. */
  public static Domain<?, ?> withRoots(BigInteger m) {
    return create(m, true);
  }

  private static Domain<?, ?> create(BigInteger m, boolean takesRoots) {
    return m.bitLength() < Long.SIZE ? new Words(m, takesRoots) : new Big(m, takesRoots);
  }

  abstract BigInteger lift(C residue);

  @Override
  public SeriesRing<V, C> ring() {
    return Supervisor.over(ring, modulus);
  }

  @Override
  public BigInteger modulus() {
    return modulus;
  }

  @Override
  public C of(IExpr constant) {
    if (constant.isRational() || !takesRoots) {
      return ring.scalars().of(RationalDomain.INSTANCE.of(constant));
    }
    Scalars<C> scalars = ring.scalars();
    if (constant instanceof IComplex z) {
      C i = power(scalars.of(-1), BigFraction.ONE_HALF);
      return scalars.add(of(z.re()), scalars.multiply(i, of(z.im())));
    }
    if (constant.isPower()) {
      return power(of(constant.base()), RationalDomain.INSTANCE.of(constant.exponent()));
    }
    if (!constant.isPlus() && !constant.isTimes()) {
      throw new OutsideDomainException();
    }
    BinaryOperator<C> operation = constant.isPlus() ? scalars::add : scalars::multiply;
    return ((IAST) constant).stream().map(this::of).reduce(operation).orElseThrow();
  }

  @Override
  public IExpr toExpr(C residue) {
    return F.ZZ(lift(residue));
  }

  @Override
  public C power(C base, BigFraction exponent) {
    return ScalarRoots.modular(ring.scalars(), modulus, lift(base), exponent);
  }

  private static final class Words extends ResidueDomain<long[], Long> {
    private final long m;

    Words(BigInteger modulus, boolean takesRoots) {
      super(ModularRing.of(modulus.longValue()), modulus, takesRoots);
      m = modulus.longValue();
    }

    @Override
    BigInteger lift(Long residue) {
      return BigInteger.valueOf(residue);
    }

    @Override
    public Long of(IExpr constant) {
      return residue(constant);
    }

    private long residue(IExpr constant) {
      if (constant instanceof IntegerSym small) {
        long value = small.toInt();
        return value >= 0 && value < m ? value : Math.floorMod(value, m);
      }
      return super.of(constant);
    }

    @Override
    public long[] vector(int n, IntFunction<IExpr> constants) {
      Limits.requireMemory((double) Long.BYTES * n, "the series");
      long[] residues = new long[n];
      for (int k = 0; k < n; k++) {
        residues[k] = residue(constants.apply(k));
      }
      return residues;
    }

    @Override
    public IExpr term(long[] f, int k) {
      return F.ZZ(f[k]);
    }
  }

  private static final class Big extends ResidueDomain<List<BigResidue>, BigResidue> {
    Big(BigInteger modulus, boolean takesRoots) {
      super(new GenericRing<>(BigResidue.field(modulus)), modulus, takesRoots);
    }

    @Override
    BigInteger lift(BigResidue residue) {
      return residue.value();
    }
  }
}
