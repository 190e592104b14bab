package io.github.symjaseries.core.work;

/**
 * A named constant that changes the time of a result and never the result. The benchmark of cutoffs
 * tries other values through the system property {@code symjaseries.cutoff.<name>}, which is no
 * public API.
 */
public final class Cutoff {
  /** What comes before the name of a cutoff in its system property. */
  public static final String PREFIX = "symjaseries.cutoff.";

  private Cutoff() {}

  /** The measured value or the one on trial, which is at least 1. */
  public static int of(String name, int measured) {
    return Math.max(1, Integer.getInteger(PREFIX.concat(name), measured));
  }
}
