package io.github.symjaseries.core.generic;

import org.hipparchus.Field;
import org.hipparchus.FieldElement;

/** A Hipparchus field that knows nothing of series, with the default behaviour. */
record PlainField<T extends FieldElement<T>>(Field<T> field) implements CoefficientField<T> {
  @Override
  public T getZero() {
    return field.getZero();
  }

  @Override
  public T getOne() {
    return field.getOne();
  }

  @Override
  public Class<T> getRuntimeClass() {
    return field.getRuntimeClass();
  }
}
