package io.github.symjaseries.core.error;

/**
 * A computation modulo m had to divide by a residue that is no unit. The same computation over the
 * rationals may still have an answer with residues.
 */
public final class NotInvertibleException extends NoAnswerException {
  private static final long serialVersionUID = 1L;

  /** Creates the exception with a message that names the cause. */
  public NotInvertibleException(String message) {
    super(message);
  }
}
