package io.github.symjaseries.plugin.domain;

/** The computation needs a value that the domain lacks, so a wider one has to take over. */
public final class OutsideDomainException extends RuntimeException {
  private static final long serialVersionUID = 1L;

  /** Creates the signal. It is never shown to a user. */
  public OutsideDomainException() {
    super(null, null, false, false);
  }
}
