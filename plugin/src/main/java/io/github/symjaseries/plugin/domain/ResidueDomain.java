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
import org.jspecify.annotations.Nullable;
import org.matheclipse.core.expression.F;
import org.matheclipse.core.expression.IntegerSym;
import org.matheclipse.core.interfaces.IAST;
import org.matheclipse.core.interfaces.IComplex;
import org.matheclipse.core.interfaces.IExpr;

/** Residues modulo m: machine words below 2^63, and big integers from there on. */
public abstract class ResidueDomain<V, C> implements Domain<V, C> {
  private final SeriesRing<V, C> ring;
  private final BigInteger modulus;

  /** Where the roots in constants are noted; null if constants must be rational. */
  private final @Nullable RootChoices roots;

  private ResidueDomain(SeriesRing<V, C> ring, BigInteger modulus, @Nullable RootChoices roots) {
    this.ring = ring;
    this.modulus = modulus;
    this.roots = roots;
  }

  /** The residues of rational numbers. */
  public static Domain<?, ?> ofRationals(BigInteger m) {
    return create(m, null);
  }

  /** Z/m itself, where a constant such as Sqrt[2] is the smallest root. */
  public static Domain<?, ?> withRoots(BigInteger m) {
    return noting(new RootChoices(m), m);
  }

  /** The same, and each root in a constant is noted. */
  public static Domain<?, ?> noting(RootChoices roots, BigInteger m) {
    return create(m, roots);
  }

  private static Domain<?, ?> create(BigInteger m, @Nullable RootChoices roots) {
    return m.bitLength() < Long.SIZE ? new Words(m, roots) : new Big(m, roots);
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
    if (constant.isRational() || roots == null) {
      return ring.scalars().of(RationalDomain.INSTANCE.of(constant));
    }
    Scalars<C> scalars = ring.scalars();
    if (constant instanceof IComplex z) {
      roots.takeInConstant(F.CN1, BigInteger.TWO);
      C i = power(scalars.of(-1), BigFraction.ONE_HALF);
      return scalars.add(of(z.re()), scalars.multiply(i, of(z.im())));
    }
    if (constant.isPower()) {
      BigFraction exponent = RationalDomain.INSTANCE.of(constant.exponent());
      roots.takeInConstant(constant.base(), exponent.getDenominator());
      return power(of(constant.base()), exponent);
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

    Words(BigInteger modulus, @Nullable RootChoices roots) {
      super(ModularRing.of(modulus.longValue()), modulus, roots);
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
    Big(BigInteger modulus, @Nullable RootChoices roots) {
      super(new GenericRing<>(BigResidue.field(modulus)), modulus, roots);
    }

    @Override
    BigInteger lift(BigResidue residue) {
      return residue.value();
    }
  }
}
