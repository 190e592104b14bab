package io.github.symjaseries.plugin.convert;

import org.matheclipse.core.interfaces.IExpr;

/** The arguments of a call do not have the form that the function takes. */
public final class BadCallException extends RuntimeException {
  private static final long serialVersionUID = 1L;

  /** Creates the exception with a message that names the cause. */
  public BadCallException(String message) {
    super(message);
  }

  /** The exception for an argument of the wrong kind: "the order", "an integer". */
  public static BadCallException expected(String role, String kind, IExpr found) {
    return new BadCallException(role + " must be " + kind + ", not " + Excerpt.of(found));
  }
}
