package io.github.symjaseries.core.error;

/** A series operation gave no result. The subclass tells why, and the message names the cause. */
public abstract class SeriesException extends RuntimeException {
  private static final long serialVersionUID = 1L;

  /** Creates the exception with a message that names the cause. */
  SeriesException(String message) {
    super(message);
  }
}
