package io.github.symjaseries.core.generic;

import io.github.symjaseries.core.error.NoAnswerException;
import io.github.symjaseries.core.work.Interrupts;
import java.math.BigInteger;
import org.hipparchus.Field;
import org.hipparchus.FieldElement;
import org.hipparchus.fraction.BigFraction;

/**
 * What the recurrences ask of their coefficients beyond a {@link Field}. The defaults suit any
 * exact field of characteristic 0.
 *
 * @param <T> a coefficient
 */
public interface CoefficientField<T extends FieldElement<T>> extends Field<T> {
  /** The image of an integer. */
  default T of(BigInteger value) {
    T image = getZero();
    for (byte digit : value.abs().toByteArray()) {
      image = image.multiply(1 << Byte.SIZE).add(getOne().multiply(Byte.toUnsignedInt(digit)));
    }
    return value.signum() < 0 ? image.negate() : image;
  }

  /** The image of a rational number. */
  default T of(BigFraction value) {
    return quotient(of(value.getNumerator()), of(value.getDenominator()));
  }

  /** a/b, or the exception that {@link Scalars} prescribes. */
  default T quotient(T a, T b) {
    if (b.isZero()) {
      throw new NoAnswerException("a coefficient is divided by zero");
    }
    return a.divide(b);
  }

  /** A power with an exponent of either sign; 0^0 is 1. */
  default T pow(T a, BigInteger exponent) {
    T base = exponent.signum() < 0 ? quotient(getOne(), a) : a;
    BigInteger magnitude = exponent.abs();
    T power = getOne();
    for (int bit = magnitude.bitLength() - 1; bit >= 0; bit--) {
      Interrupts.check();
      power = power.multiply(power);
      power = magnitude.testBit(bit) ? power.multiply(base) : power;
    }
    return power;
  }

  default boolean isUnit(T a) {
    return !a.isZero();
  }

  /** Whether arithmetic on this value is free of rounding. */
  default boolean isExact(T a) {
    return true;
  }

  /** Roughly the memory that this value takes. */
  default double bytes(T a) {
    return 32;
  }

  /** An empty sum. */
  default ProductSum<T> newSum() {
    return new ProductSum<>() {
      private T total = getZero();

      @Override
      public void add(T a, T b) {
        total = total.add(a.multiply(b));
      }

      @Override
      public T total() {
        return total;
      }
    };
  }
}
