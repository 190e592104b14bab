package io.github.symjaseries.core.error;

/** No answer exists: the operation is undefined for this input. */
public class NoAnswerException extends SeriesException {
  private static final long serialVersionUID = 1L;

  /** Creates the exception with a message that names the cause. */
  public NoAnswerException(String message) {
    super(message);
  }
}
