package io.github.symjaseries.core.generic;

import java.math.BigInteger;

/** The ring of {@link BigResidue}s for one modulus. */
record BigResidueField(BigInteger modulus) implements CoefficientField<BigResidue> {
  private static final int OVERHEAD_BYTES = 80;

  @Override
  public BigResidue getZero() {
    return of(BigInteger.ZERO);
  }

  @Override
  public BigResidue getOne() {
    return of(BigInteger.ONE);
  }

  @Override
  public Class<BigResidue> getRuntimeClass() {
    return BigResidue.class;
  }

  @Override
  public BigResidue of(BigInteger value) {
    return BigResidue.of(value, modulus);
  }

  @Override
  public BigResidue quotient(BigResidue a, BigResidue b) {
    return a.divide(b);
  }

  @Override
  public boolean isUnit(BigResidue a) {
    return a.isUnit();
  }

  @Override
  public double bytes(BigResidue a) {
    return OVERHEAD_BYTES + (double) a.value().bitLength() / Byte.SIZE;
  }

  /** Reduces once for the whole sum. */
  @Override
  public ProductSum<BigResidue> newSum() {
    return new ProductSum<>() {
      private BigInteger total = BigInteger.ZERO;

      @Override
      public void add(BigResidue a, BigResidue b) {
        total = total.add(a.value().multiply(b.value()));
      }

      @Override
      public BigResidue total() {
        return of(total);
      }
    };
  }
}
