package io.github.symjaseries.core.series;

/** An operation needs a term that the working precision cut off. A higher one may find it. */
public final class PrecisionTooLowException extends RuntimeException {
  private static final long serialVersionUID = 1L;

  PrecisionTooLowException(String message) {
    super(message, null, false, false);
  }
}
