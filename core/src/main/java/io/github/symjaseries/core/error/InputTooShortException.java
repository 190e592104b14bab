package io.github.symjaseries.core.error;

/** The known terms of the input do not determine the answer. */
public final class InputTooShortException extends SeriesException {
  private static final long serialVersionUID = 1L;

  /** Creates the exception with a message that names the cause. */
  public InputTooShortException(String message) {
    super(message);
  }
}
