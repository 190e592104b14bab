package io.github.symjaseries.plugin.bfile;

import java.util.List;
import org.hipparchus.fraction.BigFraction;

/** The terms of a sequence at consecutive indices, from {@code firstIndex} on. */
public record BFile(int firstIndex, List<BigFraction> values) {
  /** Copies the values. */
  public BFile {
    values = List.copyOf(values);
  }
}
