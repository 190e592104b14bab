package io.github.symjaseries.core.error;

/** The work would pass a stated limit, or would not fit in the heap. */
public final class LimitExceededException extends SeriesException {
  private static final long serialVersionUID = 1L;

  /** Creates the exception with a message that names the cause. */
  public LimitExceededException(String message) {
    super(message);
  }
}
