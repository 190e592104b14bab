package io.github.symjaseries.plugin.verify.witness;

import io.github.symjaseries.plugin.verify.NoOpinionException;
import io.github.symjaseries.plugin.verify.Outcome;

/** The engine's terms for a part of the call contradict the values of that part. */
final class RefutedException extends RuntimeException {
  private static final long serialVersionUID = 1L;

  private RefutedException(String reason) {
    super(reason, null, false, false);
  }

  /** Goes on only if the terms of the part were confirmed. */
  static void unlessPassed(Outcome part) {
    if (part.failure().isPresent()) {
      throw new RefutedException(
          "the witness refutes the term of exponent %s in a series that the call is made of"
              .formatted(part.exponent().orElseThrow()));
    }
    NoOpinionException.unless(part.passed());
  }

  Outcome outcome() {
    return Outcome.failed(String.valueOf(getMessage()));
  }
}
