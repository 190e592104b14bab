package io.github.symjaseries.core;

import org.hipparchus.Field;
import org.hipparchus.FieldElement;

/**
 * The series of one length over one kind of coefficient, as Hipparchus sees them. Only those whose
 * constant term is a unit have an inverse, which is enough to solve systems such as I - xT.
 */
record SeriesField<T extends FieldElement<T>>(T zero, T one) implements Field<T> {
  @Override
  public T getZero() {
    return zero;
  }

  @Override
  public T getOne() {
    return one;
  }

  @Override
  @SuppressWarnings("unchecked") // both kinds of series are final classes
  public Class<T> getRuntimeClass() {
    return (Class<T>) zero.getClass();
  }
}
