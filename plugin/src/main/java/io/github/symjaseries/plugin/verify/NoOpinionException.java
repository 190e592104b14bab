package io.github.symjaseries.plugin.verify;

/** A check cannot be made for a call, which says nothing about the call's result. */
public final class NoOpinionException extends RuntimeException {
  private static final long serialVersionUID = 1L;

  public NoOpinionException() {
    super(null, null, false, true);
  }

  /** Gives up the check unless the condition holds. */
  public static void unless(boolean condition) {
    if (!condition) {
      throw new NoOpinionException();
    }
  }
}
