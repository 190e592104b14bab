package io.github.symjaseries.core.error;

/** An answer may exist, but this library cannot compute or represent it. */
public final class UnsupportedInputException extends SeriesException {
  private static final long serialVersionUID = 1L;

  /** Creates the exception with a message that names the cause. */
  public UnsupportedInputException(String message) {
    super(message);
  }
}
