package io.github.symjaseries.core.error;

/** The computing thread was interrupted. Its interrupt flag stays set. */
public final class SeriesInterruptedException extends SeriesException {
  private static final long serialVersionUID = 1L;

  /** Creates the exception with a message that names the cause. */
  public SeriesInterruptedException(String message) {
    super(message);
  }
}
