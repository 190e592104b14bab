package io.github.symjaseries.plugin.verify;

import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.matheclipse.core.interfaces.IRational;

/**
 * What one check found.
 *
 * @param order the highest exponent through which it confirmed the terms
 * @param exponent the first exponent at which it did not
 * @param failure why the terms fail, as a sentence
 */
public record Outcome(
    Optional<IRational> order, Optional<IRational> exponent, Optional<String> failure) {
  /** The outcome of a check that could not be made. */
  static final Outcome NOT_RUN = new Outcome(Optional.empty(), Optional.empty(), Optional.empty());

  /** The outcome of a comparison, with the sentence for a mismatch. */
  static Outcome of(Comparison comparison, String failure) {
    Optional<IRational> exponent = comparison.firstDifference();
    return new Outcome(comparison.agreement(), exponent, exponent.map(k -> failure));
  }

  /** The outcome for several series: the earliest failure, or else the lowest order. */
  static Outcome worst(List<Outcome> outcomes) {
    Comparator<Optional<IRational>> byValue =
        Comparator.comparing(k -> k.map(IRational::doubleValue).orElse(Double.NEGATIVE_INFINITY));
    return Collections.min(
        outcomes,
        Comparator.comparing((Outcome outcome) -> outcome.failure.isEmpty())
            .thenComparing(Outcome::order, byValue));
  }

  boolean passed() {
    return order.isPresent() && failure.isEmpty();
  }
}
