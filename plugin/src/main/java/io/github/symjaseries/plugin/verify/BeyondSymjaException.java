package io.github.symjaseries.plugin.verify;

/** Symja cannot be asked about a call, or gives no series for it. */
final class BeyondSymjaException extends RuntimeException {
  private static final long serialVersionUID = 1L;

  BeyondSymjaException() {
    super(null, null, false, false);
  }
}
