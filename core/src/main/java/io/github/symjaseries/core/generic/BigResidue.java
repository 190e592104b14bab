package io.github.symjaseries.core.generic;

import io.github.symjaseries.core.error.NotInvertibleException;
import java.math.BigInteger;
import org.hipparchus.Field;
import org.hipparchus.FieldElement;
import org.jspecify.annotations.Nullable;

/**
 * A residue modulo an integer of any size. The modulus need not be prime: a division by a residue
 * that is no unit throws {@link NotInvertibleException}.
 */
public final class BigResidue implements FieldElement<BigResidue> {
  private final BigInteger value;
  private final BigInteger modulus;

  private BigResidue(BigInteger value, BigInteger modulus) {
    this.value = value;
    this.modulus = modulus;
  }

  /** The residue of a modulo m, for m of at least 2. */
  public static BigResidue of(BigInteger a, BigInteger m) {
    return new BigResidue(a.mod(m), m);
  }

  /** The residues modulo m, for m of at least 2. */
  public static Field<BigResidue> field(BigInteger m) {
    return new BigResidueField(m);
  }

  /** The representative in 0..m-1. */
  public BigInteger value() {
    return value;
  }

  @Override
  public BigResidue add(BigResidue other) {
    return of(value.add(other.value), modulus);
  }

  @Override
  public BigResidue subtract(BigResidue other) {
    return of(value.subtract(other.value), modulus);
  }

  @Override
  public BigResidue negate() {
    return of(value.negate(), modulus);
  }

  @Override
  public BigResidue multiply(int factor) {
    return of(value.multiply(BigInteger.valueOf(factor)), modulus);
  }

  @Override
  public BigResidue multiply(BigResidue other) {
    return of(value.multiply(other.value), modulus);
  }

  @Override
  public BigResidue divide(BigResidue other) {
    return multiply(other.reciprocal());
  }

  @Override
  public BigResidue reciprocal() {
    if (!isUnit()) {
      throw new NotInvertibleException(value + " has no inverse modulo " + modulus);
    }
    return new BigResidue(value.modInverse(modulus), modulus);
  }

  boolean isUnit() {
    return value.gcd(modulus).equals(BigInteger.ONE);
  }

  @Override
  public boolean isZero() {
    return value.signum() == 0;
  }

  @Override
  public double getReal() {
    return value.doubleValue();
  }

  @Override
  public Field<BigResidue> getField() {
    return field(modulus);
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof BigResidue that
        && value.equals(that.value)
        && modulus.equals(that.modulus);
  }

  @Override
  public int hashCode() {
    return value.hashCode();
  }

  @Override
  public String toString() {
    return value.toString();
  }
}
