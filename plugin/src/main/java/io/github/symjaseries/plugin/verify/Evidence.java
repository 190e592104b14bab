package io.github.symjaseries.plugin.verify;

import java.util.Optional;

/**
 * What the checks that do not depend on our reader have found.
 *
 * @param doubt why the terms cannot count as verified, if so
 */
public record Evidence(Outcome symja, Outcome witness, Optional<Outcome> doubt) {
  public static final Evidence UNREPEATABLE =
      new Evidence(
          Outcome.NOT_RUN,
          Outcome.NOT_RUN,
          Optional.of(
              Outcome.failed(
                  "an argument has a side effect or a random number, so it cannot be evaluated"
                      + " again for a check")));

  /**
   * Weighs the two checks. Symja's {@code Series} has known faults, but only the witness can
   * overrule it.
   *
   * @param isPlain whether the arguments leave nothing for the reader to get wrong
   */
  public static Evidence of(Outcome symja, Outcome witness, boolean isPlain) {
    boolean overruled = symja.exponent().filter(witness::confirms).isPresent();
    Optional<Outcome> doubt = Optional.empty();
    if (witness.failure().isPresent()) {
      doubt = Optional.of(witness);
    } else if (symja.failure().isPresent() && !overruled) {
      doubt = Optional.of(symja);
    } else if (!witness.passed() && !symja.passed() && !isPlain) {
      doubt = Optional.of(Outcome.failed("neither the witness nor Symja could evaluate the input"));
    }
    return new Evidence(symja, witness, doubt);
  }
}
